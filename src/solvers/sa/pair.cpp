#include "solvers/sa/pair.hpp"

#include <algorithm>
#include <utility>

namespace simrel::sa {

Pair::Pair(const detail::PreorderLayout& initial, EnabledOrder enabled, std::uint32_t action_count,
           const Settings& settings, std::uint64_t& work)
    : enabled_(std::move(enabled)),
      tuning_(settings.tuning),
      work_(work),
      algebra_(settings.tuning.leaf_intervals, work),
      partition_(enabled_.take_first_partition()),
      settled_(partition_.state_count()),
      pending_(partition_.state_count()) {
  if (settings.record_derivation) recorder_.emplace(action_count);
  rows_.reserve(partition_.state_count());
  uncut_.reserve(partition_.state_count());

  // The families of each initial class are neighbours, in the order of the ranks.
  std::vector<std::uint32_t> rank_starts(initial.rank_count() + 1);
  for (std::uint32_t index = 0; index < enabled_.family_count(); ++index) {
    rank_starts[enabled_.initial_rank(Family{index}) + 1] = enabled_.extent(Family{index}).end;
  }

  // Where all states of a row enable the same actions, it is as if each block had had a step that
  // saw all states in its row.
  const bool is_uniform = settings.enabled == Enabled::same || enabled_.is_uniform();
  const Row seen = is_uniform ? Row({0, partition_.state_count()}) : Row();
  Row row;
  NodeId term{};
  for (std::uint32_t index = 0; index < enabled_.family_count(); ++index) {
    const Family family{index};
    const std::uint32_t rank = enabled_.initial_rank(family);
    if (enabled_.extent(family).begin == rank_starts[rank]) {
      scratch_.clear();
      for (const Interval ranks : initial.row(rank)) {
        scratch_.push_back({rank_starts[ranks.begin], rank_starts[ranks.end]});
      }
      row = algebra_.make(scratch_);
      if (recorder_) term = recorder_->initial_row(partition_.state_at(rank_starts[rank]));
    }
    rows_.push_back({Row(), seen});
    uncut_.push_back(is_uniform ? no_family : family);
    if (recorder_) recorder_->add_block(term);
    set_row(Block{index}, row);
  }
}

bool Pair::awaits_cut(Block block) const {
  return rows_[block].row.size() > tuning_.small_row && uncut_[block] != no_family;
}

// A row that awaits its cut goes by a guess at what will be left of it, but after those that are
// known to be small.
void Pair::schedule(Block block) {
  const BlockRows& own = rows_[block];
  if (own.row.same_as(own.seen)) return;
  std::uint32_t size = own.row.size();
  if (awaits_cut(block)) {
    size = std::min(size, tuning_.small_row + enabled_.estimate(uncut_[block]));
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

void Pair::refine(std::span<const Block> blocks, const Splitter& splitter) {
  const auto cut = [&](const Row& row) {
    return splitter.side == Side::kept ? algebra_.intersection(row, splitter.positions)
                                       : algebra_.difference(row, splitter.positions);
  };
  const bool may_share = blocks.size() > 1;
  if (may_share) memo_.reset(blocks.size());
  for (const Block block : blocks) {
    const Row& before = rows_[block].row;
    Row after = may_share ? memo_.apply(before, cut) : cut(before);
    if (after.same_as(before)) continue;
    set_row(block, std::move(after));
    if (recorder_) recorder_->refine(block, recorder_->diamond(splitter.action, splitter.row_node));
  }
  work_ += blocks.size();
}

// Gives up where the cut would cost more than the step that it is meant to shorten.
void Pair::cut_by_enabled_actions(Block block) {
  const Family family = std::exchange(uncut_[block], no_family);
  const Row& before = rows_[block].row;
  const std::size_t cost = enabled_.candidates(family).size();
  if (cost == 0 || cost > std::uint64_t{tuning_.enabled_order_effort} * before.size()) return;

  scratch_.clear();
  enabled_.append_above(family, scratch_, work_);
  Row after = algebra_.intersection(before, scratch_);
  if (after.same_as(before)) return;
  set_row(block, std::move(after));
  if (!recorder_) return;
  for (const Action action : enabled_.actions(family)) {
    recorder_->refine(block, recorder_->diamond(action, recorder_->everything()));
  }
}

std::optional<Block> Pair::next_block() {
  for (;;) {
    const std::optional<Block> block = pending_.take();
    if (!block || !awaits_cut(*block)) return block;
    cut_by_enabled_actions(*block);
    schedule(*block);
  }
}

BlockRows Pair::begin_step(Block block) {
  BlockRows& own = rows_[block];
  return {own.row, std::exchange(own.seen, own.row)};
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
  std::vector<Interval> row;
  for (const Block block : by_rank) {
    row.clear();
    rows_[block].row.append_to(row);
    for (const Interval each : row) layout.extend_row({rank_at[each.begin], rank_at[each.end]});
    layout.end_row();
  }
  return layout;
}

Derivation Pair::derivation() && {
  return recorder_ ? std::move(*recorder_).finish(partition_) : Derivation{};
}

}  // namespace simrel::sa
