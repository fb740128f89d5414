// The moves between the classes of a preorder.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/preorder_layout.hpp"
#include "relations/reduction/rules.hpp"
#include "solvers/problem/letters.hpp"
#include "solvers/problem/move.hpp"

namespace simrel::reduction {

using problem::Move;
/// Classes go by their ranks; see PreorderLayout.
using Ranks = std::vector<std::uint32_t>;

struct ClassGraph {
  /// For each class, whether it is in the graph, and the places of its moves in `moves`.
  std::vector<bool> is_kept;
  std::vector<Interval> places;
  std::vector<Move> moves;

  [[nodiscard]] std::span<const Move> moves_of(std::uint32_t rank) const {
    return {moves.data() + places[rank].begin, moves.data() + places[rank].end};
  }
};

/// What the classes `roots` reach by the moves that the rules leave. Under a backward direction the
/// moves are reversed.
[[nodiscard]] ClassGraph class_graph(const Model& model, const Preorder& preorder,
                                     const problem::Letters& letters, const Rules& rules,
                                     Ranks roots, Meter& meter);

/// The distinct classes among `ranks` that lie below no other one.
[[nodiscard]] Ranks maximal(Ranks ranks, const Preorder& preorder);

}  // namespace simrel::reduction
