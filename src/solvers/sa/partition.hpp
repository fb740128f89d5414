// The current partition. The states of a block are neighbours in one array, and a block splits in
// place. A set of whole blocks is therefore a set of positions that no later split disturbs.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/array.hpp"
#include "base/intervals.hpp"
#include "simrel/model.hpp"

namespace simrel::sa {

enum class Block : std::uint32_t {};

/// The end of its block at which a marked state gathers.
enum class Toward : bool { front, back };

class Partition {
 public:
  /// The states by position, as yet in no block.
  explicit Partition(Array<State> states) : states_(std::move(states)), places_(states_.size()) {
    blocks_.reserve(states_.size());  // Costs nothing until it is used.
    for (std::uint32_t position = 0; position < state_count(); ++position) {
      places_[states_[position]].position = position;
    }
  }

  /// Gives the states at these positions, of which there must be some, to a new block.
  Block add_block(Interval extent) {
    const Block created = blocks_.next_id();
    blocks_.push_back({extent, 0});
    for (const State state : states(extent)) places_[state].block = created;
    return created;
  }

  [[nodiscard]] std::uint32_t state_count() const {
    return static_cast<std::uint32_t>(states_.size());
  }
  [[nodiscard]] std::uint32_t block_count() const {
    return static_cast<std::uint32_t>(blocks_.size());
  }
  [[nodiscard]] Block block_of(State state) const { return places_[state].block; }
  [[nodiscard]] std::uint32_t position(State state) const { return places_[state].position; }
  [[nodiscard]] Interval extent(Block block) const { return blocks_[block].extent; }
  [[nodiscard]] State state_at(std::uint32_t position) const { return states_[position]; }
  [[nodiscard]] std::span<const State> states(Interval positions) const {
    return {states_.data() + positions.begin, positions.size()};
  }

  /// Makes `list` the positions of these blocks.
  void list_positions(std::span<const Block> blocks, std::vector<Interval>& list) const {
    list.clear();
    for (const Block block : blocks) list.push_back(extent(block));
    if (list.size() > 1) normalise(list);
  }

  /// A hint that the state will soon be marked.
  void prefetch(State state) const { __builtin_prefetch(&places_[state]); }

  /// Marks a state for the next split. Marking it again does nothing.
  template <Toward toward>
  void mark(State state) {
    Place& place = places_[state];
    Record& block = blocks_[place.block];
    if (block.marked == block.extent.size()) return;
    constexpr bool to_back = toward == Toward::back;
    const std::uint32_t free =
        to_back ? block.extent.end - 1 - block.marked : block.extent.begin + block.marked;
    if (to_back ? place.position > free : place.position < free) return;
    if (block.marked++ == 0) touched_.push_back(place.block);
    if (place.position == free) return;
    const State displaced = std::exchange(states_[free], state);
    states_[place.position] = displaced;
    places_[displaced].position = std::exchange(place.position, free);
  }

  /// Marks the whole of each block that has a marked state and lies in `positions`.
  void complete_marks(Intervals positions) {
    for (const Block block : touched_) {
      Record& record = blocks_[block];
      if (contains(positions, record.extent.begin)) record.marked = record.extent.size();
    }
  }

  /// The number of blocks with a marked state.
  [[nodiscard]] std::size_t touched_count() const { return touched_.size(); }

  /// Parts the marked states from the others, and returns their blocks in the order of their first
  /// marks. The smaller part of a block is the new one, and on_split(old, new) hears of it.
  template <Toward toward, typename OnSplit>
  std::span<const Block> split(OnSplit on_split) {
    for (Block& block : touched_) {
      const auto [begin, end] = blocks_[block].extent;
      const std::uint32_t count = std::exchange(blocks_[block].marked, 0);
      if (count == end - begin) continue;
      const std::uint32_t cut = toward == Toward::back ? end - count : begin + count;
      Interval marked{begin, cut};
      Interval rest{cut, end};
      if (toward == Toward::back) std::swap(marked, rest);

      const bool marked_is_new = marked.size() <= rest.size();
      const Block created = add_block(marked_is_new ? marked : rest);
      blocks_[block].extent = marked_is_new ? rest : marked;
      on_split(block, created);
      if (marked_is_new) block = created;
    }
    marked_blocks_.swap(touched_);
    touched_.clear();
    return marked_blocks_;
  }

 private:
  struct Place {
    Block block;
    std::uint32_t position;
  };
  struct Record {
    Interval extent;
    std::uint32_t marked;
  };

  Array<State> states_;
  ArrayBy<State, Place> places_;
  ArrayBy<Block, Record> blocks_;
  std::vector<Block> touched_;
  std::vector<Block> marked_blocks_;
};

}  // namespace simrel::sa
