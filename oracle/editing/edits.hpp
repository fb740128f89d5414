// Adding, dropping and merging states and transitions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "simrel/model.hpp"

namespace simrel::oracle {

/// Sends each state to its image, and drops those that have none, with their transitions. The
/// images must be exactly 0 .. k-1. Of states with one image, the first gives its name, its
/// atoms, its player and, under a general condition, its marks.
[[nodiscard]] Model map_states(const Model& model, std::span<const std::optional<State>> image);

/// Drops the states `first` .. `last`-1. If no initial state is left of some, state 0 becomes one.
[[nodiscard]] Model without_states(const Model& model, std::uint32_t first, std::uint32_t last);

/// Gives the transitions of `dropped` to `kept`, and drops it.
[[nodiscard]] Model merge_states(const Model& model, State kept, State dropped);

/// Drops the transitions `first` .. `last`-1.
[[nodiscard]] Model without_transitions(const Model& model, std::size_t first, std::size_t last);

/// Keeps the transitions at these places, in this order and with their marks.
void pick_transitions(ModelParts& parts, std::span<const std::size_t> places);

/// Adds a state without marks, with the atoms and player of `like`. The states must go by number.
State add_state(ModelParts& parts, State like = State{0});

/// Adds a transition without marks.
void add_transition(ModelParts& parts, Transition move);

/// The action of this name, which is added if it is new.
[[nodiscard]] Action action_named(ModelParts& parts, const std::string& name);

/// The model as `change` leaves a copy of its parts.
template <typename Change>
[[nodiscard]] Model edited(const Model& model, Change change) {
  ModelParts parts = model.parts();
  change(parts);
  return Model(std::move(parts));
}

}  // namespace simrel::oracle
