// Sets of numbers as sorted intervals, and their preimages. No interval is empty and no two
// touch, so equal sets are equal vectors.
#pragma once

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <unordered_map>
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
  explicit Arrows(std::vector<Arrow> arrows) : arrows_(std::move(arrows)) {
    std::ranges::sort(arrows_);
  }

  /// Where the arrows with this key into `targets` come from.
  Set sources(Id key, const Set& targets) {
    const auto find = [&](Id to) {
      return static_cast<Id>(std::ranges::lower_bound(arrows_, Arrow{key, to}) - arrows_.begin());
    };
    std::vector<Interval> pieces;
    for (const Interval each : targets) gather(find(each.begin), find(each.end), pieces);
    return union_of(std::move(pieces));
  }

 private:
  /// Adds the sources of a range of arrows. Those of aligned blocks of 16, 256, ... arrows are
  /// remembered, or a long chain, whose formulas each hold in much of it, would be quadratic.
  void gather(Id begin, Id end, std::vector<Interval>& pieces) {
    for (Id size = 1; begin < end; begin += size) {
      for (size = 1; size <= (end - begin) / 16 && begin % (16 * size) == 0;) size *= 16;
      const Interval first{arrows_[begin].from, arrows_[begin].from + 1};
      if (size == 1) {
        pieces.push_back(first);
        continue;
      }
      Set& block = blocks_[std::uint64_t{size} << 32 | begin];
      if (block.empty()) {
        block = {first};
        gather(begin + 1, begin + size, block);
        block = union_of(std::move(block));
      }
      pieces.insert(pieces.end(), block.begin(), block.end());
    }
  }

  std::vector<Arrow> arrows_;
  std::unordered_map<std::uint64_t, Set> blocks_;
};

}  // namespace checker
