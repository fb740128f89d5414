#include "engine/successor_search.hpp"

#include <algorithm>

namespace simrel::engine {

bool SuccessorSearch::finds(State state, Action action, Block block, const Row& row) {
  const std::span<const Edge> moves = with_action(out_.of(state), action);
  if (moves.size() == 1) return false;  // The move that was just lost.

  const auto search = [&](std::size_t& next, std::size_t end) {
    for (; next < end; ++next) {
      ++statistics_.transitions_scanned;
      if (row.contains(partition_.position(moves[next].state))) return true;
    }
    return false;
  };
  std::size_t next = 0;
  if (search(next, std::min<std::size_t>(moves.size(), long_search_))) return true;
  if (next == moves.size()) return false;

  const auto first_move = static_cast<std::uint64_t>(moves.data() - out_.edges.data());
  const auto place = places_.try_emplace(first_move << 32U | to_index(block), next).first;
  if (search(place->second, moves.size())) return true;
  places_.erase(place);  // With no successor left to lose, the state is not asked about again.
  return false;
}

}  // namespace simrel::engine
