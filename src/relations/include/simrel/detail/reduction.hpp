// Reduction by a relation. A part of simrel/reduce.hpp, the one to include.
#pragma once

#include "simrel/simulation.hpp"

namespace simrel {

struct Reduction {
  /// Each state stands for one class and has the name, if any, of its least member. States are
  /// in the order of those members. Transitions are distinct, and sorted by source, the name of
  /// the action, and target. Actions are hidden as Options::internal_actions says, but ε, the
  /// action "()", keeps its name and gives it to the others. Propositions and players are
  /// kept, no state stands for those of two players, and headers are kept if they still hold.
  Model model;
  /// For each state of the input, the state of `model` that stands for its class, if one is left.
  std::vector<std::optional<State>> image;
  /// Sentences for people: which steps were left out or adapted to keep the behaviour, and why.
  std::vector<std::string> notes;
};

/// The smallest equivalent model: the quotient, less the moves and the initial states that others
/// dominate, less what is then unreachable. A model that is no automaton and has no initial state
/// keeps every class. Reducing the result changes nothing.
///
/// If there is an initial state, no equivalent model has fewer states under strong, ready or weak
/// simulation, nor fewer transitions under the first two. Backward simulation gives the mirror
/// image, from the accepting states. That is the smallest only for an automaton that accepts some
/// finite word, and for a model that is no automaton it is the quotient. Under the two
/// bisimulations it is the smallest too; branching and coupled simulation promise no minimum.
///
/// Throws as simulation_preorder() does.
[[nodiscard]] Reduction reduce(const Model& model, const Options& options = {});

/// The paper's ∃∃ quotient: a state for each class, and a move wherever a member has one. A class
/// is initial or accepting if a member is. A relation that passes over internal moves leaves
/// out internal self-loops.
[[nodiscard]] Reduction quotient(const Model& model, const Options& options = {});

}  // namespace simrel
