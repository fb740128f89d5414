// Smaller models with the same behaviour.
//
//     const simrel::Model small = simrel::reduce(model).model;
//
// What is kept depends on the relation; docs/reduction.md has the arguments.
//
//     strong, ready, weak   The result and the input simulate each other under that relation.
//     backward              The language of an automaton; the traces of any other model.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

struct Reduction {
  /// Each state stands for one class and has the name, if any, of its least member. States are
  /// in the order of those members. Transitions are distinct, and sorted by source, the name of
  /// the action, and target. Actions are hidden as Options::internal_actions says.
  Model model;
  /// For each state of the input, the state of `model` that stands for its class, if one is left.
  std::vector<std::optional<State>> image;
  /// A sentence for each step that was left out because it would change the behaviour.
  std::vector<std::string> notes;
};

/// The smallest equivalent model: the quotient, less the moves and the initial states that others
/// dominate, less what is then unreachable. A model with no initial state keeps every class.
/// Reducing the result changes nothing. Throws as simulation_preorder() does.
[[nodiscard]] Reduction reduce(const Model& model, const Options& options = {});

/// The paper's ∃∃ quotient: a state for each class, and a move wherever a member has one. A class
/// is initial or accepting if a member is. Relation::weak leaves out internal self-loops.
[[nodiscard]] Reduction quotient(const Model& model, const Options& options = {});

}  // namespace simrel
