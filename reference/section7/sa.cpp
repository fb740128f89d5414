// Figure 7. It has no line numbers; those in the margin count from its first line.
#include <utility>

#include "section7/data_structures.hpp"

namespace simrel::reference::section7 {
namespace {

ListOfStates as_list(const StateSet& X) {
  ListOfStates list;
  list.reserve(X.size());
  for (const State x : X) list.push_back(x);
  return list;
}

// pre(Y), with a state for each transition.
ListOfStates pre(const TransitionSystem& K, const ListOfStates& Y) {
  ListOfStates list;
  for (const State y : Y) list.insert(list.end(), K.pre(y).begin(), K.pre(y).end());
  return list;
}

}  // namespace

// clang-format off
/*  1 */ void Initialize(PartitionRelation& P) {
           const TransitionSystem& K = P.K;
/*  2 */   for (Block& B : P) {
             // The figure has pre(Σ) for Σ, which is wrong. This is line 3 of Figure 4.
/*  3 */     B.Remove = as_list(K.Sigma() - K.pre(P.row(B)));
/*  4 */     B.RelCount = PerState<std::uint32_t>(K.Sigma(), 0);
/*  5 */   }
/*  6 */   for (const Block& B : P)
/*  7 */     for (const State y : B.states())
/*  8 */       for (const State x : K.pre(y))
/*  9 */         for (Block& C : P) if (P.Rel(C, B)) ++C.RelCount(x);
/* 10 */ }

/* 12 */ void SA(PartitionRelation& P, const Loop& loop) {
/* 13 */   Initialize(P);
           refine(P, loop);
         }

         void refine(PartitionRelation& P, const Loop& loop) {
/* 14 */   while (Block* const B = P.scan(loop)) {
             if (loop.checks_invariants()) check_invariants(P);
/* 15 */     const ListOfStates Remove = std::move(B->Remove);
/* 16 */     B->Remove = ListOfStates();
/* 17 */     const ListOfStates B_prev = B->states();
/* 18 */     SplittingProcedure(P, Remove, loop);
/* 19 */     const ListOfBlocks RemoveList = P.blocks_of(Remove);
/* 20 */     for (Block* C : P.blocks_of(pre(P.K, B_prev)))
/* 21 */       for (const Block* D : RemoveList)
/* 22 */         if (P.Rel(*C, *D)) {
/* 23 */           P.Rel(*C, *D) = false;
/* 24 */           for (const State d : D->states())
/* 25 */             for (const State x : P.K.pre(d)) {
/* 26 */               --C->RelCount(x);
/* 27 */               if (C->RelCount(x) == 0) {
/* 28 */                 C->Remove.push_back(x);
/* 29 */                 P.moveAtTheEnd(*C);
/* 30 */               }
/* 31 */             }
/* 32 */         }
/* 33 */   }
           if (loop.checks_invariants()) check_invariants(P);
/* 34 */ }
// clang-format on

}  // namespace simrel::reference::section7
