#include "solvers/sa/cached_sets.hpp"

#include <algorithm>
#include <utility>

namespace simrel::sa {

Intervals CachedSet::predecessors_by(Action action) const {
  const auto found = std::lower_bound(actions.begin(), actions.end(), action);
  if (found == actions.end() || *found != action) return {};
  return predecessors.of(found - actions.begin());
}

// A larger set starts earlier, so the first one that fits is taken.
bool CachedSets::cover(std::vector<Interval>& set, std::size_t limit, Cover& result) {
  result.cached.clear();
  result.cached_intervals = 0;
  result.rest.clear();

  // Trying cached sets may cost a few times as much as visiting the states.
  const std::uint64_t last_try = work_ + 4 * size_of(set) + 256;
  std::size_t rest_size = 0;
  auto next = by_start_.begin();
  for (std::span<Interval> left = set; !left.empty() && rest_size <= limit;) {
    Interval& first = left.front();
    if (next != by_start_.end() && next->first < first.begin) {
      next = by_start_.lower_bound(first.begin);
    }
    if (next != by_start_.end() && next->first == first.begin) {
      CachedSet& cached = next++->second;
      work_ += cached.positions.size();
      if (is_subset(cached.positions, left)) {
        cached.is_in_use = true;
        result.cached.push_back(&cached);
        result.cached_intervals += cached.intervals();
        work_ += left.size();
        scratch_.clear();
        append_difference(left, cached.positions, scratch_);
        set.swap(scratch_);
        left = set;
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

std::vector<Interval> CachedSets::candidate(std::uint32_t start, Intervals row, Intervals other) {
  work_ += row.size();
  const Interval rest{start, UINT32_MAX};
  const auto old = by_start_.find(start);
  const Intervals bound = old == by_start_.end() ? Intervals(&rest, 1) : old->second.positions;
  scratch_.clear();
  append_intersection(row, bound, scratch_);
  std::vector<Interval> set;
  append_intersection(scratch_, other, set);
  if (std::ranges::equal(set, bound)) set.clear();
  return set;
}

void CachedSets::keep(CachedSet set) {
  const auto room_for = [](const CachedSet& each) {
    constexpr std::size_t overhead = 32;
    return overhead + each.intervals() + 3 * each.actions.size();
  };
  if (used_ > room_) {
    std::erase_if(by_start_, [](const auto& each) { return !each.second.is_in_use; });
    used_ = 0;
    for (auto& [start, kept] : by_start_) {
      kept.is_in_use = false;
      used_ += room_for(kept);
    }
  }
  used_ += room_for(set);
  const std::uint32_t start = set.positions.front().begin;
  by_start_.insert_or_assign(start, std::move(set));
}

}  // namespace simrel::sa
