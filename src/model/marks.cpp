#include "model/marks.hpp"

#include <bit>
#include <utility>

#include "base/require.hpp"

namespace simrel {
namespace {

using Kind = AcceptanceCondition::Kind;

void check_condition(const AcceptanceCondition& condition, std::uint32_t sets) {
  if (condition.kind == Kind::inf || condition.kind == Kind::fin) {
    require(condition.set < sets, "the condition has an acceptance set that is not in the model");
    require(condition.operands.empty(), "Inf and Fin take no operands");
  }
  for (const AcceptanceCondition& operand : condition.operands) check_condition(operand, sets);
}

void normalise(std::vector<Marks>& list, std::size_t size, std::uint32_t sets) {
  require(list.empty() || list.size() == size,
          "a model must list the marks of all of its states or transitions, or of none");
  Marks all;
  for (const Marks marks : list) all = all | marks;
  require(std::bit_width(all.bits) <= sets, "a mark is for a set that is not in the model");
  if (all.empty()) list = {};
}

void make_accepting(ModelParts& parts) {
  const std::vector<Marks> of_states = std::exchange(parts.state_marks, {});
  for (std::uint32_t state = 0; state < of_states.size(); ++state) {
    if (!of_states[state].empty()) parts.accepting.push_back(State{state});
  }
  require(parts.transition_marks.empty() || parts.accepting_transitions.empty(),
          "a model must mark its transitions in one way, not in two");
  for (const Marks marks : std::exchange(parts.transition_marks, {})) {
    parts.accepting_transitions.push_back(!marks.empty());
  }
}

}  // namespace

ModelParts parts_with_marks(const Model& model) {
  ModelParts parts = model.parts();
  if (!parts.accepting.empty()) parts.state_marks.resize(parts.state_count);
  for (const State state : std::exchange(parts.accepting, {})) {
    parts.state_marks[to_index(state)] = Marks::of(0);
  }
  for (const bool is_accepting : std::exchange(parts.accepting_transitions, {})) {
    parts.transition_marks.push_back(is_accepting ? Marks::of(0) : Marks{});
  }
  return parts;
}

ModelParts parts_without_states(const Model& model) {
  const ModelParts& parts = model.parts();
  return {.actions = parts.actions,
          .propositions = parts.propositions,
          .labels = parts.labels,
          .acceptance = parts.acceptance,
          .acceptance_sets = parts.acceptance_sets,
          .condition = parts.condition};
}

void normalise_marks(ModelParts& parts) {
  std::uint32_t sets = parts.acceptance == Acceptance::none ? 0 : 1;
  if (parts.acceptance == Acceptance::general) {
    sets = parts.acceptance_sets;
    if (sets > max_acceptance_sets) {
      throw LimitError("an automaton may have at most " + std::to_string(max_acceptance_sets) +
                       " acceptance sets");
    }
    check_condition(parts.condition, sets);
    require(parts.accepting.empty() && parts.accepting_transitions.empty(),
            "a general acceptance condition takes marks, not accepting states or transitions");
    if (sets == 1 && parts.condition == AcceptanceCondition{Kind::inf}) {
      parts.acceptance = Acceptance::buchi;
      parts.acceptance_sets = 0;
      parts.condition = {};
    }
  } else {
    require(parts.acceptance_sets == 0 && parts.condition == AcceptanceCondition{},
            "acceptance sets and a condition need Acceptance::general");
  }
  normalise(parts.state_marks, parts.state_count, sets);
  normalise(parts.transition_marks, parts.transitions.size(), sets);
  if (parts.acceptance != Acceptance::general) make_accepting(parts);
}

Preference preference_of(const AcceptanceCondition& condition) {
  if (condition.kind == Kind::inf || condition.kind == Kind::fin) {
    const bool wants_set = (condition.kind == Kind::inf) != condition.complemented;
    return wants_set ? Preference{.inside = Marks::of(condition.set)}
                     : Preference{.outside = Marks::of(condition.set)};
  }
  Preference whole;
  for (const AcceptanceCondition& operand : condition.operands) {
    const Preference part = preference_of(operand);
    whole = {whole.inside | part.inside, whole.outside | part.outside};
  }
  return whole;
}

}  // namespace simrel
