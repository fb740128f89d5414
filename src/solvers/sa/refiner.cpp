#include "solvers/sa/refiner.hpp"

#include <algorithm>
#include <utility>

namespace simrel::sa {

Refiner::Refiner(Pair& pair, Adjacency out, Adjacency in, std::uint32_t action_count,
                 const Tuning& tuning, Statistics& statistics)
    : pair_(pair),
      partition_(pair.partition()),
      tuning_(tuning),
      statistics_(statistics),
      predecessors_(pair, std::move(in), action_count, tuning, statistics),
      summaries_(out.state_count(), out.state_count() + out.edges.size(), tuning, statistics.work),
      successors_(std::move(out), partition_, tuning.long_search, statistics),
      has_stepped_(partition_.state_count()),
      is_listed_(partition_.state_count()) {}

void Refiner::step(Block block) {
  const Selected selected{block, partition_.extent(block), pair_.begin_step(block),
                          pair_.row_node(block)};
  ++statistics_.steps;
  if (chooses_kept_side(selected)) {
    ++statistics_.kept_side_steps;
    step_from_kept(selected);
  } else {
    ++statistics_.lost_side_steps;
    step_from_lost(selected);
  }
}

// A transition costs about twice as much on the lost side, which must search for successors.
//
// In a block's own first step, summaries may tip the balance, and so may what such steps have spent
// on the lost side, which makes no summaries. That keeps the time bound: a new block is the smaller
// part of a split, so a state is in few of them.
bool Refiner::chooses_kept_side(const Selected& selected) {
  const auto& [row, seen] = selected.rows;
  const bool is_first = !has_stepped_[to_index(selected.block)];
  has_stepped_[to_index(selected.block)] = true;
  const std::size_t lost_cost = 2 * std::size_t{seen.size() - row.size()};
  if (seen.empty() || tuning_.side == Side::kept ||
      (tuning_.side == Side::smaller && row.size() <= lost_cost + 1)) {
    return cover_row(selected, row.size());
  }
  if (tuning_.side == Side::lost || !is_first || row.interval_count() > lost_cost) return false;

  const std::size_t limit = lost_cost + spent_on_lost_side_ / 4;
  const bool is_cheap =
      cover_row(selected, limit) &&
      selected.extent.size() + size_of(cover_.rest) + cover_.summarised() <= limit;
  spent_on_lost_side_ = is_cheap ? 0 : spent_on_lost_side_ + lost_cost;
  return is_cheap;
}

bool Refiner::cover_row(const Selected& selected, std::size_t limit) {
  scratch_.clear();
  selected.rows.row.append_to(scratch_);
  positions_.clear();
  append_difference(scratch_, {&selected.extent, 1}, positions_);
  return summaries_.cover(positions_, limit, cover_);
}

// BasicSA's step: split by S = pre_a(row), and intersect the entering blocks' rows with S.
void Refiner::step_from_kept(const Selected& selected) {
  predecessors_.scan_entering(selected.extent);
  if (predecessors_.entering().actions().empty()) return;
  const std::uint64_t before = work_done();
  predecessors_.scan_kept(cover_.rest);
  const std::uint64_t cost = work_done() - before;

  for (const Action action : predecessors_.entering().actions()) {
    pair_.mark<Toward::back>(predecessors_.entering().of(action));
    const std::size_t entering_blocks = partition_.touched_count();
    const std::span<const Block> inside = split_by_sources(action);

    // Any row of a block in S may be cut down to S. That pays where it halves a row that has yet to
    // be scanned.
    const std::size_t most = predecessors_.entering().of(action).size() +
                             predecessors_.sources().of(action).size() +
                             cover_.predecessor_count(action);
    blocks_.clear();
    for (const Block block : inside.first(entering_blocks)) {
      if (pair_.has_others_in_row(block)) blocks_.push_back(block);
    }
    for (const Block block : inside.subspan(entering_blocks)) {
      if (pair_.pending().waits_with_more_than(block, 2 * most)) blocks_.push_back(block);
    }
    if (blocks_.empty()) continue;
    list_positions(inside, summarised_in_rows());
    pair_.refine(blocks_, {action, selected.row_node, Side::kept, positions_});
  }
  if (cost >= tuning_.dear_scan) summarise_what_is_due(selected.rows.row, cost);
}

// Splits by the marked states, the sources and the predecessors in the summaries of the cover. No
// block lies across the edge of the last, so they need no marks, and are left in summarised_.
std::span<const Block> Refiner::split_by_sources(Action action) {
  pair_.mark<Toward::back>(predecessors_.sources().of(action));
  summarised_ = {};
  if (!cover_.summaries.empty()) {
    summarised_ = cover_.predecessors(action, merged_);
    if (cover_.summaries.size() > 1) statistics_.work += summarised_.size();
    pair_.complete_marks(summarised_);
  }
  return pair_.split<Toward::back>();
}

// At least the part of summarised_ that lies in the rows of blocks_, which may be far shorter.
Intervals Refiner::summarised_in_rows() {
  std::size_t intervals = 0;
  for (const Block block : blocks_) {
    if (4 * intervals >= summarised_.size()) break;
    intervals += pair_.rows(block).row.interval_count();
  }
  if (4 * intervals >= summarised_.size()) return summarised_;
  clipped_.clear();
  for (const Block block : blocks_) {
    scratch_.clear();
    pair_.rows(block).row.append_to(scratch_);
    positions_.clear();
    append_intersection(scratch_, summarised_, positions_);
    clipped_.insert(clipped_.end(), positions_.begin(), positions_.end());
  }
  normalise(clipped_);
  return clipped_;
}

// From the top down, so that each summary can build on those inside it. A block's own row may be
// slow to shrink, as that of a universal state is, so only its part of the step's row is taken.
// Scans pay for the summaries, and three times over for attempts that come to nothing.
void Refiner::summarise_what_is_due(const Row& step_row, std::uint64_t scan_cost) {
  credit_ += static_cast<std::int64_t>(scan_cost);
  due_.clear();
  summaries_.count_scan(cover_.rest, due_);
  step_row_.clear();
  if (!due_.empty()) step_row.append_to(step_row_);
  for (; !due_.empty() && credit_ > 0; due_.pop_back()) {
    const std::uint32_t start = due_.back();
    const Block block = partition_.block_of(partition_.state_at(start));
    if (partition_.extent(block).begin != start) continue;
    const std::uint64_t before = work_done();
    const bool is_kept =
        consider_summary(summaries_.new_set(start, pair_.rows(block).row, step_row_));
    credit_ -= static_cast<std::int64_t>(work_done() - before) * (is_kept ? 1 : 3);
  }
}

// The set is closed upwards, so a split by its predecessors parts no equivalent states.
bool Refiner::consider_summary(Intervals set) {
  summaries_.cover(set, max_model_size, cover_);
  std::size_t weight = predecessors_.weight(cover_.rest);
  if (weight == 0 || weight < tuning_.dear_scan + cover_.summarised()) return false;
  for (const Summary* const part : cover_.summaries) weight += part->weight();
  if (weight < tuning_.summary_gain * set.size()) return false;

  predecessors_.scan_all(cover_.rest);
  const std::span<const Action> scanned = predecessors_.sources().actions();
  std::vector<Action> actions(scanned.begin(), scanned.end());
  for (const Summary* const part : cover_.summaries) {
    actions.insert(actions.end(), part->actions().begin(), part->actions().end());
  }
  std::sort(actions.begin(), actions.end());
  actions.erase(std::unique(actions.begin(), actions.end()), actions.end());

  Summary summary(set, weight);
  for (const Action action : actions) {
    const std::span<const Block> inside = split_by_sources(action);
    list_positions(inside, summarised_);
    summary.add(action, positions_);
  }
  summaries_.keep(std::move(summary));
  return true;
}

// SA's step: split by Remove = pre_a(seen) \ pre_a(row), and take it from the entering blocks'
// rows.
void Refiner::step_from_lost(const Selected& selected) {
  predecessors_.find_entering(selected.block, selected.extent);
  if (predecessors_.entering().actions().empty()) return;
  positions_.clear();
  pair_.append_lost(selected.rows, positions_);
  predecessors_.scan_lost(positions_);
  const std::span<const Action> actions = predecessors_.sources().actions();

  removed_.clear();
  removed_starts_.assign(1, 0);
  for (const Action action : actions) split_by_remove(action, selected);
  if (removed_.empty()) return;
  if (predecessors_.entering_is_sample()) {
    predecessors_.find_entering(selected.block, selected.extent);
  }

  for (std::size_t index = 0; index < actions.size(); ++index) {
    const Intervals remove(removed_.data() + removed_starts_[index],
                           removed_.data() + removed_starts_[index + 1]);
    if (remove.empty()) continue;
    list_blocks(predecessors_.entering().of(actions[index]));
    pair_.refine(blocks_, {actions[index], selected.row_node, Side::lost, remove});
  }
}

void Refiner::split_by_remove(Action action, const Selected& selected) {
  const std::span<const State> sources = predecessors_.sources().of(action);
  states_.clear();
  for (const State state : sources) {
    if (is_listed_[to_index(state)]) continue;
    is_listed_[to_index(state)] = true;
    if (!successors_.finds(state, action, selected.block, selected.rows.row))
      states_.push_back(state);
  }
  for (const State state : sources) is_listed_[to_index(state)] = false;

  pair_.mark<Toward::front>(states_);
  list_positions(pair_.split<Toward::front>(), {});
  removed_.insert(removed_.end(), positions_.begin(), positions_.end());
  removed_starts_.push_back(removed_.size());
}

void Refiner::list_blocks(std::span<const State> states) {
  blocks_.clear();
  for (const State state : states) {
    const Block block = partition_.block_of(state);
    if (is_listed_[to_index(block)]) continue;
    is_listed_[to_index(block)] = true;
    blocks_.push_back(block);
  }
  for (const Block block : blocks_) is_listed_[to_index(block)] = false;
}

void Refiner::list_positions(std::span<const Block> blocks, Intervals besides) {
  positions_.clear();
  for (const Block block : blocks) positions_.push_back(partition_.extent(block));
  normalise(positions_);
  if (besides.empty()) return;
  statistics_.work += besides.size();
  scratch_.swap(positions_);
  positions_.clear();
  append_union(scratch_, besides, positions_);
}

}  // namespace simrel::sa
