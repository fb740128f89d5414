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

/// The states of one initial class that enable the same actions. Each starts as the Block with the
/// same number, and stays a run of positions for ever.
enum class FirstBlock : std::uint32_t {};

class EnabledOrder {
 public:
  EnabledOrder(ActionSets sets, const detail::PreorderLayout& initial, Context& context);

  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(records_.size()); }
  /// A first block comes before every other first block that holds a simulator of one of its
  /// states. May be called once.
  [[nodiscard]] Partition take_first_partition();

  [[nodiscard]] std::uint32_t initial_rank(FirstBlock first) const {
    return records_[first].initial_rank;
  }
  /// Sorted.
  [[nodiscard]] std::span<const Action> actions(FirstBlock first) const {
    return sets_.actions(records_[first].set);
  }
  /// Whether all states enable the same actions.
  [[nodiscard]] bool is_uniform() const { return sets_.count() <= 1; }

  /// A guess at the number of states that enable a first block's actions, as if actions were
  /// enabled independently. At most the number of first blocks, which bounds the cost of finding
  /// out.
  [[nodiscard]] std::uint32_t estimate(FirstBlock first) const { return records_[first].estimate; }

  /// Appends the positions of the first blocks in this one's initial row that enable all of its
  /// actions. Returns false instead if it enables none, or if that means trying more than `limit`.
  bool append_above(FirstBlock first, std::uint64_t limit, std::vector<Interval>& list,
                    std::uint64_t& work) const;

 private:
  struct Record {
    ActionSet set;
    std::uint32_t initial_rank;
    Interval extent;
    std::uint32_t estimate;
    FirstBlock end_of_row;  // The first first past the last one of the initial row.
  };

  void find_first_blocks(const detail::PreorderLayout& initial, std::uint32_t action_count);
  void estimate_rows(std::uint32_t action_count);

  ActionSets sets_;
  Array<State> states_;  // By position.
  ArrayBy<FirstBlock, Record> records_;
  LargeLists<FirstBlock> enabling_;  // By action; sorted.
};

}  // namespace simrel::sa
