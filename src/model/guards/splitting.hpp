// From the guards of a file to actions, and back.
#pragma once

#include <string>
#include <vector>

#include "model/guards/formula.hpp"
#include "model/guards/printer.hpp"
#include "simrel/model.hpp"

namespace simrel::guards {

/// In `parts`, the action of a transition is a place in `guards`, and `propositions` is present.
/// Puts in place of each transition one for each minterm of its guard. Throws LimitError.
[[nodiscard]] ModelParts split_into_minterms(ModelParts parts, const Formulas& guards);

struct GuardedEdge {
  State from;
  /// A place in GuardedEdges::guards.
  std::uint32_t guard;
  State to;
  Marks marks;
};

struct GuardedEdges {
  std::vector<std::string> guards;
  /// Sorted by source, then by target.
  std::vector<GuardedEdge> edges;
};

/// An edge for each transition, with its action for a guard. Sorted by source, then by target.
[[nodiscard]] std::vector<GuardedEdge> edges_by_states(const Model& model);

/// One edge for all the transitions of a symbolic model that share their states and their marks.
/// Throws OutputError if the name of an action is no guard, or LimitError.
[[nodiscard]] GuardedEdges merge_minterms(const Model& model, Spelling spelling);

}  // namespace simrel::guards
