// Blocks that share a row and are refined by one set should share the result, and its cost.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "base/numbering.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/row.hpp"

namespace simrel::sa {

class RowMemo {
 public:
  /// Forgets all, and makes room for this many rows.
  void reset(std::size_t capacity) {
    results_.clear();
    table_.assign(std::bit_ceil(2 * capacity), 0);
  }

  /// operation(row), computed once for all copies of a row. Valid until the next call.
  template <typename Operation>
  const Row& apply(const Row& row, Operation operation) {
    const std::size_t mask = table_.size() - 1;
    std::size_t slot = (scramble(row.identity()) >> 32U) & mask;
    for (; table_[slot] != 0; slot = (slot + 1) & mask) {
      const Result& known = results_[table_[slot] - 1];
      if (known.before.same_as(row)) return known.after;
    }
    results_.push_back({row, operation(row)});
    table_[slot] = static_cast<std::uint32_t>(results_.size());
    return results_.back().after;
  }

 private:
  struct Result {
    Row before;  // Held, so that its address is not given to another row.
    Row after;
  };

  std::vector<Result> results_;
  std::vector<std::uint32_t> table_;  // One more than an index of results_, or 0.
};

}  // namespace simrel::sa
