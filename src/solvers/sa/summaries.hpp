// The predecessors of sets that many steps would scan again.
//
// A row holds the states above its block, so the steps below a universal state, or down a chain,
// all read the same transitions. A summary keeps pre_a of one set that is closed upwards, for every
// action a, as positions. The partition has been split by each of these, so no later split disturbs
// them. A step takes the summaries that lie in its row, and scans only the rest.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "base/array.hpp"
#include "solvers/sa/engine.hpp"
#include "solvers/sa/row.hpp"

namespace simrel::sa {

class Summary {
 public:
  /// `weight` counts the states of the set and the transitions into it.
  Summary(Intervals set, std::size_t weight) : set_(set.begin(), set.end()), weight_(weight) {}

  /// The actions must come in increasing order.
  void add(Action action, Intervals predecessors);

  [[nodiscard]] Intervals set() const { return set_; }
  [[nodiscard]] std::size_t weight() const { return weight_; }
  [[nodiscard]] std::span<const Action> actions() const { return actions_; }
  [[nodiscard]] Intervals predecessors(Action action) const;
  [[nodiscard]] std::size_t predecessor_count(Action action) const;
  /// The number of intervals that it holds.
  [[nodiscard]] std::size_t size() const { return set_.size() + predecessors_.size(); }

 private:
  [[nodiscard]] std::optional<std::size_t> index_of(Action action) const;

  std::vector<Interval> set_;
  std::size_t weight_;
  std::vector<Action> actions_;
  std::vector<std::size_t> starts_{0};  // Of each action's intervals in predecessors_.
  std::vector<std::size_t> counts_;     // Of each action's predecessors.
  std::vector<Interval> predecessors_;
};

/// A set of positions, in parts that do not overlap. Valid until the next summary is kept.
struct Cover {
  std::vector<const Summary*> summaries;
  std::vector<Interval> rest;

  /// The number of intervals in the summaries.
  [[nodiscard]] std::size_t summarised() const;
  /// At least the number of states in predecessors().
  [[nodiscard]] std::size_t predecessor_count(Action action) const;
  /// The predecessors that they hold, for which `storage` may be used.
  [[nodiscard]] Intervals predecessors(Action action, std::vector<Interval>& storage) const;
};

class Summaries {
 public:
  /// `model_size` counts states and transitions.
  Summaries(std::uint32_t state_count, std::size_t model_size, const Tuning& tuning,
            std::uint64_t& work);

  [[nodiscard]] std::vector<const Summary*> all() const;

  /// Gives up, and returns false, once the rest has more than `limit` positions.
  bool cover(Intervals set, std::size_t limit, Cover& result);

  /// Notes that a step has scanned these positions, and lists those at which a summary should now
  /// be considered. That happens each time the number of scans doubles.
  void count_scan(Intervals scanned, std::vector<std::uint32_t>& due);

  /// The set to summarise at the start of a block: the positions from there on that lie in both
  /// rows, and in the summary that starts there now. Empty if that would change nothing. Valid
  /// until the next call.
  [[nodiscard]] Intervals new_set(std::uint32_t start, const Row& row, Intervals other);
  /// Replaces the summary with the same start. If there is no room, those go that no cover has
  /// taken since there was last no room.
  void keep(Summary summary);

 private:
  struct Kept {
    Summary summary;
    bool was_taken;
  };

  const Tuning& tuning_;
  std::uint64_t& work_;
  std::size_t room_;
  std::size_t used_ = 0;
  std::map<std::uint32_t, Kept> by_start_;
  std::uint32_t state_count_;
  Array<std::uint16_t> scans_;  // By position; empty until a scan is counted.
  std::vector<Interval> set_;
  std::vector<Interval> left_;
  std::vector<Interval> scratch_;
};

}  // namespace simrel::sa
