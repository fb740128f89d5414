#include "solvers/sa/graph.hpp"

#include <algorithm>
#include <numeric>

#include "solvers/sa/twin_actions.hpp"

namespace simrel::sa {
namespace {

// A counting sort. `for_each(add)` calls add(state, edge) for every edge, and is called twice.
template <typename ForEach>
Adjacency group_by_state(std::uint32_t state_count, std::size_t edge_count, ForEach for_each) {
  Adjacency grouped{Array<std::uint32_t>(std::size_t{state_count} + 2, 0), Array<Arc>(edge_count)};
  std::uint32_t* const starts = grouped.starts.data();
  Arc* const edges = grouped.edges.data();
  for_each([&](State state, Arc /*edge*/) { ++starts[to_index(state) + 2]; });
  std::partial_sum(grouped.starts.begin(), grouped.starts.end(), starts);
  for_each([&](State state, Arc edge) { edges[starts[to_index(state) + 1]++] = edge; });
  grouped.starts.pop_back();
  return grouped;
}

}  // namespace

Adjacency outgoing_edges(const Model& model) {
  Adjacency out = group_by_state(model.state_count(), model.transitions().size(), [&](auto add) {
    for (const Transition& each : model.transitions()) add(each.from, {each.action, each.to});
  });
  ActionSorter sorter(model.action_count());
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    sorter.sort(out.of(State{state}));
  }
  drop_twin_actions(out, model.action_count());
  return out;
}

Adjacency reversed(const Adjacency& adjacency) {
  const std::uint32_t state_count = adjacency.state_count();
  return group_by_state(state_count, adjacency.edges.size(), [&](auto add) {
    for (std::uint32_t state = 0; state < state_count; ++state) {
      for (const Arc edge : adjacency.of(State{state}))
        add(edge.state, {edge.action, State{state}});
    }
  });
}

Adjacency choices_of(Adjacency adjacency) {
  std::uint32_t kept = 0;
  for (std::uint32_t state = 0; state < adjacency.state_count(); ++state) {
    const std::span<const Arc> edges = adjacency.of(State{state});
    adjacency.starts[state] = kept;
    bool is_like_last = false;
    for (std::size_t index = 0; index < edges.size(); ++index) {
      const bool is_like_next =
          index + 1 < edges.size() && edges[index + 1].action == edges[index].action;
      adjacency.edges[kept] = edges[index];
      kept += is_like_last || is_like_next ? 1 : 0;
      is_like_last = is_like_next;
    }
  }
  adjacency.starts.back() = kept;
  adjacency.edges.resize(kept);
  trim(adjacency.edges);
  return adjacency;
}

void ActionSorter::sort(std::span<Arc> edges) {
  const auto by_action = [](Arc a, Arc b) { return a.action < b.action; };
  if (std::is_sorted(edges.begin(), edges.end(), by_action)) return;
  if (edges.size() < 24) {
    std::sort(edges.begin(), edges.end(), by_action);
    return;
  }
  // A long list has few actions for its length, as a rule, so only they are compared.
  groups_.clear();
  for (const Arc edge : edges) groups_.add(edge.action, edge.state);
  groups_.group();
  actions_.assign(groups_.actions().begin(), groups_.actions().end());
  if (!std::is_sorted(actions_.begin(), actions_.end()))
    std::sort(actions_.begin(), actions_.end());
  Arc* next = edges.data();
  for (const Action action : actions_) {
    for (const State state : groups_.of(action)) *next++ = {action, state};
  }
}

}  // namespace simrel::sa
