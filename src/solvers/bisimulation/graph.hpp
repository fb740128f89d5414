// A problem as the search for a bisimulation sees it.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "base/lists.hpp"
#include "solvers/problem/move.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::bisimulation {

using problem::Move;

/// The letter of an unmarked internal move. It sorts behind the others, and before one more.
inline constexpr std::uint32_t internal_letter = std::numeric_limits<std::uint32_t>::max() - 1;

/// An internal move within a block is *inert*. The states of an inert cycle are bisimilar, and are
/// one vertex here. Every inert move leads to a vertex with a lower number.
struct Graph {
  /// Without `tau`, no move is internal.
  Graph(const problem::Problem& problem, std::optional<Action> tau);

  std::vector<std::uint32_t> vertex_of_state;
  /// The classes of the initial relation.
  std::vector<std::uint32_t> block_of_vertex;
  std::uint32_t block_count = 0;

  /// A marked transition is listed under every letter that it may answer.
  Lists<Move> moves;
  Lists<std::uint32_t> visible_predecessors;
  Lists<std::uint32_t> internal_predecessors;
};

}  // namespace simrel::bisimulation
