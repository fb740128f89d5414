// The pairs from which Duplicator wins a simulation game.
#pragma once

#include <cstdint>

#include "base/meter.hpp"
#include "solvers/games/round.hpp"

namespace simrel::games {

struct Rules {
  Condition condition = Condition::direct;
  /// At least 1. Above that, the winning pairs need not be transitive, and some may be missed.
  std::uint32_t lookahead = 1;
  /// Past this much work, the game ends with TooLarge.
  std::uint64_t effort = Meter::unlimited;
};

/// Each round must end in a candidate. `known` has pairs that Duplicator wins for sure; those are
/// not played again. Under the delayed and the fair condition, any mark is a Büchi mark.
[[nodiscard]] PairSet winning_pairs(const Arena& arena, const Candidates& candidates,
                                    const PairSet& known, const Rules& rules, Meter& meter);

}  // namespace simrel::games
