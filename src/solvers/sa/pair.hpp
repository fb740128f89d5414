// The partition-relation pair that SA refines, and the two ways in which it changes: a block
// splits, or a row shrinks.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/numbering.hpp"
#include "solvers/sa/enabled_order.hpp"
#include "solvers/sa/recorder.hpp"
#include "solvers/sa/row.hpp"
#include "solvers/sa/worklist.hpp"

namespace simrel::sa {

struct BlockRows {
  /// The states that may still simulate the block's: the paper's ∪Rel(B).
  Row row;
  /// The row at the last step on this block or on one that it was split from; empty before that.
  Row seen;
};

/// A block as it was when its step began: the paper's B_prev.
struct Selected {
  Block block;
  Interval extent;
  BlockRows rows;
  /// The formula of its row, if a derivation is recorded.
  NodeId row_node;
};

/// A set of predecessors, pre_action(row of a block), by which rows are refined.
struct Splitter {
  Action action;
  NodeId row_node;
  /// `positions` is the set itself with Side::kept, and what has left it with Side::lost.
  Side side;
  Intervals positions;
  /// With Side::kept, a further part of the set.
  Intervals cached = {};
};

class Pair {
 public:
  Pair(const detail::PreorderLayout& initial, EnabledOrder enabled, Context& context);

  [[nodiscard]] const Partition& partition() const { return partition_; }
  [[nodiscard]] const BlockRows& rows(Block block) const { return rows_[block]; }
  [[nodiscard]] const Worklist& pending() const { return pending_; }
  /// A state is settled once nothing else is in its row. No step can change that row.
  [[nodiscard]] bool is_settled(State state) const { return settled_[to_index(state)]; }

  /// Whether each block's row is what its last step saw.
  [[nodiscard]] bool is_stable() const { return pending_.size() == 0; }
  [[nodiscard]] Progress progress() const {
    return {context_.statistics.steps, partition_.block_count(), pending_.size()};
  }

  /// The next block whose row is not, of which there must be one.
  [[nodiscard]] Block next_block();
  /// Notes that a step sees the block's row now.
  [[nodiscard]] Selected begin_step(Block block);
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
  /// Splits by the marked states, and returns their blocks as Partition::split() does. The blocks
  /// in `whole` are left whole.
  template <Toward toward>
  std::span<const Block> split(Intervals whole = {}) {
    if (!whole.empty()) partition_.complete_marks(whole);
    return partition_.split<toward>([this](Block old, Block created) { inherit(old, created); });
  }

  /// Whether the block's row holds more than the block.
  [[nodiscard]] bool has_others_in_row(Block block) const {
    return rows_[block].row.size() != partition_.extent(block).size();
  }
  /// Cuts the rows of the blocks, which lie in the splitter's set, down to that set.
  void refine(std::span<const Block> blocks, const Splitter& splitter);

  /// For a stable pair.
  [[nodiscard]] detail::PreorderLayout layout() const;
  [[nodiscard]] Derivation take_derivation() {
    return recorder_ ? std::move(*recorder_).finish(partition_) : Derivation{};
  }

 private:
  void inherit(Block old, Block created);
  void set_row(Block block, Row row);
  void schedule(Block block);
  [[nodiscard]] bool awaits_cut(Block block) const;
  void cut_by_enabled_actions(Block block);

  static constexpr FirstBlock already_cut{UINT32_MAX};

  EnabledOrder enabled_;
  Context& context_;
  RowAlgebra algebra_;
  Partition partition_;
  ArrayBy<Block, BlockRows> rows_;
  // The block's first block, until its row is cut down by enabled actions.
  ArrayBy<Block, FirstBlock> uncut_;
  std::vector<bool> settled_;
  Worklist pending_;
  std::optional<Recorder> recorder_;
  std::vector<Interval> scratch_;
  // The distinct rows of one refine(), before and after. Holding a row keeps its address its own.
  std::vector<std::pair<Row, Row>> refined_;
  Numbering numbering_;  // Of refined_.
};

}  // namespace simrel::sa
