#include "languages/words/degeneralize.hpp"

#include <algorithm>
#include <utility>

#include "base/graph.hpp"
#include "base/lists.hpp"
#include "base/numbering.hpp"
#include "base/text/quoting.hpp"
#include "model/graphs.hpp"
#include "model/guards/condition.hpp"
#include "model/states.hpp"

namespace simrel::words {
namespace {

bool is_false(const AcceptanceCondition& condition) {
  if (condition.kind == AcceptanceCondition::Kind::all_of)
    return std::ranges::any_of(condition.operands, is_false);
  return condition.kind == AcceptanceCondition::Kind::any_of &&
         std::ranges::all_of(condition.operands, is_false);
}

struct Demand {
  std::uint32_t set;
  bool is_inside;

  [[nodiscard]] bool is_met_by(Marks marks) const { return marks.contains(set) == is_inside; }
};

std::vector<Demand> listed(Preference demands) {
  std::vector<Demand> list;
  for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
    if (demands.inside.contains(set)) list.push_back({set, true});
    if (demands.outside.contains(set)) list.push_back({set, false});
  }
  return list;
}

// A state of the result is one of the model and a level: how many demands have been met since the
// last mark. Levels count only within a component, for a run ends in one.
void add_levels(const Model& model, const std::vector<Demand>& demands, ModelParts& parts) {
  const std::span<const Transition> transitions = model.transitions();
  const Lists<std::uint32_t> places = places_by_source(model);
  const Components components = graph_of(model).components();
  PairNumbering<State, std::size_t> origins;
  const auto state_for = [&](State state, std::size_t level) {
    return State{origins.number_of(state, level)};
  };
  for (const State start : model.initial_states()) parts.initial.push_back(state_for(start, 0));
  for (; parts.state_count < origins.size(); ++parts.state_count) {
    const auto [from, level] = origins[parts.state_count];
    if (!model.parts().state_labels.empty()) parts.state_labels.push_back(model.label(from));
    for (const std::uint32_t place : places.of(from)) {
      const Transition& each = transitions[place];
      const Marks marks = model.marks(from) | model.transition_marks(place);
      std::size_t next = level;
      while (next < demands.size() && demands[next].is_met_by(marks)) ++next;
      const bool is_complete = next == demands.size();
      if (is_complete || !components.is_on_cycle(edge_of(each))) next = 0;
      parts.transitions.push_back(
          {State{parts.state_count}, each.action, state_for(each.to, next)});
      parts.accepting_transitions.push_back(is_complete);
    }
    require_size(origins.size(), parts.transitions.size());
  }
}

}  // namespace

std::optional<Preference> demands_of(const AcceptanceCondition& condition) {
  if (condition.kind == AcceptanceCondition::Kind::inf) return preference_of(condition);
  const bool is_one_choice =
      condition.kind == AcceptanceCondition::Kind::any_of && condition.operands.size() == 1;
  if (condition.kind != AcceptanceCondition::Kind::all_of && !is_one_choice) return std::nullopt;
  const bool has_demands = std::ranges::all_of(
      condition.operands, [](const auto& operand) { return demands_of(operand).has_value(); });
  return has_demands ? std::optional(preference_of(condition)) : std::nullopt;
}

bool is_generalized_buchi(const AcceptanceCondition& condition) {
  return is_false(condition) || demands_of(condition);
}

Model degeneralized(const Model& model) {
  if (model.parts().acceptance != Acceptance::general) return model;
  if (!is_generalized_buchi(model.condition())) {
    throw UsageError("languages are compared under generalized Büchi acceptance, and not under " +
                     text::excerpt(guards::condition_text(model.condition())));
  }
  ModelParts parts = parts_without_states(model);
  parts.acceptance = Acceptance::buchi;
  parts.acceptance_sets = 0;
  parts.condition = {};
  if (const auto demands = demands_of(model.condition())) {
    add_levels(model, listed(*demands), parts);
  } else {
    parts.state_count = model.state_count();
    parts.transitions = model.parts().transitions;
  }
  return Model(std::move(parts));
}

}  // namespace simrel::words
