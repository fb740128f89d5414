// Figures 2 to 4: the three stages of the paper's own algorithm, on plain sets.
//
// Each takes a pair ⟨P, Rel⟩ whose Rel is a preorder, and returns one that stands for the greatest
// simulation inside it (Theorem 6.1). For any other pair, star() gives one with the same domain.
// The numbers in the margins are the paper's.
#pragma once

#include <functional>
#include <map>

#include "notation/loop.hpp"
#include "notation/partition.hpp"
#include "notation/transition_system.hpp"

namespace simrel::reference {

/// Hears, after each iteration, of the block that it selected, of the set that it split by, and of
/// the pair that it left. May be empty.
using Trace =
    std::function<void(const Block& B, const StateSet& splitter, const PartitionRelation& pair)>;

[[nodiscard]] PartitionRelation BasicSA(const TransitionSystem& K, PartitionRelation pair,
                                        Loop loop = Loop(), const Trace& trace = {});

[[nodiscard]] PartitionRelation RefinedSA(const TransitionSystem& K, PartitionRelation pair,
                                          Loop loop = Loop(), const Trace& trace = {});

[[nodiscard]] PartitionRelation SA(const TransitionSystem& K, PartitionRelation pair,
                                   Loop loop = Loop(), const Trace& trace = {});

/// A set of states for each block.
using PerBlock = std::map<Block, StateSet>;

/// Inv₁ and Inv₂ of Figure 3.
void check_Inv1_Inv2(const TransitionSystem& K, const PartitionRelation& pair,
                     const PerBlock& prePrevRel);

/// A function on blocks is a table here, which must forget the blocks that a split has replaced.
template <typename Value>
void forget_split_blocks(std::map<Block, Value>& table, const Partition& P) {
  std::erase_if(table, [&](const auto& entry) { return !P.contains(entry.first); });
}

}  // namespace simrel::reference
