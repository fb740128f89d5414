#include "solvers/sa/entry_index.hpp"

namespace simrel::sa {

void EntryIndex::collect(const Graph& out, const Pair& pair, Interval target,
                         ByAction<Move>& scratch, ByAction<State>& sources,
                         Statistics& statistics) {
  const Partition& partition = pair.partition();
  const auto is_in_target = [&](State state) {
    ++statistics.transitions_scanned;
    const std::uint32_t position = partition.position(state);
    return target.begin <= position && position < target.end;
  };

  // A state that changed its block is in a new one, which is the smaller part of a split. So each
  // state is listed only a logarithmic number of times.
  for (; known_blocks_ < partition.block_count(); ++known_blocks_) {
    const Block block{known_blocks_};
    statistics.work += partition.extent(block).size();
    scratch.clear();
    for (const State state : partition.states(partition.extent(block))) {
      for (const Arc arc : out.of(state)) {
        if (is_in_target(arc.state)) scratch.add(arc.action, {state, arc.state});
      }
    }
    scratch.group();
    for (const Action action : scratch.actions()) {
      const std::span<const Move> moves = scratch.of(action);
      groups_.push_back({block, action, moves_.size(), moves_.size() + moves.size()});
      moves_.insert(moves_.end(), moves.begin(), moves.end());
    }
  }

  // A move that has left its group, at either end, never returns.
  std::size_t kept = 0;
  for (Group group : groups_) {
    for (; group.begin < group.end; ++group.begin) {
      const Move move = moves_[group.begin];
      if (is_in_target(move.to) && partition.block_of(move.from) == group.block &&
          !pair.is_settled(move.from)) {
        sources.add(group.action, move.from);
        groups_[kept++] = group;
        break;
      }
    }
  }
  groups_.resize(kept);
}

}  // namespace simrel::sa
