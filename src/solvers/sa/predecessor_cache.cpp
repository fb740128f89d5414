#include "solvers/sa/predecessor_cache.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace simrel::sa {

PredecessorCache::PredecessorCache(Pair& pair, Predecessors& scans, std::size_t model_size,
                                   Context& context)
    : pair_(pair),
      scans_(scans),
      context_(context),
      sets_(context.tuning.cache_room + model_size / 8, context.statistics.work),
      has_stepped_(pair.partition().state_count()) {}

// Only in a block's own first step, which keeps the time bound: a new block is the smaller part of
// a split, so a state is in few of them. The lost side caches nothing, so what such steps have
// spent on it counts against it.
bool PredecessorCache::favours_kept_side(const Selected& selected, std::size_t lost_cost) {
  if (has_stepped_[to_index(selected.block)]) return false;
  has_stepped_[to_index(selected.block)] = true;
  if (selected.rows.row.interval_count() > lost_cost) return false;
  const std::size_t limit = lost_cost + spent_on_lost_side_ / 4;
  const bool is_cheap =
      cover_row(selected, limit) &&
      selected.extent.size() + size_of(cover_.rest) + cover_.cached_intervals <= limit;
  spent_on_lost_side_ = is_cheap ? 0 : spent_on_lost_side_ + lost_cost;
  return is_cheap;
}

Intervals PredecessorCache::look_up(const Selected& selected) {
  has_stepped_[to_index(selected.block)] = true;
  if (step_of_cover_ != context_.statistics.steps) cover_row(selected, max_model_size);
  return cover_.rest;
}

bool PredecessorCache::cover_row(const Selected& selected, std::size_t limit) {
  step_of_cover_ = context_.statistics.steps;
  positions_.clear();
  append_difference(selected.rows.row.intervals(scratch_), {&selected.extent, 1}, positions_);
  return sets_.cover(positions_, limit, cover_);
}

Intervals PredecessorCache::predecessors(Action action) {
  if (cover_.cached.empty()) return {};
  if (cover_.cached.size() == 1) return cover_.cached.front()->predecessors_by(action);
  scratch_.clear();
  for (const CachedSet* const set : cover_.cached) {
    const Intervals own = set->predecessors_by(action);
    scratch_.insert(scratch_.end(), own.begin(), own.end());
  }
  normalise(scratch_);
  context_.statistics.work += scratch_.size();
  return scratch_;
}

// A block is due each time the number of dear scans that passed its start doubles. They are taken
// from the top down, so that each set can build on those inside it. Scans pay for the caching, and
// three times over for attempts that come to nothing.
void PredecessorCache::learn(const Selected& selected, std::uint64_t scan_cost) {
  if (scan_cost < context_.tuning.dear_scan) return;
  const Partition& partition = pair_.partition();
  credit_ += static_cast<std::int64_t>(scan_cost);
  times_scanned_.resize(partition.state_count(), 0);
  std::vector<std::uint32_t> due;
  for (const Interval each : cover_.rest) {
    for (std::uint32_t position = each.begin; position < each.end; ++position) {
      std::uint16_t& times = times_scanned_[position];
      if (times == UINT16_MAX) continue;
      if (++times < context_.tuning.cache_after_scans) continue;
      if (std::has_single_bit(times)) due.push_back(position);
    }
  }

  if (due.empty()) return;
  std::vector<Interval> storage;
  const Intervals step_row = selected.rows.row.intervals(storage);
  for (; !due.empty() && credit_ > 0; due.pop_back()) {
    const Block block = partition.block_of(partition.state_at(due.back()));
    if (partition.extent(block).begin != due.back()) continue;
    const std::uint64_t before = context_.work_done();
    // A block's own row may be slow to shrink, as a universal state's is, so only its part of the
    // step's row is taken.
    const Intervals row = pair_.rows(block).row.intervals(scratch_);
    const bool is_kept = try_to_cache(sets_.candidate(due.back(), row, step_row));
    credit_ -= static_cast<std::int64_t>(context_.work_done() - before) * (is_kept ? 1 : 3);
  }
}

// The set is closed upwards, so a split by its predecessors parts no equivalent states.
bool PredecessorCache::try_to_cache(std::vector<Interval> positions) {
  sets_.cover(positions_ = positions, max_model_size, cover_);
  std::size_t weight = scans_.weight(cover_.rest);
  if (weight == 0 || weight < context_.tuning.dear_scan + cover_.cached_intervals) return false;
  for (const CachedSet* const part : cover_.cached) weight += part->weight;
  if (weight < context_.tuning.cache_gain * positions.size()) return false;

  scans_.scan_all(cover_.rest);
  const std::span<const Action> scanned = scans_.sources().actions();
  CachedSet set{std::move(positions), weight, {scanned.begin(), scanned.end()}};
  for (const CachedSet* const part : cover_.cached) {
    set.actions.insert(set.actions.end(), part->actions.begin(), part->actions.end());
  }
  make_set(set.actions);

  std::vector<Interval> all;
  for (const Action action : set.actions) {
    const Intervals cached = predecessors(action);
    pair_.mark<Toward::back>(scans_.sources().of(action));
    pair_.partition().list_positions(pair_.split<Toward::back>(cached), positions_);
    context_.statistics.work += cached.size();
    all.clear();
    append_union(positions_, cached, all);
    set.predecessors.push_back(all);
  }
  sets_.keep(std::move(set));
  return true;
}

}  // namespace simrel::sa
