#include "solvers/paths/sweeps.hpp"

#include <utility>

#include "base/graph.hpp"

namespace simrel::paths {

Sweeps::Sweeps(const Lists<problem::Move>& moves)
    : predecessors_(moves.size(),
                    [&](const auto& add) {
                      for (std::uint32_t from = 0; from < moves.size(); ++from) {
                        for (const problem::Move move : moves.of(from)) add(move.target(), from);
                      }
                    }),
      state_at_turn_(post_order(moves, [](problem::Move move) { return move.target(); })),
      turn_of_state_(moves.size()),
      is_waiting_(moves.size()) {
  for (std::uint32_t turn = 0; turn < moves.size(); ++turn)
    turn_of_state_[state_at_turn_[turn]] = turn;
}

void Sweeps::add(std::uint32_t state) {
  if (is_waiting_[state]) return;
  is_waiting_[state] = true;
  (turn_of_state_[state] >= turn_ ? this_sweep_ : next_sweep_).push(turn_of_state_[state]);
}

void Sweeps::add_predecessors(std::uint32_t state) {
  for (const std::uint32_t source : predecessors_.of(state)) add(source);
}

std::optional<std::uint32_t> Sweeps::next() {
  if (this_sweep_.empty()) std::swap(this_sweep_, next_sweep_);
  if (this_sweep_.empty()) return std::nullopt;
  const std::uint32_t state = state_at_turn_[this_sweep_.top()];
  turn_ = this_sweep_.top() + 1;
  this_sweep_.pop();
  is_waiting_[state] = false;
  return state;
}

}  // namespace simrel::paths
