// Sets of states, among them the starts: those that compare() relates and that reduce() keeps.
#pragma once

#include <cstdint>
#include <vector>

#include "simrel/model.hpp"

namespace simrel {

/// The states 0 .. count-1.
[[nodiscard]] std::vector<State> first_states(std::uint32_t count);
/// For each state of the model, whether it is one of these.
[[nodiscard]] std::vector<bool> flags_of(const Model& model, std::span<const State> states);
/// The inverse of flags_of().
[[nodiscard]] std::vector<State> states_with(const std::vector<bool>& flags);

/// Throws TooLarge if no model can have this size, before anything is allocated for it.
void require_size(std::uint64_t states, std::uint64_t transitions);

/// The way in which runs are read.
enum class Direction : std::uint8_t { forward, backward };

enum class Starts : std::uint8_t { initial_states, accepting_states, all_states };

/// Forward, a model that is no automaton and has no initial state starts anywhere. Backward, a
/// finite run starts where it accepts, and any other has no end to start from.
[[nodiscard]] Starts kind_of_starts(const Model& model, Direction direction = Direction::forward);

/// Sorted.
[[nodiscard]] std::vector<State> starts_of(const Model& model,
                                           Direction direction = Direction::forward);

}  // namespace simrel
