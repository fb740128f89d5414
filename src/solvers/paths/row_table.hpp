// Sets of positions, each stored once. Early in a run most states have one of a few large rows.
#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/indexed.hpp"
#include "solvers/paths/graph.hpp"

namespace simrel::paths {

enum class Row : std::uint32_t {};

class RowTable {
 public:
  /// A set that is new gets the number count().
  Row add(Set set);
  [[nodiscard]] std::uint32_t count() const { return to_index(sets_.next_id()); }

  /// Valid until keep_only() drops the row.
  [[nodiscard]] Intervals operator[](Row row) const { return sets_[row]; }

  /// The memory that the sets take, in intervals.
  [[nodiscard]] std::size_t weight() const { return weight_; }
  /// Frees all the other sets. Their numbers are not used again.
  void keep_only(std::span<const Row> rows);

 private:
  Indexed<Row, Set> sets_;
  std::unordered_multimap<std::uint64_t, Row> by_hash_;
  std::size_t weight_ = 0;
};

/// The row of each position.
[[nodiscard]] std::vector<Row> rows_of(const Preorder& preorder, const Graph& graph,
                                       RowTable& table);
/// The inverse. The rows must be reflexive and transitive.
[[nodiscard]] Preorder preorder_of(const std::vector<Row>& rows, const Graph& graph,
                                   const RowTable& table);

}  // namespace simrel::paths
