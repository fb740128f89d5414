// A problem with one state for each class of bisimilar states.
#pragma once

#include <optional>
#include <vector>

#include "solvers/problem/problem.hpp"

namespace simrel::bisimulation {

struct Quotient {
  /// Its states are in the order of their least members, whose names they have. Its transitions are
  /// distinct, and none is an unmarked internal loop.
  problem::Problem problem;
  /// For each state of the original, its class.
  std::vector<State> image;
  /// For each class, its least member.
  std::vector<State> least;
  Statistics statistics;
};

/// By bisimulation, or with `tau` by branching bisimulation. The latter keeps weak, branching and
/// coupled simulation. The problem must have no further conditions.
[[nodiscard]] Quotient quotient(const problem::Problem& problem, std::optional<Action> tau,
                                Meter& meter);

}  // namespace simrel::bisimulation
