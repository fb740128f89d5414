// The minterms of a list of guards: the largest sets of letters that no guard tells apart.
#pragma once

#include <span>
#include <vector>

#include "model/guards/diagrams.hpp"
#include "simrel/model.hpp"

namespace simrel::guards {

struct Minterms {
  /// Satisfiable and pairwise disjoint. The letters that no guard admits are in none.
  std::vector<Diagram> diagrams;
  /// For each guard, the minterms whose union it is. Sorted.
  std::vector<std::vector<Action>> of_guard;
};

/// Throws LimitError.
[[nodiscard]] Minterms find_minterms(Diagrams& diagrams, std::span<const Diagram> guards);

}  // namespace simrel::guards
