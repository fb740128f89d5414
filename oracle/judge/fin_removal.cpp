// An accepting run meets one conjunction of the condition's disjunctive normal form, and from some
// step on avoids all that the conjunction's Fin name. So the result has a copy of the model that
// accepts nothing, and from which a run may jump into a copy for each conjunction. That one lacks
// the steps to avoid, and its set i is the conjunction's i-th Inf.
#include "judge/fin_removal.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "languages/words/degeneralize.hpp"

namespace simrel::oracle {
namespace {

using Operator = AcceptanceCondition::Kind;
/// Of Inf and Fin.
using Conjunction = std::vector<AcceptanceCondition>;

constexpr std::size_t most_conjunctions = 256;

std::vector<Conjunction> normal_form(const AcceptanceCondition& condition) {
  if (condition.kind == Operator::inf || condition.kind == Operator::fin) {
    return {Conjunction{condition}};
  }
  std::vector<Conjunction> form(condition.kind == Operator::all_of ? 1 : 0);
  for (const AcceptanceCondition& operand : condition.operands) {
    const std::vector<Conjunction> choices = normal_form(operand);
    if (condition.kind == Operator::any_of) {
      form.insert(form.end(), choices.begin(), choices.end());
    } else {
      for (const Conjunction& head : std::exchange(form, {})) {
        for (const Conjunction& tail : choices) {
          Conjunction& both = form.emplace_back(head);
          both.insert(both.end(), tail.begin(), tail.end());
        }
      }
    }
    if (form.size() > most_conjunctions) throw LimitError("the acceptance condition is too large");
  }
  return form;
}

/// The marks of a step in the copy for the conjunction, if it is there. Spare sets have all steps.
std::optional<Marks> marks_in_copy(const Conjunction& conjunction, Marks old, std::uint32_t sets) {
  Marks marks;
  std::uint32_t set = 0;
  for (const AcceptanceCondition& literal : conjunction) {
    const bool counts = old.contains(literal.set) != literal.complemented;
    if (literal.kind == Operator::fin && counts) return std::nullopt;
    if (literal.kind == Operator::fin) continue;
    if (counts) marks = marks | Marks::of(set);
    ++set;
  }
  while (set < sets) marks = marks | Marks::of(set++);
  return marks;
}

std::uint32_t sets_for(const std::vector<Conjunction>& form) {
  std::ptrdiff_t sets = 1;
  for (const Conjunction& conjunction : form) {
    sets =
        std::max(sets, std::ranges::count(conjunction, Operator::inf, &AcceptanceCondition::kind));
  }
  if (sets > max_acceptance_sets) throw LimitError("the acceptance condition is too large");
  return static_cast<std::uint32_t>(sets);
}

}  // namespace

Model without_fin(const Model& model) {
  if (words::is_generalized_buchi(model.condition())) return model;
  const std::vector<Conjunction> form = normal_form(model.condition());
  const ModelParts& old = model.parts();
  if ((form.size() + 1) * old.state_count > max_model_size) {
    throw LimitError("the automaton is too large for its acceptance condition");
  }
  ModelParts parts{.state_count = old.state_count,
                   .actions = old.actions,
                   .transitions = old.transitions,
                   .propositions = old.propositions,
                   .labels = old.labels,
                   .state_labels = old.state_labels,
                   .initial = old.initial,
                   .acceptance = Acceptance::general,
                   .acceptance_sets = sets_for(form),
                   .transition_marks = std::vector<Marks>(old.transitions.size()),
                   .state_propositions = old.state_propositions};
  for (std::uint32_t set = 0; set < parts.acceptance_sets; ++set) {
    parts.condition.operands.push_back({Operator::inf, set});
  }
  for (const Conjunction& conjunction : form) {
    const auto copy = [first = parts.state_count](State state) {
      return State{first + to_index(state)};
    };
    parts.state_count += old.state_count;
    parts.state_labels.insert(parts.state_labels.end(), old.state_labels.begin(),
                              old.state_labels.end());
    for (std::size_t place = 0; place < old.transitions.size(); ++place) {
      const auto [from, action, to] = old.transitions[place];
      const std::optional<Marks> marks = marks_in_copy(
          conjunction, model.marks(from) | model.transition_marks(place), parts.acceptance_sets);
      if (!marks) continue;
      for (const State source : {from, copy(from)}) {
        parts.transitions.push_back({source, action, copy(to)});
        parts.transition_marks.push_back(*marks);
      }
    }
  }
  return Model(std::move(parts));
}

}  // namespace simrel::oracle
