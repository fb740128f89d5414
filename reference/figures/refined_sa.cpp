#include "figures/figures2to4.hpp"

namespace simrel::reference {

void check_Inv1_Inv2(const TransitionSystem& K, const PartitionRelation& pair,
                     const PerBlock& prePrevRel) {
  const auto& [P, Rel] = pair;
  for (const Block& B : P) {
    invariant("Inv1: pre(∪Rel(B)) ⊆ prePrevRel(B)",
              K.pre(Union(Rel.at(B))).subset_of(prePrevRel.at(B)));
    const StateSet pre_B = K.pre(B);
    for (const Block& C : P) {
      invariant("Inv2: C ∩ pre(B) ≠ ∅ ⇒ ∪Rel(C) ⊆ prePrevRel(B)",
                !C.meets(pre_B) || Union(Rel.at(C)).subset_of(prePrevRel.at(B)));
    }
  }
}

PartitionRelation RefinedSA(const TransitionSystem& K, PartitionRelation pair, Loop loop,
                            const Trace& trace) {
  auto& [P, Rel] = pair;
  PerBlock prePrevRel;
  const auto has_changed = [&](const Block& B) {
    return K.pre(Union(pair.Rel.at(B))) != prePrevRel.at(B);
  };

  // clang-format off
  /*  2 */ for (const Block& B : P) prePrevRel[B] = K.Sigma();
  /*  3 */ while (const auto witness = loop.exists_in(P, has_changed)) {
             const Block& B = *witness;
  /* 4-5*/   if (loop.checks_invariants()) check_Inv1_Inv2(K, pair, prePrevRel);
  /*  6 */   const StateSet Remove = prePrevRel.at(B) - K.pre(Union(Rel.at(B)));
  /*  7 */   prePrevRel[B] = K.pre(Union(Rel.at(B)));
  /*  8 */   const Partition P_prev = P;  const Block& B_prev = B;
  /*  9 */   P = Split(P, prePrevRel.at(B));
  /* 10 */   for (const Block& C : P) {
  /* 11 */     Rel[C] = blocks_within(P, Union(Rel.at(parent(P_prev, C))));
  /* 12 */     if (!P_prev.contains(C)) prePrevRel[C] = prePrevRel.at(parent(P_prev, C));
             }
  /* 13 */   for (const Block& C : P) if (C.meets(K.pre(B_prev))) {
  /* 14 */     std::erase_if(Rel.at(C), [&](const Block& D) { return D.meets(Remove); });
             }

             forget_split_blocks(Rel, P);
             if (trace) trace(B, prePrevRel.at(B), pair);
             forget_split_blocks(prePrevRel, P);
             loop.limit_blocks(P.size());
           }
  // clang-format on
  if (loop.checks_invariants()) check_Inv1_Inv2(K, pair, prePrevRel);
  return pair;
}

}  // namespace simrel::reference
