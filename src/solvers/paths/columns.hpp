// The rows read the other way: the states below a state.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/paths/row_table.hpp"

namespace simrel::paths {

/// Walks along the positions, and keeps the list of the rows that cover the current one. Passing a
/// position costs only the intervals that begin or end there.
class Columns {
 public:
  Columns(const std::vector<Row>& rows, const RowTable& table)
      : borders_(static_cast<std::uint32_t>(rows.size()) + 1,
                 [&](const auto& add) {
                   for (std::uint32_t owner = 0; owner < rows.size(); ++owner) {
                     for (const Interval each : table[rows[owner]]) {
                       add(each.begin, owner);
                       add(each.end, owner);
                     }
                   }
                 }),
        place_of_(rows.size(), absent) {}

  /// The positions whose rows held `position` when this was made. Ask in increasing order.
  [[nodiscard]] Set below(std::uint32_t position) {
    for (const std::uint32_t owner : borders_.of_all(Interval{passed_, position + 1}))
      toggle(owner);
    passed_ = position + 1;
    Set set;
    set.reserve(covering_.size());
    for (const std::uint32_t owner : covering_) set.push_back({owner, owner + 1});
    normalise(set);
    return set;
  }

 private:
  static constexpr std::uint32_t absent = UINT32_MAX;

  void toggle(std::uint32_t owner) {
    if (place_of_[owner] == absent) {
      place_of_[owner] = static_cast<std::uint32_t>(covering_.size());
      covering_.push_back(owner);
      return;
    }
    covering_[place_of_[owner]] = covering_.back();
    place_of_[covering_.back()] = place_of_[owner];
    covering_.pop_back();
    place_of_[owner] = absent;
  }

  Lists<std::uint32_t> borders_;
  std::vector<std::uint32_t> covering_;
  std::vector<std::uint32_t> place_of_;
  std::uint32_t passed_ = 0;
};

}  // namespace simrel::paths
