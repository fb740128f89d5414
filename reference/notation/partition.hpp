// Partitions (section 2.1) and partition-relation pairs (section 4), as sets of sets.
#pragma once

#include <map>
#include <set>

#include "notation/state_set.hpp"

namespace simrel::reference {

/// A subset of ℘(Σ).
using Family = std::set<StateSet>;
using Block = StateSet;
using Partition = Family;

/// ⟨P, Rel⟩. `Rel.at(B)` is Rel(B) = {C | (B, C) ∈ Rel}, and exists for each B in P.
struct PartitionRelation {
  Partition P;
  std::map<Block, Family> Rel;

  friend bool operator==(const PartitionRelation&, const PartitionRelation&) = default;
};

/// ∪𝒳.
[[nodiscard]] StateSet Union(const Family& X);

/// {D ∈ P | D ⊆ S}
[[nodiscard]] Family blocks_within(const Partition& P, const StateSet& S);

/// Split(P, S): each block B gives way to those of B ∩ S and B ∖ S that are not empty.
[[nodiscard]] Partition Split(const Partition& P, const StateSet& S);

/// parent_P(B): the block of P that contains B.
[[nodiscard]] Block parent(const Partition& P, const Block& B);

/// P1 ⪯ P2.
[[nodiscard]] bool refines(const Partition& P1, const Partition& P2);

/// ⟨P, Rel*⟩, with the reflexive and transitive closure.
[[nodiscard]] PartitionRelation star(PartitionRelation pair);

}  // namespace simrel::reference
