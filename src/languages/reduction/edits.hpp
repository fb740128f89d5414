// Automata made from an automaton: with less of it, or with other marks or more transitions.
#pragma once

#include <optional>
#include <vector>
#include "model/states.hpp"
#include "simrel/model.hpp"
#include "simrel/preorder.hpp"
#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

/// `is_kept` goes by the places of the transitions.
[[nodiscard]] Model keep_transitions(const Model& model, const std::vector<bool>& is_kept);

/// The model on these distinct states, in this order and without their names.
[[nodiscard]] Reduction keep_states(const Model& model, const std::vector<State>& states);

/// The states that lie on an accepting run of an automaton; see accepting_components().
[[nodiscard]] Reduction trimmed(const Model& model);

// Simulation compares marks step by step, so marks that decide nothing can keep it from relating
// two states. These two give an automaton over infinite words other marks for the same accepting
// runs.

/// Without the marks that lie on no cycle, or in a component that does not accept either way.
[[nodiscard]] Model with_fewer_marks(const Model& model);

/// With a mark wherever each cycle through that place has the mark anyway.
[[nodiscard]] Model with_more_marks(const Model& model);

/// More transitions for the same words (Clemente and Mayr, section 10), so that a state may
/// simulate more others. Forward, each state gets the incoming transitions of the states above it.
/// Backward, it gets their outgoing ones, and accepts a finite word if one of them does. The
/// preorder must keep runs in that direction; see pruning.hpp. Absent if it relates no two states,
/// or if the model would be many times larger.
[[nodiscard]] std::optional<Model> saturated(const Model& model, const Preorder& preorder,
                                             Direction direction);

}  // namespace simrel::language_reduction
