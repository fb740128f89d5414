// The transformations that need no solver. A part of simrel/transform.hpp, the one to include.
#pragma once

#include <string>
#include <vector>

#include "simrel/preorder.hpp"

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

}  // namespace simrel
