// simrel compare: whether one model simulates another, or has all its words.
#include "simrel/compare.hpp"

#include <algorithm>
#include <set>

#include "base/text/quoting.hpp"
#include "cli/commands.hpp"
#include "cli/comparison_report.hpp"
#include "cli/language_report.hpp"
#include "cli/remedies.hpp"
#include "cli/support/certificate_option.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "model/states.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/definitions/table.hpp"
#include "simrel/transform.hpp"

namespace simrel::cli {
namespace {

struct Side {
  std::string path;
  Model model;

  [[nodiscard]] std::string name() const {
    return path == "-" ? "standard input" : text::word(path);
  }

  [[nodiscard]] Starts starts(Relation relation) const {
    return kind_of_starts(model, relations::definition_of(relation).direction);
  }

  [[nodiscard]] std::string kind_of_start(Relation relation) const {
    if (starts(relation) == Starts::all_states) return "state";
    return starts(relation) == Starts::initial_states ? "initial state" : "accepting state";
  }

  void warn_if_without_start(Relation relation) const {
    if (relations::definition_of(relation).direction == Direction::backward ||
        !model.initial_states().empty()) {
      return;
    }
    warn(name() + " has no initial state, so " +
         (starts(relation) == Starts::all_states ? "each of its states counts as one"
                                                 : "it accepts nothing"));
  }

  void keep_only(const std::vector<std::string>& atoms) {
    std::string dropped;
    for (const std::string& atom : atoms_of(model)) {
      if (!std::ranges::binary_search(atoms, atom)) dropped += " " + text::word(atom);
    }
    if (!dropped.empty()) note("left out of " + name() + ": " + text::excerpt(dropped.substr(1)));
    model = keep_atoms(model, atoms);
  }
};

// An internal action need occur in only one of the models, so hints about it look at both.
Model joint_alphabet(const Model& first, const Model& second) {
  std::set<std::string> actions(first.parts().actions.begin(), first.parts().actions.end());
  actions.insert(second.parts().actions.begin(), second.parts().actions.end());
  return Model(ModelParts{.actions = {actions.begin(), actions.end()}});
}

/// `proved` is the answer of a certificate. Then another run is needed only for its reasons.
OneWay direction(const Side& lower, const Side& upper, const Options& options,
                 std::optional<bool> proved) {
  return {lower.model, upper.model,
          [&, proved](Evidence evidence) {
            if (proved && !(*proved ? evidence.witness : evidence.refutation)) {
              return Comparison{*proved};
            }
            Comparison result = compare(lower.model, upper.model, options, evidence);
            if (proved && result.holds != *proved) {
              throw InternalError("the comparison and its certificate disagree");
            }
            return result;
          },
          [&](State state) {
            return "State " + text::word(lower.model.name(state)) + " of " + lower.name() +
                   " satisfies this, and no " + upper.kind_of_start(options.relation) + " of " +
                   upper.name() + " does:";
          }};
}

class Compare final : public Command {
  void declare(Parameters& parameters) override {
    parameters.positional("A", first_.path, "The model to be simulated");
    parameters.positional("B", second_.path, "The model that is to simulate it");
    report_.declare(parameters);
    certificate_.declare(parameters);
    parameters.flag("--shared-atoms", shared_atoms_,
                    "Leave out the atoms that no state of the other model has");
    parameters.group("Languages");
    parameters.flag("--language", language_, "Ask instead whether each word of A is a word of B");
    parameters.flag("--finite", finite_,
                    "With --language: compare finite words, also if a file is read as a Büchi "
                    "automaton, as .ba is");
    relation_.declare(parameters);
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    check_language_options();
    report_.check();
    certificate_.check({"-", report_.mcf_path, report_.witness_path});
    certificate_.exclude(language_, "--language");
    certificate_.exclude(shared_atoms_, "--shared-atoms");
    input_.is_for_words = language_;
    if (first_.path == "-" && second_.path == "-") {
      throw UsageError("only one model can come from standard input");
    }
    // Each model would choose the new atoms on its own, and they might not match.
    if (input_.to_kripke) throw UsageError("--to-kripke changes no comparison; leave it out");
    for (Side* const side : {&first_, &second_}) {
      side->model = input_.read(side->path);
      side->warn_if_without_start(relation_.relation);
    }
    const Claim claim{{{first_.path, input_}, {second_.path, input_}},
                      relation_,
                      report_.equivalence,
                      need_common_letters(first_.model, second_.model)};
    first_.model = beginning_like(first_.model, second_.model);
    second_.model = beginning_like(second_.model, first_.model);
    if (shared_atoms_) {
      const std::vector<std::string> shared = shared_atoms(first_.model, second_.model);
      for (Side* const side : {&first_, &second_}) side->keep_only(shared);
    }
    const Options options = relation_.options_for(joint_alphabet(first_.model, second_.model));
    const Query query{first_.model, second_.model, options};
    return language_ ? compare_words(query) : compare_states(query, claim);
  }

  void check_language_options() const {
    if (finite_ && !language_) throw UsageError("--finite needs --language");
    if (!language_) return;
    if (report_.no_formula || report_.mcf_path || report_.witness_path) {
      throw UsageError(
          "--language answers with a word, so --no-formula, --mcf and --witness do not apply");
    }
    if (relation_.relation != Relation::strong && relation_.relation != Relation::weak) {
      throw UsageError("--language takes only --relation strong, or weak for words without tau");
    }
  }

  [[nodiscard]] Exit compare_states(const Query& query, const Claim& claim) const {
    const Options& options = query.options;
    std::optional<bool> forth;
    std::optional<bool> back;
    if (certificate_.path) {
      const CertifiedComparison proved = certify_comparison(query.first, query.second, options);
      certificate_.write(proved.certificate, claim);
      forth = proved.holds;
      back = proved.converse_holds;
    }
    const Exit exit = report_.deliver(direction(first_, second_, options, forth),
                                      direction(second_, first_, options, back));
    if (exit != Exit::does_not_hold) return exit;
    const auto holds = [&](const Query& each) {
      const Evidence none{.refutation = false};
      return compare(each.first, each.second, each.options, none).holds &&
             (!report_.equivalence || compare(each.second, each.first, each.options, none).holds);
    };
    if (!report_.no_formula) advise(query, holds);
    if (const auto hint = language_hint(query, report_.equivalence)) note(*hint);
    return exit;
  }

  [[nodiscard]] Exit compare_words(const Query& query) const {
    const auto options_of = [&](const Query& each) {
      return LanguageOptions{report_.equivalence, finite_, each.options.relation,
                             each.options.internal_actions};
    };
    const LanguageComparison result = deliver_languages(
        {first_.name(), first_.model}, {second_.name(), second_.model}, options_of(query), report_);
    if (result.holds) {
      if (const auto hint = finite_ ? std::nullopt : emptiness_hint(query)) note(*hint);
      return Exit::done;
    }
    // The answer is out, and advice must not hold up the end.
    advise(query, [&](const Query& each) {
      LanguageOptions options = options_of(each);
      options.max_work = result.work + work_for_advice;
      try {
        return compare_languages(each.first, each.second, options).holds;
      } catch (const LimitError&) {
        return false;
      }
    });
    if (const auto hint = tau_hint(query, result.counterexample->word)) note(*hint);
    return Exit::does_not_hold;
  }

  void advise(const Query& query, const std::function<bool(const Query&)>& holds) const {
    const auto has_atoms = [](const Side& side) { return !atoms_of(side.model).empty(); };
    const std::string& labelled = has_atoms(first_) ? first_.path : second_.path;
    const bool atoms_are_state_vectors =
        has_atoms(first_) != has_atoms(second_) &&
        (input_.format ? input_.format : format_of_path(labelled)) == Format::fsm;
    if (const auto remedy = find_remedy(query, atoms_are_state_vectors, holds)) note(*remedy);
  }

  static constexpr std::uint64_t work_for_advice = 10'000'000;

  bool language_ = false;
  bool finite_ = false;
  bool shared_atoms_ = false;
  Side first_;
  Side second_;
  ComparisonReport report_;
  CertificateOption certificate_;
  RelationOptions relation_;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace

Subcommand compare_command() {
  return {"compare", "Say whether model B simulates model A, or has all its words, and if not, why",
          R"(The first line is 'true' (exit code 0) or 'false' (exit code 1). After 'false' comes a
formula that A satisfies and B does not. Actions and atoms are matched by name. Each
initial state of A needs an initial state of B that simulates it.

With --language, after 'false' comes a word of A that is no word of B. That question is
hard, and may need --time-limit. If A is a Kripke structure, in HOA or JSON, and B an
automaton with guards, this is model checking: the word is a run that violates B.

Examples:
  simrel compare implementation.aut specification.aut --relation weak --tau i
  simrel compare a.aut b.aut --equivalence --mcf difference.mcf
  simrel compare system.hoa property.hoa --language --time-limit 60)",
          make<Compare>};
}

}  // namespace simrel::cli
