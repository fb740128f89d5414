// The two scans of a step: who moves into the selected block, and who else moves into one side of
// its row by the same actions.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "solvers/sa/entry_index.hpp"
#include "solvers/sa/pair.hpp"

namespace simrel::sa {

/// Settled states do not count as entering. An action by which only they enter a block can change
/// no row, now or later, and so drops out of the step.
class Predecessors {
 public:
  /// It may reorder the lists of `in`.
  Predecessors(const Pair& pair, Graph& in, Context& context);

  /// Sets entering() to the states with a move into `extent`.
  void scan_entering(Interval extent);
  /// After that, sets sources() to at least the other states with a move into the extent or into
  /// `positions` by an action of entering(). Returns the work that this took.
  std::uint64_t scan_kept(Intervals positions) {
    return scan_sources(positions, settled_entering_);
  }

  /// Sets entering() to at least one state of each block with a move into `extent`, which is or
  /// was the extent of `block`.
  void find_entering(Block block, Interval extent);
  /// Whether that left out some states, so that it must be repeated after a split.
  [[nodiscard]] bool entering_is_sample() const { return entering_is_sample_; }
  /// Sets sources() to the states with a move into `lost` by an action of entering().
  void scan_lost(Intervals lost) { scan_sources(lost, {}); }

  /// Sets sources() to the states with any move into `positions`.
  void scan_all(Intervals positions);
  /// The number of states and transitions that this would read.
  [[nodiscard]] std::size_t weight(Intervals positions) const;

  [[nodiscard]] const ByAction<State>& entering() const { return entering_; }
  [[nodiscard]] const ByAction<State>& sources() const { return sources_; }

 private:
  struct LargeBlock {
    std::uint64_t scanned = 0;
    EntryIndex index;
  };

  template <typename Visit>
  void scan(Intervals positions, std::size_t long_list, const Visit& visit);
  std::span<const Arc> search(State state, Action action);
  std::uint64_t scan_sources(Intervals positions, std::span<const Arc> known);

  const Pair& pair_;
  Graph& in_;
  std::optional<Graph> out_;  // Made for the first entry index.
  Context& context_;
  Statistics& statistics_;
  ActionSorter sorter_;
  std::vector<bool> is_sorted_;  // Whether a state's list in in_ is sorted by action.
  std::unordered_map<Block, LargeBlock> large_blocks_;
  ByAction<EntryIndex::Move> index_scratch_;

  ByAction<State> entering_;
  bool entering_is_sample_ = false;
  std::vector<Arc> settled_entering_;
  ByAction<State> sources_;
};

}  // namespace simrel::sa
