#include "base/graph.hpp"

#include <algorithm>
#include <limits>

namespace simrel {

Lists<std::uint32_t> Digraph::successors() const {
  return {vertex_count, [&](const auto& add) {
            for (const Edge edge : edges) add(edge.from, edge.to);
          }};
}

Lists<std::uint32_t> Digraph::predecessors() const {
  return {vertex_count, [&](const auto& add) {
            for (const Edge edge : edges) add(edge.to, edge.from);
          }};
}

Components Digraph::components() const {
  constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
  struct Visit {
    std::uint32_t vertex;
    std::uint32_t edges_taken;
    std::uint32_t lowest;  // The lowest place in `open` that the vertex is known to reach.
  };
  const Lists<std::uint32_t> next = successors();
  Components components{0, std::vector<std::uint32_t>(vertex_count, none)};
  std::vector<std::uint32_t> place(vertex_count, none);
  std::vector<std::uint32_t> open;  // Visited, and in no component yet.
  std::vector<Visit> path;
  const auto enter = [&](std::uint32_t vertex) {
    place[vertex] = static_cast<std::uint32_t>(open.size());
    open.push_back(vertex);
    path.push_back({vertex, 0, place[vertex]});
  };

  for (std::uint32_t root = 0; root < vertex_count; ++root) {
    if (place[root] == none) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (const auto targets = next.of(visit.vertex); visit.edges_taken < targets.size()) {
        const std::uint32_t target = targets[visit.edges_taken++];
        if (place[target] == none) {
          enter(target);
        } else if (components.of_vertex[target] == none) {
          visit.lowest = std::min(visit.lowest, place[target]);
        }
        continue;
      }
      const Visit done = visit;
      path.pop_back();
      if (done.lowest < place[done.vertex]) {
        path.back().lowest = std::min(path.back().lowest, done.lowest);
        continue;
      }
      for (; open.size() > done.lowest; open.pop_back()) {
        components.of_vertex[open.back()] = components.count;
      }
      ++components.count;
    }
  }
  return components;
}

VertexSet Digraph::reaching_cycle_through(std::span<const Edge> marked) const {
  const Components parts = components();
  VertexSet goals(vertex_count);
  for (const Edge edge : marked) {
    if (parts.is_on_cycle(edge)) goals[edge.from] = true;
  }
  return reachable(predecessors(), std::move(goals));
}

VertexSet reachable(const Lists<std::uint32_t>& next, VertexSet reached, const VertexSet* within) {
  std::vector<std::uint32_t> open;
  for (std::uint32_t vertex = 0; vertex < reached.size(); ++vertex) {
    if (reached[vertex]) open.push_back(vertex);
  }
  while (!open.empty()) {
    const std::uint32_t vertex = open.back();
    open.pop_back();
    for (const std::uint32_t target : next.of(vertex)) {
      if (reached[target] || (within != nullptr && !(*within)[target])) continue;
      reached[target] = true;
      open.push_back(target);
    }
  }
  return reached;
}

}  // namespace simrel
