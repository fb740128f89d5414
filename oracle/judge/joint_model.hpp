// Two models as one, so that any engine can compare them.
//
// This repeats what simrel::compare() does, on purpose: a witness that went through the same code
// would confirm its mistakes.
#pragma once

#include <vector>

#include "simrel/simulation.hpp"

namespace simrel::oracle {

struct JointModel {
  /// The states of the first model as "A:name", then those of the second as "B:name". Actions
  /// are matched by name.
  Model model;
  /// Where the runs of each begin, by the rule of simrel::compare().
  std::vector<State> first_starts;
  std::vector<State> second_starts;
};

/// Throws UsageError if only one of the models has a symbolic alphabet.
[[nodiscard]] JointModel join(const Model& first, const Model& second, Relation relation);

/// Whether some state of `upper` simulates each state of `lower`.
[[nodiscard]] bool covers(const Preorder& preorder, const std::vector<State>& lower,
                          const std::vector<State>& upper);

}  // namespace simrel::oracle
