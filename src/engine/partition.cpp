#include "engine/partition.hpp"

namespace simrel::engine {

Partition::Partition(const ArrayBy<State, Block>& block_of, std::uint32_t block_count)
    : states_(block_of.size()), places_(block_of.size()) {
  blocks_.reserve(block_of.size());  // Costs nothing until it is used.
  blocks_.assign(block_count, Record{{0, 0}, 0});
  for (const Block block : block_of) ++blocks_[block].extent.end;
  std::uint32_t next = 0;
  for (Record& block : blocks_) {
    const std::uint32_t size = block.extent.end;
    block.extent = {next, next};
    next += size;
  }
  for (std::uint32_t index = 0; index < state_count(); ++index) {
    const State state{index};
    const std::uint32_t position = blocks_[block_of[state]].extent.end++;
    states_[position] = state;
    places_[state] = {block_of[state], position};
  }
}

}  // namespace simrel::engine
