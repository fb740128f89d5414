#include <optional>

#include "figures/figures2to4.hpp"

namespace simrel::reference {
namespace {

// The B of "∃B, C ∈ P such that C ∩ pre(B) ≠ ∅ & ∪Rel(C) ⊈ pre(∪Rel(B))". The body has no use for
// C.
std::optional<Block> unstable_block(const TransitionSystem& K, const PartitionRelation& pair,
                                    Loop& loop) {
  return loop.exists_in(pair.P, [&](const Block& B) {
    const StateSet pre_B = K.pre(B);
    for (const Block& C : pair.P) {
      if (C.meets(pre_B) && !Union(pair.Rel.at(C)).subset_of(K.pre(Union(pair.Rel.at(B))))) {
        return true;
      }
    }
    return false;
  });
}

// The figure states no invariant. These are the facts on which the proof of Theorem 6.1 rests.
void check_iteration(const PartitionRelation& curr, const PartitionRelation& next) {
  invariant("P_next ⪯ P_curr", refines(next.P, curr.P));
  invariant("an iteration changes P or Rel", next != curr);
  for (const Block& C : next.P) {
    invariant("Rel is reflexive", next.Rel.at(C).contains(C));
    invariant("∪Rel_next(C) ⊆ ∪Rel_curr(parent(C))",
              Union(next.Rel.at(C)).subset_of(Union(curr.Rel.at(parent(curr.P, C)))));
  }
}

}  // namespace

PartitionRelation BasicSA(const TransitionSystem& K, PartitionRelation pair, Loop loop,
                          const Trace& trace) {
  auto& [P, Rel] = pair;

  // clang-format off
  /* 2 */ while (const auto witness = unstable_block(K, pair, loop)) {
            const Block& B = *witness;
            const PartitionRelation curr = loop.checks_invariants() ? pair : PartitionRelation{};
  /* 3 */   const StateSet S = K.pre(Union(Rel.at(B)));
  /* 4 */   const Partition P_prev = P;  const Block& B_prev = B;
  /* 5 */   P = Split(P, S);
  /* 6 */   for (const Block& C : P) Rel[C] = blocks_within(P, Union(Rel.at(parent(P_prev, C))));
  /* 7 */   for (const Block& C : P) if (C.meets(K.pre(B_prev))) Rel[C] = blocks_within(Rel[C], S);

            forget_split_blocks(Rel, P);
            loop.limit_blocks(P.size());
            if (loop.checks_invariants()) check_iteration(curr, pair);
            if (trace) trace(B, S, pair);
          }
  // clang-format on
  return pair;
}

}  // namespace simrel::reference
