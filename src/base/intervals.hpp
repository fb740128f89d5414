// Sets of numbers as sorted lists of intervals. In a list, no interval is empty and no two touch.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace simrel {

/// The numbers begin .. end-1.
struct Interval {
  std::uint32_t begin;
  std::uint32_t end;

  [[nodiscard]] std::uint32_t size() const { return end - begin; }
  friend auto operator<=>(const Interval&, const Interval&) = default;
};

using Intervals = std::span<const Interval>;

/// Adds an interval that begins no earlier than the last one of the list that starts at `first`.
inline void append(std::vector<Interval>& list, Interval next, std::size_t first = 0) {
  if (list.size() > first && list.back().end >= next.begin) {
    list.back().end = std::max(list.back().end, next.end);
  } else if (next.begin < next.end) {
    list.push_back(next);
  }
}

/// Turns any non-empty intervals into a list of their union, in linear time.
void normalise(std::vector<Interval>& list);

/// The list without the intervals that end at or before `number`.
inline Intervals from(Intervals list, std::uint32_t number) {
  return {std::partition_point(list.begin(), list.end(),
                               [number](Interval each) { return each.end <= number; }),
          list.end()};
}

inline bool contains(Intervals list, std::uint32_t number) {
  const Intervals rest = from(list, number);
  return !rest.empty() && rest.front().begin <= number;
}

/// How many numbers the list holds.
inline std::size_t size_of(Intervals list) {
  std::size_t size = 0;
  for (const Interval each : list) size += each.size();
  return size;
}

inline bool is_subset(Intervals list, Intervals other) {
  return std::all_of(list.begin(), list.end(), [&](Interval each) {
    if (!other.empty() && other.front().end <= each.begin) other = from(other, each.begin);
    return !other.empty() && other.front().begin <= each.begin && each.end <= other.front().end;
  });
}

/// Appends the numbers that are in either list to `out`.
inline void append_union(Intervals list, Intervals other, std::vector<Interval>& out) {
  while (!list.empty() && !other.empty()) {
    Intervals& earlier = list.front().begin <= other.front().begin ? list : other;
    append(out, earlier.front());
    earlier = earlier.subspan(1);
  }
  for (const Interval each : list.empty() ? other : list) append(out, each);
}

/// Appends the numbers of `list` that are not in `other` to `out`.
inline void append_difference(Intervals list, Intervals other, std::vector<Interval>& out) {
  for (Interval rest : list) {
    if (!other.empty() && other.front().end <= rest.begin) other = from(other, rest.begin);
    while (!other.empty() && other.front().begin < rest.end) {
      if (rest.begin < other.front().begin) append(out, {rest.begin, other.front().begin});
      rest.begin = other.front().end;
      if (rest.begin >= rest.end) break;
      other = other.subspan(1);
    }
    if (rest.begin < rest.end) append(out, rest);
  }
}

/// Appends the numbers that are in both lists to `out`. Skips by binary search, so the cost
/// follows the shorter list.
inline void append_intersection(Intervals list, Intervals other, std::vector<Interval>& out) {
  if (list.size() > other.size()) std::swap(list, other);
  for (const Interval each : list) {
    if (!other.empty() && other.front().end <= each.begin) other = from(other, each.begin);
    while (!other.empty() && other.front().begin < each.end) {
      const Interval next = other.front();
      append(out, {std::max(each.begin, next.begin), std::min(each.end, next.end)});
      if (next.end > each.end) break;
      other = other.subspan(1);
    }
  }
}

}  // namespace simrel
