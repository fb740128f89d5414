#include "shrinking/plain_form.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "model/declarations.hpp"
#include "model/marks.hpp"
#include "problem/problem.hpp"
#include "problem/side_by_side.hpp"
#include "reduction/composition.hpp"
#include "reduction/rules.hpp"
#include "shrinking/editing.hpp"
#include "shrinking/trimming.hpp"

namespace simrel::shrinking {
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
  std::vector<State> states = problem::first_states(plain.model.state_count());
  std::ranges::sort(states, {}, [&](State state) { return members[to_index(state)]; });
  return reduction::compose(plain, keep_states(plain.model, states));
}

}  // namespace

Model plain_form(const Model& model) {
  ModelParts parts = parts_with_marks(model);
  parts.initial = problem::starts_of(model);
  if (parts.acceptance == Acceptance::none) {
    parts.acceptance = reads_valuations(parts) ? Acceptance::general : Acceptance::finite_words;
    if (!reads_valuations(parts)) parts.accepting = problem::first_states(parts.state_count);
  }
  if (model.has_transition_marks()) problem::move_marks_to_transitions(parts);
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
                               const Monitor& monitor) {
  ModelParts parts = plain.parts();
  parts.actions.emplace_back(internal_action);
  std::vector<Transition> silent_moves;
  for (Transition& each : parts.transitions) {
    if (std::ranges::count(silent, each.action) > 0 &&
        plain.label(each.from) == plain.label(each.to)) {
      each.action = Action{plain.action_count()};
      silent_moves.push_back(each);
    }
  }
  if (silent_moves.empty()) return reduction::unchanged(plain);
  const std::vector<bool> accepts =
      reached_from(parts.accepting, parts.state_count, silent_moves, problem::Direction::backward);
  parts.accepting = problem::first_states(parts.state_count);
  std::erase_if(parts.accepting, [&](State state) { return !accepts[to_index(state)]; });
  Reduction result =
      reduce(Model(std::move(parts)), {.relation = Relation::weak, .monitor = monitor});
  result.notes.clear();
  return result;
}

Reduction restored(Reduction plain, const Model& model) {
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
  result.model = reduction::apply({}, unsorted, identity(unsorted)).model;
  return result;
}

}  // namespace simrel::shrinking
