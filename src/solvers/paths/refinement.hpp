// The simulations whose answers are paths of internal moves, found without listing those paths.
//
// As in SA, row(s) holds the states that may still simulate s, and a step cuts it down to those
// that can answer one move of s. It is slower than SA by the state, but needs no weak moves, and
// can go on from SA's answer.
#pragma once

#include <cstdint>
#include <span>
#include "solvers/problem/problem.hpp"
#include "solvers/sa/derivation.hpp"

namespace simrel::paths {

enum class Rule : std::uint8_t {
  /// An answer is tau* a tau*.
  weak,
  /// An answer is tau* a, and stays in the row until its last move.
  branching,
  /// As weak; and each state of row(s) reaches one whose own row holds s.
  coupled,
};

/// The model must have no marks on transitions.
struct Game {
  const problem::Problem& problem;
  Action tau;
  Rule rule;
  Meter& meter;
};

/// The greatest relation that obeys the rule.
[[nodiscard]] Solution solve(const Game& game);

/// The same, given a weak simulation preorder that contains it.
[[nodiscard]] Solution solve_within(const Game& game, const Preorder& weak);

/// As solve(), with a formula for each row.
[[nodiscard]] sa::Outcome derive(const Game& game);

/// Runs until none of `uppers` is left in the row of `lower`.
[[nodiscard]] problem::History history(const Game& game, State lower,
                                       std::span<const State> uppers);

}  // namespace simrel::paths
