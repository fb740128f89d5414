#include <algorithm>

#include "section7/data_structures.hpp"

namespace simrel::reference::section7 {
namespace {

void check_partition(PartitionRelation& P) {
  std::size_t states = 0;
  for (const Block& B : P) {
    invariant("(ii) a block is a segment of Σ", B.size > 0 && B.states().size() == B.size);
    for (const State s : B.states()) invariant("(i) s.block contains s", &P.block(s) == &B);
    states += B.size;
  }
  invariant("P is a partition of Σ", states == P.K.Sigma().size());
}

void check_block(PartitionRelation& P, const Block& B) {
  const StateSet row = P.row(B);
  const StateSet pre_row = P.K.pre(row);
  invariant("Rel is reflexive", P.Rel(B, B));
  for (const State x : P.K.Sigma()) {
    const auto count = std::ranges::count_if(P.K.post(x), [&](State y) { return row.contains(y); });
    invariant("(iii) B.RelCount(x) counts the transitions from x into ∪Rel(B)",
              B.RelCount(x) == count);
  }

  // By Inv₁ and Inv₃, prePrevRel(B) is the disjoint union of pre(∪Rel(B)) and Remove(B).
  StateSet prePrevRel = pre_row;
  for (const State x : B.Remove) {
    invariant("Inv3: Remove(B) has no repeat and misses pre(∪Rel(B))", !prePrevRel.contains(x));
    prePrevRel.insert(x);
  }
  for (const State x : prePrevRel) {
    invariant(
        "Inv4: prePrevRel(B) is a union of blocks",
        std::ranges::all_of(P.block(x).states(), [&](State y) { return prePrevRel.contains(y); }));
  }
  for (const State y : B.states()) {
    for (const State x : P.K.pre(y)) {
      invariant("Inv2: C ∩ pre(B) ≠ ∅ ⇒ ∪Rel(C) ⊆ prePrevRel(B)",
                P.row(P.block(x)).subset_of(prePrevRel));
    }
  }
}

}  // namespace

void check_invariants(PartitionRelation& P) {
  check_partition(P);
  for (const Block& B : P) check_block(P, B);
}

}  // namespace simrel::reference::section7
