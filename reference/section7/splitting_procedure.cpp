// Figure 6, with its line numbers.
#include "section7/data_structures.hpp"

namespace simrel::reference::section7 {
namespace {

// clang-format off
/*  1 */ ListOfBlocks Split(PartitionRelation& P, const ListOfStates& S) {
/*  2 */   ListOfBlocks split;
/*  3 */   for (const State s : S) {
/*  4 */     Block& B = P.block(s);
/*  5 */     if (B.intersection == nullptr) {
/* 6-8*/       B.intersection = B.Remove.empty() ? &P.prepend() : &P.append();
/*  9 */       B.place_in_split = split.insert(split.end(), &B);
/* 10 */     }
/* 11 */     P.move_to_intersection(s);
/* 12 */     if (B.size == 0) {
/* 13 */       P.copy_intersection(B);
/* 14 */       P.remove(*B.intersection);
/* 15 */       B.intersection = nullptr;
/* 16 */       split.erase(B.place_in_split);
/* 17 */     }
/* 18 */   }
/* 19 */   return split;
/* 20 */ }

}  // namespace

/* 22 */ void SplittingProcedure(PartitionRelation& P, const ListOfStates& S, const Loop& loop) {
           Matrix& Rel = P.Rel;
/* 24 */   const ListOfBlocks split = Split(P, S);
           loop.limit_blocks(P.size());
/* 26 */   for (Block* B : split) {
/* 27 */     Rel.addNewEntry(*B->intersection);
/* 28 */     B->intersection->Remove = B->Remove;
/* 29 */   }
/* 30 */   if (!split.empty()) for (const Block& B : P)  // An idle pass would cost |P| an iteration.
/* 31 */     for (const Block* C : split) Rel(B, *C->intersection) = Rel(B, *C);
/* 32 */   for (Block* B : split) {
/* 33 */     for (const Block& C : P) Rel(*B->intersection, C) = Rel(*B, C);
/* 34 */     B->intersection->RelCount = B->RelCount;
             // The figure lacks this. Line 5 of B's next split would find the old intersection.
             B->intersection = nullptr;
/* 35 */   }
/* 36 */ }
// clang-format on

}  // namespace simrel::reference::section7
