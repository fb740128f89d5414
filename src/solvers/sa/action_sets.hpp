// The different sets of actions that states enable.
#pragma once

#include "solvers/sa/context.hpp"
#include "solvers/sa/graph.hpp"

namespace simrel::sa {

enum class ActionSet : std::uint32_t {};

class ActionSets {
 public:
  ActionSets(const Graph& out, Context& context);

  [[nodiscard]] std::size_t count() const { return masks_.size(); }
  [[nodiscard]] ActionSet of(State state) const { return set_of_[state]; }
  /// Frees the memory behind of().
  void forget_states() { set_of_ = ArrayBy<State, ActionSet>(); }

  /// Sorted.
  [[nodiscard]] std::span<const Action> actions(ActionSet set) const { return actions_.of(set); }
  [[nodiscard]] bool includes(ActionSet set, ActionSet part, std::uint64_t& work) const;

 private:
  ArrayBy<State, ActionSet> set_of_;
  LargeLists<Action> actions_;
  ArrayBy<ActionSet, std::uint64_t> masks_;  // A bit for each action, modulo 64.
  bool masks_are_exact_;
};

}  // namespace simrel::sa
