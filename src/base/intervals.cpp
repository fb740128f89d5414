#include "base/intervals.hpp"

#include <array>
#include <numeric>

namespace simrel {
namespace {

void sort_by_begin(std::vector<Interval>& list) {
  constexpr std::uint32_t digits = 256;
  if (list.size() < digits / 4) {
    std::sort(list.begin(), list.end(), [](Interval a, Interval b) { return a.begin < b.begin; });
    return;
  }
  std::uint32_t varying_bits = 0;
  for (const Interval each : list) varying_bits |= each.begin ^ list.front().begin;
  std::vector<Interval> sorted(list.size());
  for (std::uint32_t shift = 0; varying_bits != 0; shift += 8, varying_bits /= digits) {
    std::array<std::uint32_t, digits + 1> next{};
    for (const Interval each : list) ++next[(each.begin >> shift) % digits + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const Interval each : list) sorted[next[(each.begin >> shift) % digits]++] = each;
    list.swap(sorted);
  }
}

}  // namespace

void normalise(std::vector<Interval>& list) {
  if (list.size() < 2) return;
  sort_by_begin(list);
  std::size_t last = 0;
  for (std::size_t next = 1; next < list.size(); ++next) {
    if (list[next].begin <= list[last].end) {
      list[last].end = std::max(list[last].end, list[next].end);
    } else {
      list[++last] = list[next];
    }
  }
  list.resize(last + 1);
}

}  // namespace simrel
