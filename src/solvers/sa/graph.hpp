// The transitions of a model, listed by source and by target.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/array.hpp"
#include "simrel/model.hpp"
#include "solvers/sa/by_action.hpp"

namespace simrel::sa {

/// A transition as one of its ends sees it; `state` is the other end.
struct Arc {
  Action action;
  State state;

  friend auto operator<=>(const Arc&, const Arc&) = default;
};

/// A list of edges for each state, all in one array.
struct Adjacency {
  Array<std::uint32_t> starts;
  Array<Arc> edges;

  [[nodiscard]] std::uint32_t state_count() const {
    return static_cast<std::uint32_t>(starts.size() - 1);
  }
  [[nodiscard]] std::span<const Arc> of(State state) const {
    return {edges.data() + starts[to_index(state)], edges.data() + starts[to_index(state) + 1]};
  }
  [[nodiscard]] std::span<Arc> of(State state) {
    return {edges.data() + starts[to_index(state)], edges.data() + starts[to_index(state) + 1]};
  }
};

/// Sorts lists of edges by action, and by nothing else.
class ActionSorter {
 public:
  explicit ActionSorter(std::uint32_t action_count) : groups_(action_count) {}
  void sort(std::span<Arc> edges);

 private:
  ByAction<State> groups_;
  std::vector<Action> actions_;
};

/// Each state's moves, sorted by action. Of several actions that label exactly the same pairs of
/// states, as is common with bytes for letters, only one is kept.
[[nodiscard]] Adjacency outgoing_edges(const Model& model);

/// The same edges, seen from their other ends.
[[nodiscard]] Adjacency reversed(const Adjacency& adjacency);

/// Only the edges that share their state and their action with another. The lists must be sorted
/// by action.
[[nodiscard]] Adjacency choices_of(Adjacency adjacency);

/// The edges of a list that is sorted by action, from the first with this action or a later one.
[[nodiscard]] inline std::span<const Arc> from_action(std::span<const Arc> edges, Action action) {
  // A binary search with no branch to mispredict.
  std::size_t first = 0;
  for (std::size_t size = edges.size(); size > 0; size /= 2) {
    first += edges[first + size / 2].action < action ? size - size / 2 : 0;
  }
  return edges.subspan(first);
}

}  // namespace simrel::sa
