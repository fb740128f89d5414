// The predecessors of sets that many steps would scan again, and when to keep them.
//
// A row holds the states above its block, so the steps below a universal state, or down a chain,
// all read the same transitions. The cache keeps pre_a of some sets that are closed upwards, for
// every action a, as positions. The partition has been split by each of these, so no later split
// disturbs them. A step takes the cached sets that lie in its row, and scans only the rest.
#pragma once

#include <vector>

#include "solvers/sa/cached_sets.hpp"
#include "solvers/sa/predecessors.hpp"

namespace simrel::sa {

class PredecessorCache {
 public:
  PredecessorCache(Pair& pair, Predecessors& scans, std::size_t model_size, Context& context);

  /// Whether the cache, as it is or as it could become, makes the kept side the cheaper one.
  [[nodiscard]] bool favours_kept_side(const Selected& selected, std::size_t lost_cost);
  /// Finds the cached sets in the row, and returns what is left to scan outside the block.
  [[nodiscard]] Intervals look_up(const Selected& selected);
  /// The predecessors of those sets: whole blocks. Valid until the next call.
  [[nodiscard]] Intervals predecessors(Action action);
  /// Ends a step whose scan had this cost. It may cache more sets, and split blocks for them.
  void learn(const Selected& selected, std::uint64_t scan_cost);

  [[nodiscard]] const CachedSets& sets() const { return sets_; }

 private:
  bool cover_row(const Selected& selected, std::size_t limit);
  bool try_to_cache(std::vector<Interval> positions);

  Pair& pair_;
  Predecessors& scans_;
  Context& context_;
  CachedSets sets_;
  std::vector<bool> has_stepped_;       // By block.
  std::size_t spent_on_lost_side_ = 0;  // By first steps, since one last took the kept side.
  std::int64_t credit_ = 0;             // The work that scans have earned for caching.
  Array<std::uint16_t> times_scanned_;  // By position; empty until a scan is dear.
  Cover cover_;
  std::uint64_t step_of_cover_ = 0;
  std::vector<Interval> positions_;
  std::vector<Interval> scratch_;
};

}  // namespace simrel::sa
