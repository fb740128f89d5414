#include "relations/explanation/moves.hpp"

#include <algorithm>
#include <utility>

#include "model/preorder_layout.hpp"

namespace simrel::explanation {

Moves::Moves(const Model& model, Preorder preorder, Targets targets)
    : preorder_(std::move(preorder)), targets_(targets) {
  steps_ = {model.state_count(), [&](const auto& add) {
              for (const auto [from, action, to] : model.transitions()) add(from, step(action, to));
            }};
  steps_.sort_each();
  steps_.drop_repeats();
}

State Moves::least_of_class(State state) const {
  return preorder_.members(preorder_.class_of(state)).front();
}

Steps Moves::of(State state, Action action) const {
  const Steps all = of(state);
  const auto [begin, end] = std::ranges::equal_range(all, action, {}, &Step::action);
  return {begin, end};
}

std::vector<Step> Moves::steps_into(std::span<const State> states) const {
  std::vector<Step> steps;
  steps.reserve(states.size());
  for (const State state : states) steps.push_back(step(Action{}, state));
  make_set(steps);
  return steps;
}

// Either the steps or the row may be long, so each is searched for the front of the other.
const Step* Moves::answer(const Step& move, Steps steps) const {
  Intervals row = preorder_.layout().row(move.rank);
  for (auto next = steps.begin(); !row.empty();) {
    next = std::lower_bound(next, steps.end(), Step{move.action, row.front().begin, State{}});
    if (next == steps.end() || next->action != move.action) break;
    if (next->rank < row.front().end) return &*next;
    row = from(row, next->rank);
  }
  return nullptr;
}

Step Moves::step(Action action, State to) const {
  return {action, preorder_.layout().rank_of_state[to_index(to)],
          targets_ == Targets::as_listed ? to : least_of_class(to)};
}

}  // namespace simrel::explanation
