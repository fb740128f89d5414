// Models made from models. Each keeps the states of its input, with their numbers and names, and
// puts any new states after them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/preorder.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

/// Renames the named actions to "tau". As in mCRL2, the name `send` also covers `send(1, 2)`, and
/// takes it out of a multi-action such as `recv|send(1, 2)`. As in CADP, the gate `SEND` covers
/// `SEND !1`. A name that covers no action is ignored. The letters of a symbolic alphabet cannot be
/// hidden: UsageError.
[[nodiscard]] Model hide(const Model& model, const std::vector<std::string>& names);

/// The atoms that some state has, sorted.
[[nodiscard]] std::vector<std::string> atoms_of(const Model& model);

/// Drops all other atoms from the labels, and from ModelParts::state_propositions.
[[nodiscard]] Model keep_atoms(const Model& model, const std::vector<std::string>& atoms);

/// The transformation of the paper's section 8. Transition i of a model with n states, repeats
/// included, becomes two unnamed steps through the new state n + i. That state has one atom, the
/// name of the action (`step` for the unnamed one), and the marks of the transition. An
/// atom or a state name that is taken gets primes until it is new.
///
/// Strong simulation on the old states is unchanged. Throws LimitError past max_model_size.
[[nodiscard]] Model to_kripke(const Model& model);

/// Extends a preorder on the states of `model` to those of to_kripke(model). The new states are
/// one more class, unrelated to the others, so only their atoms and moves tell them apart.
[[nodiscard]] Preorder extend_to_kripke(const Model& model, const Preorder& initial);

/// A model with no marked transitions, whose actions are plain letters and not guards, and a
/// preorder to start from.
struct StrongProblem {
  Model model;
  /// Present only if Options::initial is, or if acceptance alone cannot say which marks states
  /// have, and which are initial (for Relation::backward) and entered by a marked transition.
  std::optional<Preorder> initial;
};

/// The problem whose greatest strong simulation, on the states of `model`, is
/// simulation_preorder(model, options). It has new states only if `model` has marked transitions.
/// Throws as simulation_preorder() does. Only strong, ready, backward and weak simulation have such
/// a problem; another relation is a UsageError, unless it is one of those on this model.
[[nodiscard]] StrongProblem strong_problem(const Model& model, const Options& options);

}  // namespace simrel
