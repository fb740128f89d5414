// What a formula is wanted for.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::explanation {

/// None of `uppers` simulates `lower`. The formula is to hold in `lower` and in none of them.
struct Question {
  State lower;
  std::vector<State> uppers;
  /// Overrides the work that the game for the least depth may take, where one is played.
  std::optional<std::uint64_t> game_effort;
};

/// How a move is answered, which is also what the modality of a formula means.
enum class Answers : std::uint8_t { strong, weak, branching };

/// The moves of a relation's game.
struct Logic {
  Answers answers = Answers::strong;
  /// The moves of the upper state must be answered too.
  bool is_symmetric = false;
  /// The upper state must reach a state below the lower one.
  bool is_coupled = false;
  /// The internal action, unless the answers are strong.
  std::optional<Action> tau;
};

}  // namespace simrel::explanation
