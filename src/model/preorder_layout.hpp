// How a Preorder is stored.
#pragma once

#include <cstdint>
#include <vector>

#include "base/intervals.hpp"
#include "simrel/preorder.hpp"

namespace simrel::detail {

/// Each class has a rank, and every class above it has a higher one. The row of a class is the
/// set of the ranks above it, so it starts with its own.
struct PreorderLayout {
  /// The rank of each state's class. Every rank occurs.
  std::vector<std::uint32_t> rank_of_state;
  /// The rows, by rank, one after the other.
  std::vector<Interval> intervals;
  /// Where each row starts in `intervals`, and where the last one ends.
  std::vector<std::size_t> row_starts{0};

  [[nodiscard]] std::uint32_t rank_count() const {
    return static_cast<std::uint32_t>(row_starts.size() - 1);
  }
  [[nodiscard]] Intervals row(std::uint32_t rank) const {
    return {intervals.data() + row_starts[rank], intervals.data() + row_starts[rank + 1]};
  }

  /// Adds ranks to the row that is being written, in increasing order.
  void extend_row(Interval ranks) { append(intervals, ranks, row_starts.back()); }
  void end_row() { row_starts.push_back(intervals.size()); }
};

/// The preorder that relates each state only to itself, and the one that relates all.
[[nodiscard]] Preorder identity(std::uint32_t state_count);
[[nodiscard]] Preorder all_equivalent(std::uint32_t state_count);

}  // namespace simrel::detail
