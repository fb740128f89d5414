#include "languages/reduction/plain_form.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "base/graph.hpp"
#include "languages/reduction/edits.hpp"
#include "model/graphs.hpp"
#include "model/marks.hpp"
#include "model/preorder_layout.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/reduction/composition.hpp"
#include "relations/reduction/rules.hpp"
#include "relations/solve.hpp"

namespace simrel::language_reduction {
namespace {

// Other tools expect an initial state, even for the empty language.
Reduction lone_start(const Model& model) {
  const State start = model.initial_states().empty() ? State{0} : model.initial_states().front();
  Reduction result = keep_states(plain_form(model), {start});
  ModelParts parts = parts_without_states(result.model);
  parts.state_count = 1;
  parts.state_labels = result.model.parts().state_labels;
  parts.initial = {State{0}};
  result.model = Model(std::move(parts));
  return result;
}

Reduction in_order_of_members(const Reduction& plain) {
  const std::vector<State> members = reduction::least_members(plain);
  std::vector<State> states = first_states(plain.model.state_count());
  std::ranges::sort(states, {}, [&](State state) { return members[to_index(state)]; });
  return reduction::compose(plain, keep_states(plain.model, states));
}

}  // namespace

Model plain_form(const Model& model) {
  ModelParts parts = parts_with_marks(model);
  parts.initial = starts_of(model);
  if (parts.acceptance == Acceptance::none) {
    const bool is_finite =
        words::length_of_words(model, model, /*finite=*/false) == words::Length::finite;
    parts.acceptance = is_finite ? Acceptance::finite_words : Acceptance::general;
    if (is_finite) parts.accepting = first_states(parts.state_count);
  }
  if (model.has_transition_marks()) move_marks_to_transitions(parts);
  parts.state_names = {};
  parts.propositions = parts.state_propositions = parts.controllable = std::nullopt;
  for (std::size_t action = 0; action < parts.actions.size(); ++action) {
    parts.actions[action] = std::to_string(action);
  }
  return Model(std::move(parts));
}

// Once a state accepts if its silent moves lead to one that does, each simulates what those lead
// to. So the reduction under weak simulation lists only silent moves followed by a visible one.
Reduction without_silent_moves(const Model& plain, const std::vector<Action>& silent,
                               Meter& meter) {
  ModelParts parts = plain.parts();
  parts.actions.emplace_back(internal_action);
  Digraph silent_moves{parts.state_count};
  for (Transition& each : parts.transitions) {
    if (std::ranges::count(silent, each.action) > 0 &&
        plain.label(each.from) == plain.label(each.to)) {
      each.action = Action{plain.action_count()};
      silent_moves.edges.push_back(edge_of(each));
    }
  }
  if (silent_moves.edges.empty()) return reduction::unchanged(plain);
  parts.accepting =
      states_with(reachable(silent_moves.predecessors(), flags_of(plain, parts.accepting)));
  Reduction result =
      relations::answer_for(Model(std::move(parts)), {Relation::weak}, meter)->reduce();
  result.notes.clear();
  return result;
}

Reduction restored(Reduction plain, const Model& model, Meter& meter) {
  if (plain.model.state_count() == 0 && model.state_count() > 0) plain = lone_start(model);
  Reduction result = in_order_of_members(plain);
  const ModelParts& input = model.parts();
  ModelParts parts = result.model.parts();
  parts.actions = input.actions;
  parts.propositions = input.propositions;
  parts.acceptance = input.acceptance;
  if (input.acceptance == Acceptance::none) {
    parts.accepting = {};
    // With each word, such a language has all that follows any part of it.
    if (input.initial.empty()) parts.initial = {};
  }
  if (!input.state_names.empty()) {
    for (const State member : reduction::least_members(result)) {
      parts.state_names.push_back(model.name(member));
    }
  }
  const Model unsorted(std::move(parts));
  result.model =
      reduction::apply({}, unsorted, detail::identity(unsorted.state_count()), meter).model;
  return result;
}

}  // namespace simrel::language_reduction
