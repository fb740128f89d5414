#include "cli/remedies.hpp"

#include <algorithm>
#include <iterator>

#include "languages/words/degeneralize.hpp"
#include "model/declarations.hpp"
#include "relations/definitions/table.hpp"
#include "simrel/transform.hpp"

namespace simrel::cli {
namespace {

struct Remedy {
  std::string option;
  std::string cause;
  std::function<void(Query&)> apply;
};

std::optional<Remedy> remedy_for_atoms(const Query& query, bool are_state_vectors) {
  if (atoms_of(query.first) == atoms_of(query.second) || query.first.parts().propositions ||
      query.second.parts().propositions) {
    return std::nullopt;
  }
  const std::vector<std::string> shared = shared_atoms(query.first, query.second);
  return Remedy{
      are_state_vectors ? "--ignore-state-vectors" : "--shared-atoms",
      are_state_vectors ? "only one model has state vectors" : "some atoms occur in only one model",
      [shared](Query& changed) {
        changed.first = keep_atoms(changed.first, shared);
        changed.second = keep_atoms(changed.second, shared);
      }};
}

// Where both have an "i" and every move is observed, its name cannot be the cause.
std::optional<Remedy> remedy_for_i(const Query& query) {
  const auto has_i = [](const Model& model) {
    return !model.parts().propositions && model.find_action("i");
  };
  const bool observes_all =
      relations::definition_of(query.options.relation).internal == relations::Internal::none;
  const bool may_help = observes_all ? has_i(query.first) != has_i(query.second)
                                     : has_i(query.first) || has_i(query.second);
  if (!may_help || std::ranges::count(query.options.internal_actions, "i") > 0) {
    return std::nullopt;
  }
  return Remedy{"--tau i", "'i' counts as a visible action",
                [](Query& changed) { changed.options.internal_actions.emplace_back("i"); }};
}

}  // namespace

std::vector<std::string> shared_atoms(const Model& first, const Model& second) {
  const auto names_in = [](const Model& model) {
    std::vector<std::string> names =
        model.parts().propositions.value_or(std::vector<std::string>());
    std::ranges::copy(atoms_of(model), std::back_inserter(names));
    std::ranges::sort(names);
    return names;
  };
  std::vector<std::string> shared;
  std::ranges::set_intersection(names_in(first), names_in(second), std::back_inserter(shared));
  return shared;
}

std::optional<std::string> find_remedy(const Query& query, bool atoms_are_state_vectors,
                                       const std::function<bool(const Query&)>& holds) {
  const std::optional<Remedy> atoms = remedy_for_atoms(query, atoms_are_state_vectors);
  const std::optional<Remedy> internal = remedy_for_i(query);
  std::vector<Remedy> remedies;
  if (atoms) remedies.push_back(*atoms);
  if (internal) remedies.push_back(*internal);
  if (atoms && internal) {
    remedies.push_back({atoms->option + " " + internal->option,
                        atoms->cause + ", and " + internal->cause, [&](Query& changed) {
                          atoms->apply(changed);
                          internal->apply(changed);
                        }});
  }
  for (const Remedy& remedy : remedies) {
    Query changed = query;
    remedy.apply(changed);
    try {
      if (holds(changed)) return remedy.cause + "; with " + remedy.option + " the answer is true";
    } catch (const UsageError&) {
      continue;  // The option has no meaning on these models, so it is no help.
    }
  }
  return std::nullopt;
}

std::optional<std::string> language_hint(const Query& query, bool equivalence) {
  const auto [lesser, greater] =
      std::minmax(query.first.parts().acceptance, query.second.parts().acceptance);
  const auto either = [&](const auto& holds) { return holds(query.first) || holds(query.second); };
  const bool needs_finite = lesser == Acceptance::finite_words && greater == Acceptance::buchi;
  const bool is_refused = either([&](const Model& model) {
    return !words::is_generalized_buchi(model.condition()) ||
           (needs_finite && model.has_transition_marks());
  });
  // A model that reads valuations and has no acceptance is HOA's automaton that accepts every run.
  const bool has_automaton = greater != Acceptance::none || either([](const Model& model) {
                               return reads_valuations(model.parts());
                             });
  if (!has_automaton || is_refused) return std::nullopt;

  std::string hint = "this is about simulation; ";
  hint += equivalence ? "the languages may still be equal"
                      : "the first language may still be included in the second";
  hint += needs_finite ? ". Ask with --language --finite" : ". Ask with --language";
  const Relation relation = query.options.relation;
  if (relation == Relation::strong || relation == Relation::weak) return hint;
  const bool is_weak = relations::definition_of(relation).internal != relations::Internal::none;
  return hint + (is_weak ? " and --relation weak" : ", and without --relation");
}

bool may_mean_finite_words(const Model& model) {
  return model.parts().acceptance == Acceptance::buchi && !model.parts().propositions &&
         !model.has_transition_marks();
}

bool has_no_infinite_word(const Model& model) {
  return compare_languages(model, Model(ModelParts{.acceptance = Acceptance::buchi})).holds;
}

std::optional<std::string> emptiness_hint(const Query& query) {
  const auto fits = [](const Model& one, const Model& other) {
    return may_mean_finite_words(one) &&
           (may_mean_finite_words(other) ||
            (other.parts().acceptance == Acceptance::none && !other.parts().propositions));
  };
  const auto& [first, second, options] = query;
  if (!(fits(first, second) || fits(second, first)) || !has_no_infinite_word(first)) {
    return std::nullopt;
  }
  return std::string(has_no_infinite_word(second) ? "both Büchi languages are empty"
                                                  : "the first Büchi language is empty") +
         "; if the files mean finite words, ask with --finite";
}

std::optional<std::string> tau_hint(const Query& query, const Word& word) {
  const auto is_tau = [](const Word::Letter& letter) { return letter.action == internal_action; };
  if (query.options.relation == Relation::weak || query.first.parts().propositions ||
      (std::ranges::none_of(word.prefix, is_tau) && std::ranges::none_of(word.cycle, is_tau))) {
    return std::nullopt;
  }
  return "tau counts as a letter; --relation weak leaves it out of words";
}

}  // namespace simrel::cli
