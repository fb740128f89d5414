// The store behind PredecessorCache: sets of positions, each with its predecessors.
#pragma once

#include <map>
#include <vector>

#include "base/lists.hpp"
#include "simrel/model.hpp"

namespace simrel::sa {

struct CachedSet {
  std::vector<Interval> positions;
  /// The number of its states and of the transitions into it.
  std::size_t weight = 0;
  /// The actions that enter it, sorted; and for each in turn, the predecessors.
  std::vector<Action> actions = {};
  Lists<Interval> predecessors = {};
  /// Whether a cover has taken it since there was last no room.
  bool is_in_use = false;

  [[nodiscard]] Intervals predecessors_by(Action action) const;
  [[nodiscard]] std::size_t intervals() const {
    return positions.size() + predecessors.item_count();
  }
};

/// A set of positions, in parts that do not overlap. Valid until the next set is kept.
struct Cover {
  std::vector<const CachedSet*> cached;
  std::size_t cached_intervals = 0;
  std::vector<Interval> rest;
};

class CachedSets {
 public:
  /// `room` counts intervals.
  CachedSets(std::size_t room, std::uint64_t& work) : room_(room), work_(work) {}

  [[nodiscard]] const std::map<std::uint32_t, CachedSet>& by_start() const { return by_start_; }

  /// Uses up `set`. Gives up, and returns false, once the rest has more than `limit` positions.
  bool cover(std::vector<Interval>& set, std::size_t limit, Cover& result);
  /// The positions from `start` on that lie in both rows, and in the set that starts there now.
  /// Empty if caching them would change nothing.
  [[nodiscard]] std::vector<Interval> candidate(std::uint32_t start, Intervals row,
                                                Intervals other);
  /// Replaces the set with the same start. If there is no room, those not in use go.
  void keep(CachedSet set);

 private:
  std::size_t room_;
  std::size_t used_ = 0;
  std::uint64_t& work_;
  std::map<std::uint32_t, CachedSet> by_start_;
  std::vector<Interval> scratch_;
};

}  // namespace simrel::sa
