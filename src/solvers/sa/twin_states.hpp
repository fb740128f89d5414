// Twin states lie in one block and have the same moves, up to twins. They simulate each other, so
// one stands for all, and a step then reads the transitions into a class once, not for each member.
#pragma once

#include <cstdint>
#include <optional>

#include "model/preorder_layout.hpp"
#include "solvers/sa/engine.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/partition.hpp"

namespace simrel::sa {

struct Twins {
  /// For each state, the merged state that stands for it.
  ArrayBy<State, State> image;
  /// For each merged state, the first that it stands for.
  ArrayBy<State, State> first;
  /// The moves between the merged states, sorted by action.
  Adjacency out;

  /// Restricts a relation that does not tell twins apart to the merged states.
  void merge(detail::PreorderLayout& relation) const;
  /// Gives each state the answer for its image. The derivation may be empty.
  void unmerge(detail::PreorderLayout& answer, Derivation& derivation) const;
};

/// Nothing if there are too few twins, or if a few passes over the model do not find them.
[[nodiscard]] std::optional<Twins> find_twin_states(const Adjacency& out, const Adjacency& in,
                                                    const Partition& partition,
                                                    const Tuning& tuning, Statistics& statistics);

/// A set of states that are thought to be twins.
enum class Kin : std::uint32_t {};

/// The second half of that. Each Kin lies within a block, and is less than the number of states.
/// Nothing if the guess proves wrong.
[[nodiscard]] std::optional<Twins> confirm_twin_states(const Adjacency& out,
                                                       const ArrayBy<State, Kin>& guess);

}  // namespace simrel::sa
