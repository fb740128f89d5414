// The first partition, and the order that enabled actions put on it.
//
// A state can be simulated only by states that enable all of its actions. Applying that to every
// row at the start takes time quadratic in the number of different sets of actions, and ordinary
// steps usually make most of it needless. So the states are split by their sets at once, but a row
// is cut down only if it is still large when its turn comes.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/preorder_layout.hpp"
#include "solvers/sa/action_sets.hpp"
#include "solvers/sa/partition.hpp"

namespace simrel::sa {

/// The states of one initial class that enable the same actions. Each is a block of the first
/// partition, with the same number, and stays a run of positions for ever.
enum class Family : std::uint32_t {};

class EnabledOrder {
 public:
  EnabledOrder(ActionSets sets, std::uint32_t action_count, const detail::PreorderLayout& initial);

  [[nodiscard]] std::uint32_t family_count() const {
    return static_cast<std::uint32_t>(families_.size());
  }
  /// A family comes before every other family that holds a simulator of one of its states. May be
  /// called once.
  [[nodiscard]] Partition take_first_partition();

  [[nodiscard]] Interval extent(Family family) const { return families_[family].extent; }
  [[nodiscard]] std::uint32_t initial_rank(Family family) const {
    return families_[family].initial_rank;
  }
  /// Sorted.
  [[nodiscard]] std::span<const Action> actions(Family family) const {
    return sets_.actions(families_[family].set);
  }
  /// Whether all states enable the same actions.
  [[nodiscard]] bool is_uniform() const { return sets_.count() <= 1; }

  /// A guess at the number of states that enable a family's actions, as if actions were enabled
  /// independently. At most the number of families, which bounds the cost of finding out.
  [[nodiscard]] std::uint32_t estimate(Family family) const { return families_[family].estimate; }

  /// The families that append_above() examines: those that enable this one's rarest action, from
  /// this one to the end of its initial row. None if it enables no action.
  [[nodiscard]] std::span<const Family> candidates(Family family) const;

  /// Appends the positions of the candidates that enable all of the family's actions.
  void append_above(Family family, std::vector<Interval>& list, std::uint64_t& work) const;

 private:
  struct Record {
    ActionSet set;
    std::uint32_t initial_rank;
    Interval extent;
    std::uint32_t estimate;
    Family end_of_row;  // The first family past the last one of the initial row.
  };

  void find_families(const detail::PreorderLayout& initial);
  void list_by_action(std::uint32_t action_count);
  [[nodiscard]] std::span<const Family> enabling(Action action) const;

  ActionSets sets_;
  Array<State> states_;  // By position.
  ArrayBy<Family, Record> families_;
  std::vector<std::uint32_t> enabling_starts_;
  Array<Family> enabling_;
};

}  // namespace simrel::sa
