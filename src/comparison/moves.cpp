#include "comparison/moves.hpp"

#include <algorithm>
#include <utility>

#include "model/components.hpp"
#include "model/preorder_layout.hpp"
#include "problem/encodings.hpp"

namespace simrel::comparison {
namespace {

/// Sorts the steps from `first` on, and drops repeats among them.
void make_distinct(std::vector<Step>& steps, std::size_t first) {
  const auto begin = steps.begin() + static_cast<std::ptrdiff_t>(first);
  std::sort(begin, steps.end());
  steps.erase(std::unique(begin, steps.end()), steps.end());
}

/// The "successors" of a state in this graph are the places of its transitions in the list.
Digraph transitions_by_source(const Model& model) {
  std::vector<Digraph::Edge> edges;
  edges.reserve(model.transitions().size());
  for (const Transition& transition : model.transitions()) {
    edges.push_back({to_index(transition.from), static_cast<std::uint32_t>(edges.size())});
  }
  return {model.state_count(), edges};
}

}  // namespace

Moves::Moves(const Model& model, Preorder preorder, Targets targets)
    : preorder_(std::move(preorder)), targets_(targets) {
  const Digraph places = transitions_by_source(model);
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    for (std::uint32_t at = places.starts[state]; at < places.starts[state + 1]; ++at) {
      const std::uint32_t place = places.targets[at];
      const Transition& transition = model.transitions()[place];
      steps_.push_back(
          step(transition.action, transition.to, problem::is_marked(model.parts(), place)));
    }
    make_distinct(steps_, starts_.back());
    starts_.push_back(steps_.size());
  }
}

State Moves::least_of_class(State state) const {
  return preorder_.members(preorder_.class_of(state)).front();
}

Steps Moves::of(State state) const {
  return {steps_.data() + starts_[to_index(state)], steps_.data() + starts_[to_index(state) + 1]};
}

Steps Moves::of(State state, Action action) const {
  const Steps all = of(state);
  const auto [begin, end] = std::ranges::equal_range(all, action, {}, &Step::action);
  return {begin, end};
}

std::vector<Step> Moves::steps_into(std::span<const State> states) const {
  std::vector<Step> steps;
  steps.reserve(states.size());
  for (const State state : states) steps.push_back(step(Action{}, state, false));
  make_distinct(steps, 0);
  return steps;
}

// Either the steps or the row may be long, so each is searched for the front of the other.
const Step* Moves::answer(const Step& move, Steps steps) const {
  Intervals row = preorder_.layout().row(move.rank);
  for (auto next = steps.begin(); !row.empty();) {
    next =
        std::lower_bound(next, steps.end(), Step{move.action, row.front().begin, State{}, false});
    if (next == steps.end() || next->action != move.action) break;
    if (next->rank >= row.front().end) {
      row = from(row, next->rank);
    } else if (next->marked || !move.marked) {
      return &*next;
    } else {
      ++next;
    }
  }
  return nullptr;
}

Step Moves::step(Action action, State to, bool marked) const {
  return {action, preorder_.layout().rank_of_state[to_index(to)],
          targets_ == Targets::as_listed ? to : least_of_class(to), marked};
}

}  // namespace simrel::comparison
