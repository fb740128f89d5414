// The steps from which problems are built.
#pragma once

#include <optional>

#include "problem/problem.hpp"

namespace simrel::problem {

/// Adds the enabled actions of each state to its atoms.
[[nodiscard]] Problem ready(Problem problem);

/// Reverses the transitions and imposes Quality::initial.
[[nodiscard]] Problem backward(Problem problem);

/// Replaces the transitions by weak moves.
[[nodiscard]] Problem weak(Problem problem, const Options& options, Cycles cycles);

/// Gives `problem` the model `parts`, and lets only states that meet `condition` be above such
/// states.
[[nodiscard]] Problem impose(Problem problem, ModelParts parts, Condition condition);

/// The action "tau", unless there is none or it is the guard of a symbolic alphabet.
[[nodiscard]] std::optional<Action> find_internal_action(const Model& model);

/// Whether the transition at this place in the list is marked.
[[nodiscard]] inline bool is_marked(const ModelParts& parts, std::size_t transition) {
  return !parts.accepting_transitions.empty() && parts.accepting_transitions[transition];
}

/// Throws LimitError if a model of this size is too large, before anything is allocated for it.
void require_size(std::uint64_t states, std::uint64_t transitions);

}  // namespace simrel::problem
