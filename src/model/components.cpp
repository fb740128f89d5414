#include "components.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace simrel {

Digraph::Digraph(std::uint32_t vertex_count, const std::vector<Edge>& edges)
    : starts(std::size_t{vertex_count} + 1), targets(edges.size()) {
  for (const Edge edge : edges) ++starts[edge.from];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (const Edge edge : edges) targets[--starts[edge.from]] = edge.to;
}

Components strong_components(const Digraph& graph) {
  constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
  struct Visit {
    std::uint32_t vertex;
    std::uint32_t next_edge;
    std::uint32_t lowest;  // The lowest place in `open` that the vertex is known to reach.
  };
  const std::size_t vertex_count = graph.starts.size() - 1;
  Components components{0, std::vector<std::uint32_t>(vertex_count, none)};
  std::vector<std::uint32_t> place(vertex_count, none);
  std::vector<std::uint32_t> open;  // Visited, and in no component yet.
  std::vector<Visit> path;
  const auto enter = [&](std::uint32_t vertex) {
    place[vertex] = static_cast<std::uint32_t>(open.size());
    open.push_back(vertex);
    path.push_back({vertex, graph.starts[vertex], place[vertex]});
  };

  for (std::uint32_t root = 0; root < vertex_count; ++root) {
    if (place[root] == none) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.next_edge < graph.starts[visit.vertex + 1]) {
        const std::uint32_t target = graph.targets[visit.next_edge++];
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

}  // namespace simrel
