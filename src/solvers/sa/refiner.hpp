// SA's refinement step.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/sa/engine.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/pair.hpp"
#include "solvers/sa/predecessors.hpp"
#include "solvers/sa/successor_search.hpp"
#include "solvers/sa/summaries.hpp"

namespace simrel::sa {

class Refiner {
 public:
  Refiner(Pair& pair, Adjacency out, Adjacency in, std::uint32_t action_count, const Tuning& tuning,
          Statistics& statistics);

  /// Afterwards, for each action a and each block C with an a-move into what `block` was, the row
  /// of C lies within pre_a of what the row of `block` was.
  void step(Block block);

  [[nodiscard]] const Summaries& summaries() const { return summaries_; }

 private:
  // A block as it was when its step began: the paper's B_prev.
  struct Selected {
    Block block;
    Interval extent;
    BlockRows rows;
    NodeId row_node;
  };

  /// If so, cover_ is that of the row, less the block.
  [[nodiscard]] bool chooses_kept_side(const Selected& selected);
  bool cover_row(const Selected& selected, std::size_t limit);
  void step_from_kept(const Selected& selected);
  std::span<const Block> split_by_sources(Action action);
  [[nodiscard]] Intervals summarised_in_rows();
  void summarise_what_is_due(const Row& step_row, std::uint64_t scan_cost);
  /// Returns whether it kept one.
  bool consider_summary(Intervals set);
  void step_from_lost(const Selected& selected);
  void split_by_remove(Action action, const Selected& selected);
  void list_blocks(std::span<const State> states);
  void list_positions(std::span<const Block> blocks, Intervals besides);
  [[nodiscard]] std::uint64_t work_done() const {
    return statistics_.work + statistics_.transitions_scanned;
  }

  Pair& pair_;
  const Partition& partition_;
  const Tuning& tuning_;
  Statistics& statistics_;
  Predecessors predecessors_;
  Summaries summaries_;
  SuccessorSearch successors_;
  std::vector<bool> has_stepped_;       // By block.
  std::size_t spent_on_lost_side_ = 0;  // By first steps, since one last took the kept side.
  std::int64_t credit_ = 0;             // The work that scans have earned for summaries.

  // The state of one step, kept between steps for its memory.
  Cover cover_;
  Intervals summarised_;
  std::vector<Interval> merged_;
  std::vector<Interval> clipped_;
  std::vector<Interval> scratch_;
  std::vector<Interval> step_row_;
  std::vector<std::uint32_t> due_;
  std::vector<Block> blocks_;
  std::vector<State> states_;
  std::vector<Interval> positions_;
  std::vector<Interval> removed_;  // Remove, for one action after the other.
  std::vector<std::size_t> removed_starts_;
  std::vector<bool> is_listed_;  // By state or by block; all false between uses.
};

}  // namespace simrel::sa
