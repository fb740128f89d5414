// Strongly connected components of a directed graph.
#pragma once

#include <cstdint>
#include <vector>

namespace simrel {

/// The successors of vertex v are targets[starts[v] .. starts[v + 1] - 1].
struct Digraph {
  std::vector<std::uint32_t> starts;
  std::vector<std::uint32_t> targets;

  struct Edge {
    std::uint32_t from;
    std::uint32_t to;
  };
  Digraph(std::uint32_t vertex_count, const std::vector<Edge>& edges);
};

struct Components {
  std::uint32_t count = 0;
  /// Each vertex's component. No edge leads to a component with a higher number.
  std::vector<std::uint32_t> of_vertex;
};

/// Tarjan's algorithm, without recursion.
[[nodiscard]] Components strong_components(const Digraph& graph);

}  // namespace simrel
