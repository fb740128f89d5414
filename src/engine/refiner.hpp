// SA's refinement step.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "engine/by_action.hpp"
#include "engine/engine.hpp"
#include "engine/entry_index.hpp"
#include "engine/graph.hpp"
#include "engine/pair.hpp"
#include "engine/successor_search.hpp"

namespace simrel::engine {

class Refiner {
 public:
  Refiner(Pair& pair, const Adjacency& out, std::uint32_t action_count, const Tuning& tuning,
          Statistics& statistics);

  /// Afterwards, for each action a and each block C with an a-move into what `block` was, the row
  /// of C lies within pre_a of what the row of `block` was.
  void step(Block block);

 private:
  // A block as it was when its step began: the paper's B_prev.
  struct Selected {
    Block block;
    Interval extent;
    BlockRows rows;
    Term row_term;
  };
  struct LargeBlock {
    std::uint64_t scanned = 0;
    std::optional<EntryIndex> index;
  };

  [[nodiscard]] bool prefers_kept_side(const BlockRows& rows) const;
  void step_from_kept(const Selected& selected);
  void step_from_lost(const Selected& selected);

  template <typename Visit>
  void scan(Interval positions, Visit visit);
  void find_entering(Interval extent);
  void find_entering(const Selected& selected, EntryIndex& index);
  [[nodiscard]] EntryIndex* index_for(const Selected& selected);
  void find_sources(Intervals positions);
  void split_by_remove(Action action, const Selected& selected);
  void list_positions(std::span<const Block> blocks);

  Pair& pair_;
  const Partition& partition_;
  const Adjacency& out_;
  Adjacency in_;
  const Tuning& tuning_;
  Statistics& statistics_;
  SuccessorSearch successors_;
  std::unordered_map<Block, LargeBlock> large_blocks_;

  // The state of one step, kept between steps for its memory.
  ByAction<State> entering_;  // States with a move into the selected block.
  ByAction<State> sources_;   // States with a move into the side that is scanned.
  ByAction<EntryIndex::Move> index_scratch_;
  std::vector<Interval> side_;
  std::vector<Interval> positions_;
  std::vector<Interval> removed_;  // Remove, for one action after the other.
  std::vector<std::size_t> removed_starts_;
  std::vector<Block> to_refine_;
  std::vector<bool> is_listed_;  // By state or by block; all false between uses.
};

}  // namespace simrel::engine
