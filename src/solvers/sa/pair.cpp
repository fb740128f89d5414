#include "solvers/sa/pair.hpp"

#include <algorithm>
#include <utility>

namespace simrel::sa {

Pair::Pair(const detail::PreorderLayout& initial, EnabledOrder enabled, Context& context)
    : enabled_(std::move(enabled)),
      context_(context),
      algebra_(context.tuning.leaf_intervals, context.statistics.work),
      partition_(enabled_.take_first_partition()),
      settled_(partition_.state_count()),
      pending_(partition_.state_count()) {
  if (context.record_derivation) recorder_.emplace(context.action_count);
  rows_.reserve(partition_.state_count());
  uncut_.reserve(partition_.state_count());

  // The first blocks of each initial class are neighbours, in the order of the ranks.
  std::vector<std::uint32_t> rank_starts(initial.rank_count() + 1);
  for (std::uint32_t index = 0; index < enabled_.count(); ++index) {
    rank_starts[enabled_.initial_rank(FirstBlock{index}) + 1] = partition_.extent(Block{index}).end;
  }

  // Where all states of a row enable the same actions, it is as if each block had had a step that
  // saw all states in its row.
  const bool is_uniform = context.enabled == Enabled::same || enabled_.is_uniform();
  const Row seen = is_uniform ? Row({0, partition_.state_count()}) : Row();
  Row row;
  NodeId formula{};
  for (std::uint32_t index = 0; index < enabled_.count(); ++index) {
    const FirstBlock first{index};
    const std::uint32_t rank = enabled_.initial_rank(first);
    if (partition_.extent(Block{index}).begin == rank_starts[rank]) {
      scratch_.clear();
      for (const Interval ranks : initial.row(rank)) {
        scratch_.push_back({rank_starts[ranks.begin], rank_starts[ranks.end]});
      }
      row = algebra_.make(scratch_);
      context.charge();
      if (recorder_) formula = recorder_->initial_row(partition_.state_at(rank_starts[rank]));
    }
    rows_.push_back({Row(), seen});
    uncut_.push_back(is_uniform ? already_cut : first);
    if (recorder_) recorder_->add_block(formula);
    set_row(Block{index}, row);
  }
  context.meter.add(partition_.state_count(), progress());
  context.meter.report();
}

bool Pair::awaits_cut(Block block) const {
  return rows_[block].row.size() > context_.tuning.small_row && uncut_[block] != already_cut;
}

// A row that awaits its cut goes by a guess at what will be left of it, but after those that are
// known to be small.
void Pair::schedule(Block block) {
  const BlockRows& own = rows_[block];
  if (own.row.same_as(own.seen)) return;
  std::uint32_t size = own.row.size();
  if (awaits_cut(block)) {
    size = std::min(size, context_.tuning.small_row + enabled_.estimate(uncut_[block]));
  }
  pending_.add(block, size);
}

void Pair::inherit(Block old, Block created) {
  rows_.push_back(rows_[old]);
  uncut_.push_back(uncut_[old]);
  if (recorder_) recorder_->add_block(recorder_->row(old));
  schedule(created);
}

void Pair::set_row(Block block, Row row) {
  if (row.size() == 1)
    settled_[to_index(partition_.state_at(partition_.extent(block).begin))] = true;
  rows_[block].row = std::move(row);
  schedule(block);
}

// Blocks that share a row share the result, and its cost.
void Pair::refine(std::span<const Block> blocks, const Splitter& splitter) {
  const auto cut = [&](const Row& row) {
    return splitter.side == Side::kept
               ? algebra_.intersection(row, splitter.positions, splitter.cached)
               : algebra_.difference(row, splitter.positions);
  };
  const auto cut_once = [&](const Row& row) {
    const auto [number, is_new] =
        numbering_.insert(scramble(row.identity()),
                          [&](std::uint32_t known) { return refined_[known].first.same_as(row); });
    if (is_new) refined_.emplace_back(row, cut(row));
    return refined_[number].second;
  };
  if (blocks.size() > 1) numbering_.reset(blocks.size());
  for (const Block block : blocks) {
    const Row& before = rows_[block].row;
    Row after = blocks.size() > 1 ? cut_once(before) : cut(before);
    if (after.same_as(before)) continue;
    set_row(block, std::move(after));
    if (recorder_) recorder_->refine(block, recorder_->diamond(splitter.action, splitter.row_node));
  }
  refined_.clear();
  context_.statistics.work += blocks.size();
}

// Gives up where the cut would cost more than the step that it is meant to shorten.
void Pair::cut_by_enabled_actions(Block block) {
  const FirstBlock first = std::exchange(uncut_[block], already_cut);
  const Row& before = rows_[block].row;
  const std::uint64_t limit = std::uint64_t{context_.tuning.enabled_order_effort} * before.size();
  scratch_.clear();
  if (!enabled_.append_above(first, limit, scratch_, context_.statistics.work)) return;
  Row after = algebra_.intersection(before, scratch_);
  if (after.same_as(before)) return;
  set_row(block, std::move(after));
  if (!recorder_) return;
  for (const Action action : enabled_.actions(first)) {
    recorder_->refine(block, recorder_->diamond(action, recorder_->everything()));
  }
}

// A block that awaits its cut has had no step, so it is still pending after the cut.
Block Pair::next_block() {
  for (;;) {
    const Block block = pending_.take();
    if (!awaits_cut(block)) return block;
    cut_by_enabled_actions(block);
    schedule(block);
    context_.charge();
  }
}

Selected Pair::begin_step(Block block) {
  BlockRows& own = rows_[block];
  const NodeId row_node = recorder_ ? recorder_->row(block) : NodeId{};
  return {block, partition_.extent(block), {own.row, std::exchange(own.seen, own.row)}, row_node};
}

// Every split puts the part that may simulate the other behind it, so the blocks already stand in
// an order that can serve as their ranks.
detail::PreorderLayout Pair::layout() const {
  detail::PreorderLayout layout;
  layout.rank_of_state.resize(partition_.state_count());
  Array<std::uint32_t> rank_at(std::size_t{partition_.state_count()} + 1);
  Array<Block> by_rank;
  by_rank.reserve(partition_.block_count());
  for (std::uint32_t position = 0; position < partition_.state_count(); ++position) {
    const State state = partition_.state_at(position);
    const Block block = partition_.block_of(state);
    if (by_rank.empty() || by_rank.back() != block) by_rank.push_back(block);
    rank_at[position] = static_cast<std::uint32_t>(by_rank.size() - 1);
    layout.rank_of_state[to_index(state)] = rank_at[position];
  }
  rank_at.back() = partition_.block_count();

  layout.row_starts.reserve(by_rank.size() + 1);
  std::size_t intervals = 0;
  for (const BlockRows& each : rows_) intervals += each.row.interval_count();
  layout.intervals.reserve(intervals);
  std::vector<Interval> storage;
  for (const Block block : by_rank) {
    const Intervals row = rows_[block].row.intervals(storage);
    context_.meter.add(row.size());
    for (const Interval each : row) layout.extend_row({rank_at[each.begin], rank_at[each.end]});
    layout.end_row();
  }
  return layout;
}

}  // namespace simrel::sa
