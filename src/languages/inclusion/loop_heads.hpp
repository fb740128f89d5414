// Where the accepting cycles of the first automaton begin.
//
// An accepting cycle has a marked edge, and belongs to the first state, in a fixed order, that it
// leaves by one. So the cycles of a head avoid the marked edges of earlier ones, and no cycle is
// searched twice.
#pragma once

#include <vector>

#include "base/indexed.hpp"
#include "base/meter.hpp"
#include "languages/inclusion/automaton.hpp"

namespace simrel::inclusion {

/// The part of the automaton that the cycles of one head run through. The head is state 0.
struct Region {
  /// For each state of the region, that of the automaton.
  Indexed<State, State> originals;
  /// They lead to states of the region.
  Lists<Move> edges;
};

class LoopHeads {
 public:
  /// The arguments must outlive this.
  LoopHeads(const Automaton& automaton, Meter& meter);

  /// The states with a marked edge on a cycle, in their order.
  [[nodiscard]] const std::vector<State>& all() const { return heads_; }
  [[nodiscard]] bool is_head(State state) const { return ranks_[state] != no_rank; }

  [[nodiscard]] Region region_of(State head) const;

  /// A short word that the automaton accepts from this state. There must be one.
  [[nodiscard]] Lasso word_from(State state) const;

 private:
  static constexpr std::uint32_t no_rank = std::numeric_limits<std::uint32_t>::max();

  [[nodiscard]] bool is_on_cycle(State from, Move edge) const {
    return components_[to_index(from)] == components_[to_index(edge.to)];
  }

  const Automaton& automaton_;
  Meter& meter_;
  std::vector<std::uint32_t> components_;
  /// The edges on cycles, turned round.
  Lists<Move> entering_;
  std::vector<State> heads_;
  Indexed<State, std::uint32_t> ranks_;
};

}  // namespace simrel::inclusion
