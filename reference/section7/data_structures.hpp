// The data structures (i) to (v) of section 7.1, which Figure 5 draws.
#pragma once

#include <cstddef>
#include <cstdint>
#include <list>
#include <vector>

#include "notation/loop.hpp"
#include "transformation.hpp"

namespace simrel::reference::section7 {

struct Block;
using ListOfBlocks = std::list<Block*>;
using ListOfStates = std::vector<State>;

struct Block {
  /// (ii) The block's states are consecutive in the list Σ.
  std::list<State>::iterator first, last;
  std::size_t size = 0;
  /// (ii) No state is in it twice.
  ListOfStates Remove;
  /// (iii) RelCount(x) is the number of transitions from x into ∪Rel(B).
  PerState<std::uint32_t> RelCount{StateSet{}};
  /// (iv) Its place in the list P.
  std::list<Block>::iterator place;
  /// (v) Its row and its column in the matrix.
  std::size_t entry = 0;

  /// During a split: the part that moves out, and this block's place in the list `split`.
  Block* intersection = nullptr;
  ListOfBlocks::iterator place_in_split;
  /// Keeps the block from being listed twice by blocks_of().
  bool is_listed = false;

  [[nodiscard]] ListOfStates states() const { return {first, std::next(last)}; }
};

/// (v) A resizable Boolean matrix.
class Matrix {
 public:
  std::vector<bool>::reference operator()(const Block& B, const Block& C) {
    return rows_[B.entry][C.entry];
  }
  bool operator()(const Block& B, const Block& C) const { return rows_[B.entry][C.entry]; }
  /// A new row and a new column, all false.
  void addNewEntry(Block& B);

 private:
  std::vector<std::vector<bool>> rows_;
};

/// ⟨P, Rel⟩. It is full of pointers into itself, so it cannot be copied.
class PartitionRelation {
 public:
  PartitionRelation(const TransitionSystem& system, const InitialPair& start);
  PartitionRelation(const PartitionRelation&) = delete;
  PartitionRelation& operator=(const PartitionRelation&) = delete;

  const TransitionSystem& K;
  Matrix Rel;

  /// (iv) The list P.
  [[nodiscard]] auto begin() { return blocks_.begin(); }
  [[nodiscard]] auto end() { return blocks_.end(); }
  [[nodiscard]] std::size_t size() const { return blocks_.size(); }
  /// A new block with no states.
  Block& prepend() { return insert(blocks_.begin()); }
  Block& append() { return insert(blocks_.end()); }
  void remove(Block& B) { blocks_.erase(B.place); }
  void moveAtTheEnd(Block& B);
  /// (iv) Scans on to the next block whose Remove is not empty; null if there is none. A caller who
  /// supplies the choices has all such blocks to choose from.
  Block* scan(const Loop& loop);

  /// (i) s.block.
  [[nodiscard]] Block& block(State s) const { return *block_(s); }
  /// The blocks that meet S, in time O(|S|).
  ListOfBlocks blocks_of(const ListOfStates& S);
  /// Moves s from its block B to B.intersection, in constant time.
  void move_to_intersection(State s);
  /// Gives an emptied B the states of B.intersection back, and nothing else of it.
  void copy_intersection(Block& B);

  /// ∪Rel(B).
  [[nodiscard]] StateSet row(const Block& B) const;

 private:
  Block& insert(std::list<Block>::iterator before);

  std::list<State> Sigma_;
  PerState<std::list<State>::iterator> place_;
  PerState<Block*> block_;
  std::list<Block> blocks_;
  // Every block before this one has an empty Remove.
  std::list<Block>::iterator scan_;
};

/// Lines 22 to 36 of Figure 6.
void SplittingProcedure(PartitionRelation& P, const ListOfStates& S, const Loop& loop);

/// Figure 7. SA() is Initialize() and then refine(), which is the loop.
void Initialize(PartitionRelation& P);
void refine(PartitionRelation& P, const Loop& loop);
void SA(PartitionRelation& P, const Loop& loop);

/// What section 7.1 says of these structures, and what Inv₂ and Inv₃ say without prePrevRel.
void check_invariants(PartitionRelation& P);

}  // namespace simrel::reference::section7
