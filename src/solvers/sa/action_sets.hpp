// The different sets of actions that states enable.
#pragma once

#include <cstdint>
#include <span>

#include "base/intervals.hpp"
#include "solvers/sa/graph.hpp"

namespace simrel::sa {

enum class ActionSet : std::uint32_t {};

class ActionSets {
 public:
  ActionSets(const Adjacency& out, std::uint32_t action_count);

  [[nodiscard]] std::size_t count() const { return sets_.size(); }
  [[nodiscard]] ActionSet of(State state) const { return set_of_[state]; }
  /// Frees the memory behind of().
  void forget_states() { set_of_ = ArrayBy<State, ActionSet>(); }

  /// Sorted.
  [[nodiscard]] std::span<const Action> actions(ActionSet set) const { return listed(sets_[set]); }
  [[nodiscard]] bool includes(ActionSet set, ActionSet part, std::uint64_t& work) const;

 private:
  struct Record {
    std::uint64_t mask;  // A bit for each action, modulo 64.
    Interval actions;    // In actions_.
  };

  [[nodiscard]] std::span<const Action> listed(const Record& set) const {
    return {actions_.data() + set.actions.begin, set.actions.size()};
  }

  ArrayBy<State, ActionSet> set_of_;
  ArrayBy<ActionSet, Record> sets_;
  Array<Action> actions_;
  bool masks_are_exact_;
};

}  // namespace simrel::sa
