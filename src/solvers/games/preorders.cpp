#include "solvers/games/preorders.hpp"

#include <algorithm>

namespace simrel::games {

Preorder with_lookahead(const Model& model, Direction direction, const Preorder& simulation,
                        const Rules& rules, Meter& meter) {
  const Arena arena(model, direction);
  const Interval states{0, model.state_count()};
  const Candidates candidates = pairs_by_traces(arena, states, states, meter);
  return candidates.closure_of(
      winning_pairs(arena, candidates, candidates.among(simulation, meter), rules, meter), meter);
}

bool is_fairly_simulated(const SideBySide& both, std::uint32_t first_state_count,
                         std::uint32_t lookahead, std::uint64_t effort, Meter& meter) {
  const Interval lowers{0, first_state_count};
  const Interval uppers{first_state_count, both.model.state_count()};
  if (std::uint64_t{lowers.size()} * uppers.size() > effort) return false;
  const Arena arena(both.model);
  try {
    const Candidates candidates = pairs_by_traces(arena, lowers, uppers, meter);
    const auto relates_starts = [&](const PairSet& set) {
      return std::ranges::all_of(both.first_starts, [&](State lower) {
        return std::ranges::any_of(both.second_starts, [&](State upper) {
          return set.contains(candidates.slot(lower, upper));
        });
      });
    };
    return relates_starts(candidates.all()) &&
           relates_starts(winning_pairs(arena, candidates, candidates.none(),
                                        {Condition::fair, lookahead, effort}, meter));
  } catch (const TooLarge&) {
    return false;
  }
}

}  // namespace simrel::games
