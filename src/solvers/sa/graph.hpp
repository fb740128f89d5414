// The transitions of a model, listed by source or by target.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "base/meter.hpp"
#include "solvers/sa/by_action.hpp"

namespace simrel::sa {

/// A transition as one of its ends sees it; `state` is the other end.
struct Arc {
  Action action;
  State state;

  friend auto operator<=>(const Arc&, const Arc&) = default;
};

/// The arcs of each state.
using Graph = LargeLists<Arc>;

/// The number of states and transitions: the cost of one pass.
[[nodiscard]] inline std::size_t size_of_pass(const Graph& graph) {
  return graph.size() + graph.item_count();
}

/// One pass, which calls `visit(state, arcs)` for each state.
template <typename AnyGraph, typename Visit>
void for_each_list(AnyGraph& graph, Meter& meter, const Visit& visit) {
  for (std::uint32_t state = 0, count = graph.size(); state < count; ++state) {
    const auto arcs = graph.of(state);
    meter.add(1 + arcs.size());
    visit(State{state}, arcs);
  }
}

/// For a loop over states that are scattered in memory, which has come to `index`.
inline void prefetch_ahead(const Graph& graph, std::span<const State> states, std::size_t index) {
  if (index + 16 < states.size()) graph.prefetch(states[index + 16]);
  if (index + 8 < states.size()) __builtin_prefetch(graph.of(states[index + 8]).data());
}

/// Sorts lists of arcs by action, and by nothing else.
class ActionSorter {
 public:
  explicit ActionSorter(std::uint32_t action_count) : groups_(action_count) {}
  void sort(std::span<Arc> arcs);

 private:
  ByAction<State> groups_;
  std::vector<Action> actions_;
};

/// Each state's moves, sorted by action, and without those of duplicate actions.
[[nodiscard]] Graph outgoing_arcs(const Model& model, Meter& meter);

/// The same arcs, seen from their other ends.
[[nodiscard]] Graph reversed(const Graph& graph, Meter& meter);

/// The arcs of a list that is sorted by action, from the first with this action or a later one.
[[nodiscard]] inline std::span<const Arc> from_action(std::span<const Arc> arcs, Action action) {
  // A binary search with no branch to mispredict.
  std::size_t first = 0;
  for (std::size_t size = arcs.size(); size > 0; size /= 2) {
    first += arcs[first + size / 2].action < action ? size - size / 2 : 0;
  }
  return arcs.subspan(first);
}

}  // namespace simrel::sa
