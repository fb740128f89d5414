// The coarsest bisimulation, or with an internal action the coarsest branching bisimulation.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/bisimulation/graph.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::bisimulation {

struct Partition {
  std::vector<std::uint32_t> block_of_vertex;
  std::uint32_t block_count = 0;
  Statistics statistics;
};

[[nodiscard]] Partition coarsest_partition(const Graph& graph, Meter& meter);

/// The same run, for the order in which it parts the states of the problem.
[[nodiscard]] problem::History history(const Graph& graph, Meter& meter);

}  // namespace simrel::bisimulation
