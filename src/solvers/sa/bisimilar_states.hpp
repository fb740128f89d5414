// Bisimilar states simulate each other, so one may stand for all. A step then reads the transitions
// into a class once, not for each member.
#pragma once

#include <optional>

#include "model/preorder_layout.hpp"
#include "solvers/sa/context.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/partition.hpp"

namespace simrel::sa {

struct Quotient {
  /// For each state, the merged state that stands for it.
  ArrayBy<State, State> image;
  /// For each merged state, the first that it stands for.
  ArrayBy<State, State> first;
  /// The moves between the merged states, sorted by action.
  Graph out;

  /// Restricts a relation that does not tell bisimilar states apart to the merged states.
  void restrict(detail::PreorderLayout& relation) const;
  /// Gives each state the answer for its image. The derivation may be empty.
  void expand(detail::PreorderLayout& answer, Derivation& derivation) const;
};

/// The work that steps should do before the search for bisimilar states starts.
[[nodiscard]] std::uint64_t work_before_merging(const Graph& out, const Tuning& tuning);

/// Each state's block in a finer partition that is a bisimulation, unless hashes collide. Nothing
/// if it has too many blocks, or if a few passes over the model do not find it.
[[nodiscard]] std::optional<ArrayBy<State, Block>> guess_bisimilar_states(
    const Graph& in, const Partition& partition, Context& context);

/// Nothing if the guess is no bisimulation. Its blocks are less than the number of states.
[[nodiscard]] std::optional<Quotient> quotient_by(const ArrayBy<State, Block>& guess,
                                                  const Graph& out, Meter& meter);

}  // namespace simrel::sa
