#include "notation/partition.hpp"

#include <algorithm>
#include <utility>

namespace simrel::reference {

StateSet Union(const Family& X) {
  StateSet result;
  for (const StateSet& member : X) result = std::move(result) | member;
  return result;
}

Family blocks_within(const Partition& P, const StateSet& S) {
  Family result;
  for (const Block& D : P) {
    if (D.subset_of(S)) result.insert(result.end(), D);
  }
  return result;
}

Partition Split(const Partition& P, const StateSet& S) {
  Partition result;
  for (const Block& B : P) result.insert({B & S, B - S});
  result.erase(StateSet{});
  return result;
}

Block parent(const Partition& P, const Block& B) {
  for (const Block& candidate : P) {
    if (B.subset_of(candidate)) return candidate;
  }
  throw InternalError("a block has no parent");
}

bool refines(const Partition& P1, const Partition& P2) {
  return std::ranges::all_of(P1, [&](const Block& B) {
    return std::ranges::any_of(P2, [&](const Block& B2) { return B.subset_of(B2); });
  });
}

// Warshall's algorithm.
PartitionRelation star(PartitionRelation pair) {
  for (const Block& B : pair.P) pair.Rel[B].insert(B);
  for (const Block& via : pair.P) {
    const Family onwards = pair.Rel.at(via);
    for (auto& [B, row] : pair.Rel) {
      if (row.contains(via)) row.insert(onwards.begin(), onwards.end());
    }
  }
  return pair;
}

}  // namespace simrel::reference
