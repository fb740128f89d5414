#include "solvers/sa/summaries.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

namespace simrel::sa {
namespace {

// Its memory, counted in intervals.
std::size_t room_for(const Summary& summary) {
  constexpr std::size_t overhead = 32;
  return overhead + summary.size() + 3 * summary.actions().size();
}

}  // namespace

void Summary::add(Action action, Intervals predecessors) {
  actions_.push_back(action);
  predecessors_.insert(predecessors_.end(), predecessors.begin(), predecessors.end());
  starts_.push_back(predecessors_.size());
  counts_.push_back(size_of(predecessors));
}

std::optional<std::size_t> Summary::index_of(Action action) const {
  const auto found = std::lower_bound(actions_.begin(), actions_.end(), action);
  if (found == actions_.end() || *found != action) return std::nullopt;
  return static_cast<std::size_t>(found - actions_.begin());
}

Intervals Summary::predecessors(Action action) const {
  const std::optional<std::size_t> index = index_of(action);
  if (!index) return {};
  return {predecessors_.data() + starts_[*index], predecessors_.data() + starts_[*index + 1]};
}

std::size_t Summary::predecessor_count(Action action) const {
  const std::optional<std::size_t> index = index_of(action);
  return index ? counts_[*index] : 0;
}

std::size_t Cover::predecessor_count(Action action) const {
  std::size_t count = 0;
  for (const Summary* const summary : summaries) count += summary->predecessor_count(action);
  return count;
}

std::size_t Cover::summarised() const {
  std::size_t size = 0;
  for (const Summary* const summary : summaries) size += summary->size();
  return size;
}

Intervals Cover::predecessors(Action action, std::vector<Interval>& storage) const {
  if (summaries.size() == 1) return summaries.front()->predecessors(action);
  storage.clear();
  for (const Summary* const summary : summaries) {
    const Intervals own = summary->predecessors(action);
    storage.insert(storage.end(), own.begin(), own.end());
  }
  normalise(storage);
  return storage;
}

Summaries::Summaries(std::uint32_t state_count, std::size_t model_size, const Tuning& tuning,
                     std::uint64_t& work)
    : tuning_(tuning),
      work_(work),
      room_(tuning.summary_room + model_size / 8),
      state_count_(state_count) {}

std::vector<const Summary*> Summaries::all() const {
  std::vector<const Summary*> list;
  list.reserve(by_start_.size());
  for (const auto& [start, kept] : by_start_) list.push_back(&kept.summary);
  return list;
}

// A larger set starts earlier, so the first summary that fits is taken.
bool Summaries::cover(Intervals set, std::size_t limit, Cover& result) {
  result.summaries.clear();
  result.rest.clear();
  left_.assign(set.begin(), set.end());

  // Trying summaries may cost a few times as much as visiting the states.
  const std::uint64_t last_try = work_ + 4 * size_of(set) + 256;
  std::size_t rest_size = 0;
  auto next = by_start_.begin();
  for (std::span<Interval> left = left_; !left.empty() && rest_size <= limit;) {
    Interval& first = left.front();
    if (next != by_start_.end() && next->first < first.begin) {
      next = by_start_.lower_bound(first.begin);
    }
    if (next != by_start_.end() && next->first == first.begin) {
      auto& [summary, was_taken] = next++->second;
      work_ += summary.set().size();
      if (is_subset(summary.set(), left)) {
        was_taken = true;
        result.summaries.push_back(&summary);
        work_ += left.size();
        scratch_.clear();
        append_difference(left, summary.set(), scratch_);
        left_.swap(scratch_);
        left = left_;
      }
      if (work_ > last_try) next = by_start_.end();
      continue;
    }
    const std::uint32_t end =
        next == by_start_.end() ? first.end : std::min(first.end, next->first);
    append(result.rest, {first.begin, end});
    rest_size += end - std::exchange(first.begin, end);
    if (first.size() == 0) left = left.subspan(1);
  }
  return rest_size <= limit;
}

void Summaries::count_scan(Intervals scanned, std::vector<std::uint32_t>& due) {
  scans_.resize(state_count_, 0);
  for (const Interval each : scanned) {
    for (std::uint32_t position = each.begin; position < each.end; ++position) {
      std::uint16_t& scans = scans_[position];
      if (scans == std::numeric_limits<std::uint16_t>::max()) continue;
      ++scans;
      if (scans >= tuning_.summary_scans && std::has_single_bit(scans)) due.push_back(position);
    }
  }
}

Intervals Summaries::new_set(std::uint32_t start, const Row& row, Intervals other) {
  scratch_.clear();
  row.append_to(scratch_);
  work_ += scratch_.size();
  const Interval rest{start, state_count_};
  const auto old = by_start_.find(start);
  const Intervals bound = old == by_start_.end() ? Intervals(&rest, 1) : old->second.summary.set();
  left_.clear();
  append_intersection(scratch_, bound, left_);
  set_.clear();
  append_intersection(left_, other, set_);
  return old != by_start_.end() && std::ranges::equal(set_, bound) ? Intervals() : set_;
}

void Summaries::keep(Summary summary) {
  if (used_ > room_) {
    std::erase_if(by_start_, [](const auto& each) { return !each.second.was_taken; });
    used_ = 0;
    for (auto& [start, kept] : by_start_) {
      kept.was_taken = false;
      used_ += room_for(kept.summary);
    }
  }
  used_ += room_for(summary);
  const std::uint32_t start = summary.set().front().begin;
  by_start_.insert_or_assign(start, Kept{std::move(summary), false});
}

}  // namespace simrel::sa
