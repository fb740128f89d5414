#include "figures/figures2to4.hpp"

namespace simrel::reference {
namespace {

void check_invariants(const TransitionSystem& K, const PartitionRelation& pair,
                      const PerBlock& prePrevRel, const PerBlock& Remove) {
  check_Inv1_Inv2(K, pair, prePrevRel);
  for (const Block& C : pair.P) {
    invariant("Inv3: Remove(C) = prePrevRel(C) ∖ pre(∪Rel(C))",
              Remove.at(C) == prePrevRel.at(C) - K.pre(Union(pair.Rel.at(C))));
    invariant("Inv4: Split(P, prePrevRel(C)) = P", Split(pair.P, prePrevRel.at(C)) == pair.P);
  }
}

}  // namespace

PartitionRelation SA(const TransitionSystem& K, PartitionRelation pair, Loop loop,
                     const Trace& trace) {
  auto& [P, Rel] = pair;
  PerBlock Remove;
  PerBlock prePrevRel;  // In the figure's comments only; nothing but the invariants reads it.
  const auto has_work = [&](const Block& B) { return !Remove.at(B).empty(); };

  // clang-format off
  /*  2 */ for (const Block& B : P) prePrevRel[B] = K.Sigma();
  /*  3 */ for (const Block& B : P) Remove[B] = K.Sigma() - K.pre(Union(Rel.at(B)));
  /*  4 */ while (const auto witness = loop.exists_in(P, has_work)) {
             const Block& B = *witness;
  /* 5-6*/   if (loop.checks_invariants()) check_invariants(K, pair, prePrevRel, Remove);
  /*  7 */   prePrevRel[B] = K.pre(Union(Rel.at(B)));
  /*  8 */   const StateSet Remove_B = Remove.at(B);
  /*  9 */   Remove[B] = {};
  /* 10 */   const Block& B_prev = B;
  /* 11 */   const Partition P_prev = P;
  /* 12 */   P = Split(P, Remove_B);
  /* 13 */   for (const Block& C : P) {
  /* 14 */     Rel[C] = blocks_within(P, Union(Rel.at(parent(P_prev, C))));
  /* 15 */     if (!P_prev.contains(C)) {
  /* 16 */       Remove[C] = Remove.at(parent(P_prev, C));
  /* 17 */       prePrevRel[C] = prePrevRel.at(parent(P_prev, C));
               }
             }
  /* 18 */   const Family RemoveList = blocks_within(P, Remove_B);
  /* 19 */   for (const Block& C : P) if (C.meets(K.pre(B_prev))) {
  /* 20 */     for (const Block& D : RemoveList) {
  /* 21 */       if (Rel.at(C).contains(D)) {
  /* 22 */         Rel.at(C).erase(D);
  /* 23 */         for (const State s : K.pre(D) - K.pre(Union(Rel.at(C)))) {
  /* 24 */           Remove.at(C).insert(s);
                   }
                 }
               }
             }

             forget_split_blocks(Rel, P);
             forget_split_blocks(Remove, P);
             forget_split_blocks(prePrevRel, P);
             loop.limit_blocks(P.size());
             if (trace) trace(B, Remove_B, pair);
           }
  // clang-format on
  if (loop.checks_invariants()) check_invariants(K, pair, prePrevRel, Remove);
  return pair;
}

}  // namespace simrel::reference
