// SA's refinement step.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/engine.hpp"
#include "engine/graph.hpp"
#include "engine/pair.hpp"
#include "engine/predecessors.hpp"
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

  [[nodiscard]] bool prefers_kept_side(const BlockRows& rows) const;
  void step_from_kept(const Selected& selected);
  void step_from_lost(const Selected& selected);
  void split_by_remove(Action action, const Selected& selected);
  void list_blocks(std::span<const State> states);
  void list_positions(std::span<const Block> blocks);

  Pair& pair_;
  const Partition& partition_;
  Side side_;
  Statistics& statistics_;
  Predecessors predecessors_;
  SuccessorSearch successors_;

  // The state of one step, kept between steps for its memory.
  std::vector<Block> blocks_;
  std::vector<State> states_;
  std::vector<Interval> positions_;
  std::vector<Interval> removed_;  // Remove, for one action after the other.
  std::vector<std::size_t> removed_starts_;
  std::vector<bool> is_listed_;  // By state or by block; all false between uses.
};

}  // namespace simrel::engine
