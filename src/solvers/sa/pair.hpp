// The partition-relation pair that SA refines, and the two ways in which it changes: a block
// splits, or a row shrinks.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "model/preorder_layout.hpp"
#include "solvers/sa/enabled_order.hpp"
#include "solvers/sa/engine.hpp"
#include "solvers/sa/partition.hpp"
#include "solvers/sa/recorder.hpp"
#include "solvers/sa/row.hpp"
#include "solvers/sa/row_memo.hpp"
#include "solvers/sa/worklist.hpp"

namespace simrel::sa {

struct BlockRows {
  /// The states that may still simulate the block's: the paper's ∪Rel(B).
  Row row;
  /// The row at the last step on this block or on one that it was split from; empty before that.
  Row seen;
};

/// A set of predecessors, pre_action(row of a block), by which rows are refined.
struct Splitter {
  Action action;
  /// The term of that row, if a derivation is recorded.
  NodeId row_node;
  /// `positions` is the set itself with Side::kept, and what has left it with Side::lost.
  Side side;
  Intervals positions;
};

class Pair {
 public:
  Pair(const detail::PreorderLayout& initial, EnabledOrder enabled, std::uint32_t action_count,
       const Settings& settings, std::uint64_t& work);

  [[nodiscard]] const Partition& partition() const { return partition_; }
  [[nodiscard]] const BlockRows& rows(Block block) const { return rows_[block]; }
  [[nodiscard]] const Worklist& pending() const { return pending_; }
  [[nodiscard]] NodeId row_node(Block block) const {
    return recorder_ ? recorder_->row(block) : NodeId{};
  }
  /// A state is settled once nothing else is in its row. No step can change that row.
  [[nodiscard]] bool is_settled(State state) const { return settled_[to_index(state)]; }

  /// The next block whose row differs from what its last step saw.
  [[nodiscard]] std::optional<Block> next_block();
  /// Notes that a step sees the block's row now, and returns the rows as they were.
  [[nodiscard]] BlockRows begin_step(Block block);
  void append_lost(const BlockRows& rows, std::vector<Interval>& list) {
    algebra_.append_lost(rows.seen, rows.row, list);
  }

  template <Toward toward>
  void mark(std::span<const State> states) {
    for (std::size_t index = 0; index < states.size(); ++index) {
      if (index + 8 < states.size()) partition_.prefetch(states[index + 8]);
      partition_.mark<toward>(states[index]);
    }
  }
  void complete_marks(Intervals positions) { partition_.complete_marks(positions); }
  /// Splits by the marked states, and returns their blocks as Partition::split() does.
  template <Toward toward>
  std::span<const Block> split() {
    return partition_.split<toward>([this](Block old, Block created) { inherit(old, created); });
  }

  /// Whether the block's row holds more than the block.
  [[nodiscard]] bool has_others_in_row(Block block) const {
    return rows_[block].row.size() != partition_.extent(block).size();
  }
  /// Cuts the rows of the blocks, which lie in the splitter's set, down to that set.
  void refine(std::span<const Block> blocks, const Splitter& splitter);

  /// For when no block is pending.
  [[nodiscard]] detail::PreorderLayout layout() const;
  [[nodiscard]] Derivation derivation() &&;

 private:
  void inherit(Block old, Block created);
  void set_row(Block block, Row row);
  void schedule(Block block);
  [[nodiscard]] bool awaits_cut(Block block) const;
  void cut_by_enabled_actions(Block block);

  static constexpr Family no_family{std::numeric_limits<std::uint32_t>::max()};

  EnabledOrder enabled_;
  const Tuning& tuning_;
  std::uint64_t& work_;
  RowAlgebra algebra_;
  RowMemo memo_;
  Partition partition_;
  ArrayBy<Block, BlockRows> rows_;
  // The block's family, until its row is cut down by enabled actions.
  ArrayBy<Block, Family> uncut_;
  std::vector<bool> settled_;
  Worklist pending_;
  std::optional<Recorder> recorder_;
  std::vector<Interval> scratch_;
};

}  // namespace simrel::sa
