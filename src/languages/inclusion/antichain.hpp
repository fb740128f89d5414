// The least of the items offered so far, under some preorder.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/meter.hpp"

namespace simrel::inclusion {

template <typename Item>
class Antichain {
 public:
  struct Entry {
    /// If one item is below another, so are the bits of their sketches.
    std::uint64_t sketch;
    Item item;
  };

  /// Adds the item unless one here `is_below(lower, upper)` it, and then calls `drop(item)` for
  /// each that is above it and so leaves.
  template <typename IsBelow, typename Drop>
  bool offer(Entry offered, const IsBelow& is_below, const Drop& drop, Meter& meter) {
    std::uint64_t comparisons = 0;
    const auto below = [&](const Entry& lower, const Entry& upper) {
      if ((lower.sketch & ~upper.sketch) != 0) return false;
      ++comparisons;
      return is_below(lower.item, upper.item);
    };
    const auto better =
        std::ranges::find_if(entries_, [&](const Entry& kept) { return below(kept, offered); });
    const auto place = static_cast<std::size_t>(better - entries_.begin());
    const bool is_new = better == entries_.end();
    if (is_new) {
      std::erase_if(entries_, [&](const Entry& kept) {
        if (!below(offered, kept)) return false;
        drop(kept.item);
        return true;
      });
      entries_.push_back(offered);
    } else {
      // What has refused one item tends to refuse the next.
      std::swap(*better, entries_[place / 2]);
    }
    meter.add(2 + place / 4 + comparisons);
    return is_new;
  }

  /// Whether an item here `is_below(item)` one that has this sketch.
  template <typename IsBelow>
  [[nodiscard]] bool has_one_below(std::uint64_t sketch, const IsBelow& is_below) const {
    return std::ranges::any_of(entries_, [&](const Entry& kept) {
      return (kept.sketch & ~sketch) == 0 && is_below(kept.item);
    });
  }

  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

}  // namespace simrel::inclusion
