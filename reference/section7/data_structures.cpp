#include "section7/data_structures.hpp"

#include <iterator>

namespace simrel::reference::section7 {

void Matrix::addNewEntry(Block& B) {
  B.entry = rows_.size();
  rows_.emplace_back(rows_.size(), false);
  for (std::vector<bool>& row : rows_) row.push_back(false);
}

PartitionRelation::PartitionRelation(const TransitionSystem& system, const InitialPair& start)
    : K(system), place_(K.Sigma()), block_(K.Sigma()) {
  for (const std::vector<State>& states : start.blocks()) {
    Block& B = append();
    Rel.addNewEntry(B);
    for (const State s : states) {
      place_(s) = Sigma_.insert(Sigma_.end(), s);
      block_(s) = &B;
    }
    B.first = place_(states.front());
    B.last = place_(states.back());
    B.size = states.size();
  }
  for (const Block& B : blocks_) {
    for (const Block& C : blocks_) Rel(B, C) = start.related(B.entry, C.entry);
  }
  scan_ = blocks_.begin();
}

Block& PartitionRelation::insert(std::list<Block>::iterator before) {
  const auto place = blocks_.emplace(before);
  place->place = place;
  return *place;
}

// The scan must not travel with B, or it would pass over all the blocks between.
void PartitionRelation::moveAtTheEnd(Block& B) {
  if (scan_ == B.place && std::next(scan_) != blocks_.end()) ++scan_;
  blocks_.splice(blocks_.end(), blocks_, B.place);
}

Block* PartitionRelation::scan(const Loop& loop) {
  loop.begin_iteration();
  while (scan_ != blocks_.end() && scan_->Remove.empty()) ++scan_;
  if (scan_ == blocks_.end()) return nullptr;
  if (!loop.caller_chooses()) return &*scan_;
  std::vector<Block*> witnesses;
  for (auto B = scan_; B != blocks_.end(); ++B) {
    if (!B->Remove.empty()) witnesses.push_back(&*B);
  }
  return witnesses[loop.choose(witnesses.size())];
}

ListOfBlocks PartitionRelation::blocks_of(const ListOfStates& S) {
  ListOfBlocks list;
  for (const State s : S) {
    if (!block_(s)->is_listed) list.push_back(block_(s));
    block_(s)->is_listed = true;
  }
  for (Block* B : list) B->is_listed = false;
  return list;
}

// The intersection's states lie right behind B's, and s becomes the first of them.
void PartitionRelation::move_to_intersection(State s) {
  Block& B = block(s);
  Block& intersection = *B.intersection;
  const auto place = place_(s);
  const auto behind_B = std::next(B.last);
  if (--B.size > 0) {
    if (place == B.first) ++B.first;
    if (place == B.last) --B.last;
  }
  Sigma_.splice(behind_B, Sigma_, place);
  intersection.first = place;
  if (++intersection.size == 1) intersection.last = place;
  block_(s) = &intersection;
}

void PartitionRelation::copy_intersection(Block& B) {
  B.first = B.intersection->first;
  B.last = B.intersection->last;
  B.size = B.intersection->size;
  for (auto s = B.first; s != std::next(B.last); ++s) block_(*s) = &B;
}

StateSet PartitionRelation::row(const Block& B) const {
  StateSet states;
  for (const Block& C : blocks_) {
    if (!Rel(B, C)) continue;
    for (const State s : C.states()) states.insert(s);
  }
  return states;
}

}  // namespace simrel::reference::section7
