// simrel reduce
#include <fmt/format.h>

#include <algorithm>

#include "base/text/output.hpp"
#include "base/text/quoting.hpp"
#include "certificates/proof.hpp"
#include "cli/commands.hpp"
#include "cli/remedies.hpp"
#include "cli/support/certificate_option.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "cli/support/report.hpp"
#include "formats/files/table.hpp"
#include "formats/output/spelling.hpp"
#include "model/transforms/side_by_side.hpp"
#include "simrel/reduce.hpp"

namespace simrel::cli {
namespace {

// The states of a model under the names by which a file of this format knows them.
Model as_written(const Model& model, Format format) {
  ModelParts parts{.state_count = model.state_count(),
                   .first_state_number = format == Format::fsm ? 1U : 0U};
  if (format != Format::aut && format != Format::fsm) parts.state_names = model.parts().state_names;
  return Model(std::move(parts));
}

void write_map(const Model& input, const Reduction& reduction, const Model& names,
               const std::string& path) {
  const bool is_json = format_of_path(path) == Format::json;
  const auto spell = [&](const Model& model, State state) {
    return is_json ? formats::json_state(model, state) : text::word(model.name(state));
  };
  text::write_file(path, [&](text::Output& out) {
    if (is_json) out << "{\"map\": [";
    for (std::uint32_t state = 0; state < input.state_count(); ++state) {
      const std::optional<State> image = reduction.image[state];
      if (is_json) {
        out << (state == 0 ? "[" : ", [") << spell(input, State{state}) << ", "
            << (image ? spell(names, *image) : "null") << ']';
      } else {
        const std::string name = image ? spell(names, *image) : "";
        // A dash says that the class was dropped, so a state of that name is quoted.
        out << spell(input, State{state}) << ' '
            << (!image        ? "-"
                : name == "-" ? "\"-\""
                              : name)
            << '\n';
      }
    }
    if (is_json) out << "]}\n";
  });
}

std::string text_summary(const Model& before, const Reduction& after) {
  const auto line = [](const char* key, std::size_t from, std::size_t to) {
    return summary_line(key, fmt::format("{} -> {}", from, to));
  };
  return line("states", before.state_count(), after.model.state_count()) +
         line("transitions", before.transitions().size(), after.model.transitions().size());
}

std::string json_summary(const Model& before, const Reduction& after) {
  std::vector<std::string> notes;
  notes.reserve(after.notes.size());
  for (const std::string& note : after.notes) notes.push_back(text::json_string(note));
  return JsonObject()
             .add("states", before.state_count())
             .add("transitions", before.transitions().size())
             .add("reduced_states", after.model.state_count())
             .add("reduced_transitions", after.model.transitions().size())
             .add_json("notes", fmt::format("[{}]", fmt::join(notes, ", ")))
             .text() +
         "\n";
}

// These formats have no way to say that the words are finite; --finite says it for them.
Model as_finite_is_read(const Model& model, Format format) {
  if (model.parts().acceptance != Acceptance::finite_words ||
      (format != Format::hoa && (format != Format::ba || model.initial_states().size() != 1))) {
    return model;
  }
  ModelParts parts = model.parts();
  parts.acceptance = Acceptance::buchi;
  return Model(std::move(parts));
}

class ReduceCommand final : public Command {
 public:
  void declare(Parameters& parameters) override {
    parameters.positional("MODEL", path_, "The model, or - for standard input");
    parameters.flag("--quotient", quotient_, "Only merge equivalent states, and drop nothing");
    parameters.flag("--language", language_, "Keep only the language, which allows fewer states");
    parameters.option(
        "--lookahead", "K", lookahead_,
        "With --language: look K moves ahead, for fewer states in more time (try 12)");
    parameters.flag("--finite", finite_, "With --language: read a .ba file as finite words");
    parameters.option("--map", "FILE", map_path_,
                      "Write the state of the result into which each state was merged");
    parameters.flag("--json", json_, "Print the sizes as one JSON object");
    certificate_.declare(parameters);
    output_.declare(parameters);
    relation_.declare(parameters);
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    check_language_options();
    input_.is_for_words = language_;
    const Format format = output_.checked_format();
    if (map_path_ == output_.path) throw UsageError("--map and -o name the same file");
    if (map_path_) text::check_writable(*map_path_);
    check_certificate_options(format);
    const std::string needs_one = map_path_           ? "--map is for one"
                                  : certificate_.path ? "--certificate is for one"
                                                      : output_.needs_one();
    output_.write_each([&](const ModelHandler& write) {
      for_each_task(path_, input_, relation_, needs_one, [&](const Task& task) {
        const auto& [model, options] = task;
        if (certificate_.path) detail::require_certifiable(model, options);
        const Reduction reduction = reduction_of(model, options);
        if (certificate_.path) certify_equivalence(task, reduction.model, format);
        write(finite_ ? as_finite_is_read(reduction.model, format) : reduction.model);
        if (map_path_) write_map(model, reduction, as_written(reduction.model, format), *map_path_);
        report(model, reduction);
      });
    });
    return Exit::done;
  }

 private:
  void check_language_options() const {
    if (!language_) {
      if (lookahead_) throw UsageError("--lookahead needs --language");
      if (finite_) throw UsageError("--finite needs --language");
    } else if (quotient_) {
      throw UsageError("--language does more than merge, so it cannot go with --quotient");
    } else if (relation_.relation != Relation::strong && relation_.relation != Relation::weak) {
      throw UsageError(
          "--language chooses its relations itself; only --relation weak, which leaves "
          "out internal moves, can go with it");
    } else if (lookahead_ && (*lookahead_ < 1 || *lookahead_ > max_lookahead)) {
      throw UsageError(fmt::format("--lookahead must be from 1 to {}", max_lookahead));
    }
  }

  void check_certificate_options(Format format) const {
    certificate_.check({"-", output_.path, map_path_});
    certificate_.exclude(language_, "--language");
    certificate_.exclude(formats::is_picture(format), "a picture for output");
    const std::string name = output_.internal_name.value_or(std::string(internal_action));
    certificate_.exclude(
        name != internal_action && std::ranges::count(relation_.internal_actions, name) == 0,
        "--tau-as, unless --tau hides that name again");
  }

  // A file may number the states in its own way, or lose a part of the model.
  void certify_equivalence(const Task& task, const Model& result, Format format) const {
    const Model named = output_.internal_name
                            ? formats::with_internal_name(result, *output_.internal_name)
                            : result;
    const Model read = parse_model(to_text(named, format, output_.lossy), {.format = format});
    const CertifiedComparison proved = certify_comparison(
        beginning_like(task.model, read), beginning_like(read, task.model), task.options);
    if (!proved.holds || !proved.converse_holds) {
      throw LimitError("there is no certificate: as it is read back from ." +
                       std::string(format_name(format)) +
                       ", the result is not equivalent to the model; write .json");
    }
    certificate_.write(proved.certificate, {{{path_, input_}, {output_.path, {.format = format}}},
                                            relation_,
                                            /*equivalence=*/true,
                                            need_common_letters(task.model, read)});
  }

  [[nodiscard]] Reduction reduction_of(const Model& model, const Options& options) const {
    if (!language_) return quotient_ ? quotient(model, options) : reduce(model, options);
    Reduction reduction = reduce_language(
        model, {lookahead_.value_or(1), options.monitor, options.relation == Relation::weak,
                options.internal_actions, finite_});
    if (!finite_ && may_mean_finite_words(model) && has_no_infinite_word(reduction.model)) {
      reduction.notes.emplace_back("If the file means finite words, say so with --finite.");
    }
    return reduction;
  }

  void report(const Model& model, const Reduction& reduction) {
    summaries_.print(
        (json_ ? json_summary : text_summary)(model, reduction), json_,
        is_standard_output(output_.path) || (map_path_ && is_standard_output(*map_path_)));
    for (const std::string& text : reduction.notes) note(text);
  }

  std::string path_;
  bool quotient_ = false;
  bool language_ = false;
  std::optional<std::uint32_t> lookahead_;
  bool finite_ = false;
  std::optional<std::string> map_path_;
  bool json_ = false;
  CertificateOption certificate_;
  Summaries summaries_;
  ModelOutputOptions output_;
  RelationOptions relation_;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace

Subcommand reduce_command() {
  return {
      "reduce", "Write the smallest simulation-equivalent model",
      "The result is the quotient, less the moves and initial states that others dominate,\n"
      "less unreachable states. Atoms, acceptance and the language are kept.\n"
      "With --language only the language is kept: the words of an automaton, or the traces\n"
      "of any other model. The result is then often far smaller, but need not be the smallest.\n"
      "--map writes a line 'STATE IMAGE' for each state, with - for a class that was\n"
      "dropped, or JSON if FILE ends in .json.\n\n"
      "Examples:\n"
      "  simrel reduce protocol.aut -o small.aut\n"
      "  simrel reduce protocol.aut -o small.aut --relation weak --tau i --tau-as i\n"
      "  simrel reduce buchi.ba -o small.ba --language --lookahead 12\n"
      "  ltl2tgba -F formulas.ltl | simrel reduce - -o - --output-format hoa | autfilt\n"
      "  simrel reduce kripke.json -o quotient.json --quotient --map classes.txt",
      make<ReduceCommand>};
}

}  // namespace simrel::cli
