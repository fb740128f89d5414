// Sets of numbers as sorted intervals, and their preimages. No interval is empty and no two
// touch, so equal sets are equal vectors.
#pragma once

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

namespace checker {

using Id = std::uint32_t;

/// The numbers begin .. end-1.
struct Interval {
  Id begin, end;
  auto operator<=>(const Interval&) const = default;
};
using Set = std::vector<Interval>;

/// The first interval that ends after `number`.
inline auto reaching(const Set& set, Id number) {
  return std::ranges::upper_bound(set, number, {}, &Interval::end);
}

inline bool contains(const Set& set, Id number) {
  const auto found = reaching(set, number);
  return found != set.end() && found->begin <= number;
}

inline Set union_of(std::vector<Interval> pieces) {
  std::ranges::sort(pieces, {}, &Interval::begin);
  Set set;
  for (const Interval piece : pieces) {
    if (set.empty() || set.back().end < piece.begin) set.push_back(piece);
    set.back().end = std::max(set.back().end, piece.end);
  }
  return set;
}

/// Searches in the longer set, so the cost follows the shorter one and the result.
inline Set intersection(const Set& one, const Set& other) {
  const auto& [small, large] =
      one.size() < other.size() ? std::tie(one, other) : std::tie(other, one);
  Set set;
  for (const Interval each : small) {
    for (auto at = reaching(large, each.begin); at != large.end() && at->begin < each.end; ++at) {
      set.push_back({std::max(each.begin, at->begin), std::min(each.end, at->end)});
    }
  }
  return set;
}

struct Arrow {
  Id key, to, from;
  auto operator<=>(const Arrow&) const = default;
};

class Arrows {
 public:
  explicit Arrows(std::vector<Arrow> arrows) : arrows_(std::move(arrows)), run_(arrows_.size(), 1) {
    std::ranges::sort(arrows_);
    for (std::size_t at = arrows_.size(); at-- > 1;) {
      if (arrows_[at - 1].from + 1 == arrows_[at].from) run_[at - 1] += run_[at];
    }
  }

  /// Where the arrows with this key into `targets` come from.
  [[nodiscard]] Set sources(Id key, const Set& targets) const {
    std::vector<Interval> pieces;
    for (const Interval each : targets) {
      const std::size_t end = find(key, each.end);
      for (std::size_t at = find(key, each.begin); at < end; at += run_[at]) {
        const auto count = static_cast<Id>(std::min<std::size_t>(run_[at], end - at));
        pieces.push_back({arrows_[at].from, arrows_[at].from + count});
      }
    }
    return union_of(std::move(pieces));
  }

 private:
  [[nodiscard]] std::size_t find(Id key, Id to) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(arrows_, Arrow{key, to, 0}) -
                                    arrows_.begin());
  }

  std::vector<Arrow> arrows_;
  /// How many arrows from here on have consecutive sources. Taking them at once keeps a long
  /// chain, whose formulas each hold in half of it, from costing quadratic time.
  std::vector<Id> run_;
};

}  // namespace checker
