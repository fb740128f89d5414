#include "solvers/sa/successor_search.hpp"

namespace simrel::sa {

bool SuccessorSearch::finds(State state, Action action, Block block, const Row& row) {
  const std::span<const Arc> moves = from_action(choices_.of(state), action);
  const auto is_move = [&](std::size_t index) {
    return index < moves.size() && moves[index].action == action;
  };

  const auto search = [&](std::size_t& next, std::size_t end) {
    for (; next < end && is_move(next); ++next) {
      ++statistics_.transitions_scanned;
      if (row.contains(partition_.position(moves[next].state))) return true;
    }
    return false;
  };
  std::size_t next = 0;
  if (search(next, long_search_)) return true;
  if (!is_move(next)) return false;

  const auto first_move = static_cast<std::uint64_t>(moves.data() - choices_.edges.data());
  const auto place = places_.try_emplace(first_move << 32U | to_index(block), next).first;
  if (search(place->second, moves.size())) return true;
  places_.erase(place);  // With no successor left to lose, the state is not asked about again.
  return false;
}

}  // namespace simrel::sa
