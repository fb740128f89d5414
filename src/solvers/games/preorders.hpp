// Simulations with lookahead. Each call throws Cancelled, or TooLarge if the pairs are too
// many or Rules::effort is spent.
#pragma once

#include <cstdint>

#include "model/transforms/side_by_side.hpp"
#include "solvers/games/game.hpp"

namespace simrel::games {

/// The transitive closure of the pairs that Duplicator wins with lookahead. `simulation` is the
/// model's strong or backward simulation, as the direction says. Takes quadratic time at least.
///
/// Under the direct condition, each run from a state (backward: from an initial state to it) has
/// one for the same word and with marks at least as good from each state above. Under the other
/// two, which are for forward Büchi automata, the languages of the states are included.
[[nodiscard]] Preorder with_lookahead(const Model& model, Direction direction,
                                      const Preorder& simulation, const Rules& rules, Meter& meter);

/// Whether Duplicator wins from each start of the first of two Büchi automata with some start of
/// the second. Then the language of the first lies in that of the second. A limit gives "no".
[[nodiscard]] bool is_fairly_simulated(const SideBySide& both, std::uint32_t first_state_count,
                                       std::uint32_t lookahead, std::uint64_t effort, Meter& meter);

}  // namespace simrel::games
