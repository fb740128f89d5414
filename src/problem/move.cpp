#include "problem/move.hpp"

#include <algorithm>

namespace simrel::problem {

std::span<Move> distinct(std::span<Move> moves) {
  std::sort(moves.begin(), moves.end());
  std::size_t count = 0;
  for (const Move move : moves) {
    const bool repeats = count > 0 && moves[count - 1].action() == move.action() &&
                         moves[count - 1].target() == move.target();
    if (!repeats) ++count;
    moves[count - 1] = move;
  }
  return moves.first(count);
}

}  // namespace simrel::problem
