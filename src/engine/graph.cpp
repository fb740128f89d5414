#include "engine/graph.hpp"

#include <algorithm>
#include <numeric>

#include "engine/twin_actions.hpp"

namespace simrel::engine {
namespace {

// A counting sort. `for_each(add)` calls add(state, edge) for every edge, and is called twice.
template <typename ForEach>
Adjacency group_by_state(std::uint32_t state_count, std::size_t edge_count, ForEach for_each) {
  Adjacency grouped{Array<std::uint32_t>(std::size_t{state_count} + 2, 0), Array<Edge>(edge_count)};
  std::uint32_t* const starts = grouped.starts.data();
  Edge* const edges = grouped.edges.data();
  for_each([&](State state, Edge /*edge*/) { ++starts[to_index(state) + 2]; });
  std::partial_sum(grouped.starts.begin(), grouped.starts.end(), starts);
  for_each([&](State state, Edge edge) { edges[starts[to_index(state) + 1]++] = edge; });
  grouped.starts.pop_back();
  return grouped;
}

void sort_by_action(Edge* first, Edge* last) {
  const auto by_action = [](Edge a, Edge b) { return a.action < b.action; };
  if (!std::is_sorted(first, last, by_action)) std::sort(first, last, by_action);
}

}  // namespace

Adjacency outgoing_edges(const Model& model) {
  Adjacency out = group_by_state(model.state_count(), model.transitions().size(), [&](auto add) {
    for (const Transition& each : model.transitions()) add(each.from, {each.action, each.to});
  });
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    sort_by_action(out.edges.data() + out.starts[state], out.edges.data() + out.starts[state + 1]);
  }
  drop_twin_actions(out, model.action_count());
  return out;
}

Adjacency reversed(const Adjacency& adjacency) {
  const std::uint32_t state_count = adjacency.state_count();
  return group_by_state(state_count, adjacency.edges.size(), [&](auto add) {
    for (std::uint32_t state = 0; state < state_count; ++state) {
      for (const Edge edge : adjacency.of(State{state}))
        add(edge.state, {edge.action, State{state}});
    }
  });
}

std::span<const Edge> with_action(std::span<const Edge> edges, Action action) {
  const auto [first, last] = std::equal_range(edges.begin(), edges.end(), Edge{action, State{}},
                                              [](Edge a, Edge b) { return a.action < b.action; });
  return {first, last};
}

}  // namespace simrel::engine
