// From the guards of a file to actions, and back. The name of an action that is no guard is a
// UsageError; work past a stated limit is a LimitError.
#pragma once

#include <string>
#include <utility>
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

/// The same automaton with pairwise disjoint guards: each transition becomes one for each minterm
/// of its guard. A model whose guards are disjoint already, or that has none, comes back as it is.
[[nodiscard]] Model with_disjoint_guards(const Model& model);

/// Both models with the same propositions, matched by name, and the same list of actions: the
/// minterms of the guards of both. States keep their numbers. Two models without propositions come
/// back as they are; if only one has them and both have transitions, that is a UsageError.
[[nodiscard]] std::pair<Model, Model> with_common_alphabet(const Model& left, const Model& right);

}  // namespace simrel::guards
