#include "solvers/sa/successor_search.hpp"

#include <utility>

namespace simrel::sa {

// A move with no alternative by its action needs no search, so it is not kept.
SuccessorSearch::SuccessorSearch(Graph out, const Partition& partition, Context& context)
    : choices_(std::move(out)), partition_(partition), context_(context) {
  context.meter.add(size_of_pass(choices_));
  choices_.keep_if([](std::span<const Arc> arcs, std::size_t index) {
    const auto is_alike = [&](std::size_t other) {
      return arcs[other].action == arcs[index].action;
    };
    return (index > 0 && is_alike(index - 1)) || (index + 1 < arcs.size() && is_alike(index + 1));
  });
}

bool SuccessorSearch::finds(State state, Action action, Block block, const Row& row) {
  const std::span<const Arc> moves = from_action(choices_.of(state), action);
  const auto is_move = [&](std::size_t index) {
    return index < moves.size() && moves[index].action == action;
  };

  const auto search = [&](std::size_t& next, std::size_t end) {
    for (; next < end && is_move(next); ++next) {
      ++context_.statistics.transitions_scanned;
      if (row.contains(partition_.position(moves[next].state))) return true;
    }
    return false;
  };
  std::size_t next = 0;
  if (search(next, context_.tuning.long_search)) return true;
  if (!is_move(next)) return false;

  const auto first_move = static_cast<std::uint64_t>(moves.data() - choices_.of(0).data());
  const auto place = places_.try_emplace(first_move << 32U | to_index(block), next).first;
  if (search(place->second, moves.size())) return true;
  places_.erase(place);  // With no successor left to lose, the state is not asked about again.
  return false;
}

}  // namespace simrel::sa
