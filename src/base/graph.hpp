// Directed graphs, and the ways to traverse them. None recurses, for a path may be as long as a
// model.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/lists.hpp"

namespace simrel {

struct Edge {
  std::uint32_t from;
  std::uint32_t to;
};

struct Components {
  std::uint32_t count = 0;
  /// Each vertex's strong component. No edge leads to a component with a higher number.
  std::vector<std::uint32_t> of_vertex;

  [[nodiscard]] bool is_on_cycle(Edge edge) const {
    return of_vertex[edge.from] == of_vertex[edge.to];
  }
};

/// A flag for each vertex.
using VertexSet = std::vector<bool>;

struct Digraph {
  std::uint32_t vertex_count = 0;
  std::vector<Edge> edges;

  [[nodiscard]] Lists<std::uint32_t> successors() const;
  [[nodiscard]] Lists<std::uint32_t> predecessors() const;
  /// By Tarjan's algorithm.
  [[nodiscard]] Components components() const;
  /// The vertices with a path that takes one of these edges infinitely often.
  [[nodiscard]] VertexSet reaching_cycle_through(std::span<const Edge> marked) const;
};

/// These vertices, and all that `next` leads to from them; if `within` is given, only inside it.
[[nodiscard]] VertexSet reachable(const Lists<std::uint32_t>& next, VertexSet reached,
                                  const VertexSet* within = nullptr);

/// All vertices, each after its successors as far as cycles allow.
template <typename Item, typename TargetOf>
[[nodiscard]] std::vector<std::uint32_t> post_order(const Lists<Item>& lists,
                                                    const TargetOf& target_of) {
  std::vector<std::uint32_t> order;
  VertexSet is_seen(lists.size());
  std::vector<std::pair<std::uint32_t, std::span<const Item>>> path;
  const auto visit = [&](std::uint32_t vertex) {
    if (!is_seen[vertex]) path.emplace_back(vertex, lists.of(vertex));
    is_seen[vertex] = true;
  };
  for (std::uint32_t root = 0; root < lists.size(); ++root) {
    for (visit(root); !path.empty();) {
      auto& [vertex, rest] = path.back();
      if (rest.empty()) {
        order.push_back(vertex);
        path.pop_back();
      } else {
        visit(target_of(std::exchange(rest, rest.subspan(1)).front()));
      }
    }
  }
  return order;
}

}  // namespace simrel
