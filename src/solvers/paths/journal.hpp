// What a run remembers of its steps, on request: a formula for each row, or the rows of each state.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/paths/row_table.hpp"
#include "solvers/sa/derivation.hpp"

namespace simrel::paths {

/// A formula for each set of a RowTable. The first formula found for a set serves for all its uses.
class Formulas {
 public:
  using Kind = sa::DerivationNode::Kind;

  void note_initial(Row row, State state) { note(row, {Kind::initial_row, state}); }
  void note(Row row, Kind kind, Action action, Row left, Row right) {
    note(row, {kind, State{}, action, terms_[left], terms_[right]});
  }

  /// `kept` is the part of `row` from which internal moves lead out of the union of `cover`.
  void note_escape(Row kept, Row row, const std::vector<Row>& cover) {
    sa::NodeId all = terms_[cover.front()];
    for (const Row each : std::span(cover).subspan(1)) {
      all = add({.kind = Kind::disjunction, .left = all, .right = terms_[each]});
    }
    const sa::NodeId escape = add({.kind = Kind::escape, .left = all});
    note(kept, {.kind = Kind::conjunction, .left = terms_[row], .right = escape});
  }
  [[nodiscard]] bool has(Row row) const {
    return to_index(row) < terms_.size() && terms_[row] != unknown;
  }

  [[nodiscard]] sa::Derivation take(const std::vector<Row>& rows, const Graph& graph) && {
    derivation_.row_of.resize(rows.size());
    for (std::uint32_t at = 0; at < rows.size(); ++at) {
      derivation_.row_of[to_index(graph.state_at(at))] = terms_[rows[at]];
    }
    return std::move(derivation_);
  }

 private:
  static constexpr sa::NodeId unknown{UINT32_MAX};

  void note(Row row, const sa::DerivationNode& node) {
    if (terms_.size() <= to_index(row)) terms_.resize(std::size_t{to_index(row)} + 1, unknown);
    if (!has(row)) terms_[row] = add(node);
  }
  sa::NodeId add(const sa::DerivationNode& node) {
    derivation_.nodes.push_back(node);
    return static_cast<sa::NodeId>(derivation_.nodes.size() - 1);
  }

  Indexed<Row, sa::NodeId> terms_;
  sa::Derivation derivation_;
};

/// The row that a state got at some time. Time 0 is the start.
struct Version {
  std::uint64_t time;
  Row row;
};
/// For each position, all its rows, from the first to the last.
using Versions = std::vector<std::vector<Version>>;

}  // namespace simrel::paths
