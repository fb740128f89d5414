// From a Preorder to rows of positions, and back.
#pragma once

#include <vector>

#include "solvers/paths/row_table.hpp"

namespace simrel::paths {

/// The row of each position.
[[nodiscard]] std::vector<Row> rows_of(const Preorder& preorder, const Graph& graph,
                                       RowTable& table);

/// The rows must be reflexive and transitive.
[[nodiscard]] Preorder preorder_of(const std::vector<Row>& rows, const Graph& graph,
                                   const RowTable& table);

}  // namespace simrel::paths
