// One reduction for all relations: merge the classes of a preorder, then drop what the relation's
// rules allow.
#pragma once

#include <cstdint>
#include <optional>
#include "base/meter.hpp"
#include "model/states.hpp"
#include "simrel/detail/reduction.hpp"
#include "solvers/problem/weak_moves.hpp"

namespace simrel::reduction {

/// Which moves may yield to one with a higher target. With any, so may a start.
enum class Pruning : std::uint8_t {
  no_moves,
  /// All but the internal ones that keep the atoms.
  visible_moves,
  /// Needs a preorder that is a strong simulation on the moves.
  all_moves,
};

/// The default gives the paper's ∃∃ quotient.
struct Rules {
  Pruning pruning = Pruning::no_moves;
  /// Keep only what the starts reach.
  bool drops_unreachable = false;
  Direction direction = Direction::forward;
  /// The internal action, if staying put is free and needs no transition.
  std::optional<Action> tau;
  /// If present, these take the place of the model's transitions.
  problem::WeakMoves* weak_moves = nullptr;
  std::uint32_t max_transitions = max_model_size;
};

[[nodiscard]] Reduction apply(const Rules& rules, const Model& model, const Preorder& preorder,
                              Meter& meter);

/// The fewest states under weak simulation, without listing the weak moves between them. It keeps
/// the states that the undominated weak moves reach, and bypasses the others. `model` is a quotient
/// by `preorder`, its weak simulation, and the initial relation must relate all states.
[[nodiscard]] Reduction weak_skeleton(const Model& model, const Preorder& preorder, Action tau,
                                      Meter& meter);

}  // namespace simrel::reduction
