// The test of SA's line 23: has a state a successor left in a block's row?
//
// The paper keeps a counter, RelCount, for every block and state. Here a search simply tries the
// successors in turn, and only one that runs long remembers where it stopped. A block's row never
// grows, so no successor before that place need be tried again, and all searches for one block
// pass each transition once, apart from a constant each.
#pragma once

#include <cstdint>
#include <unordered_map>
#include "solvers/sa/context.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/partition.hpp"
#include "solvers/sa/row.hpp"

namespace simrel::sa {

class SuccessorSearch {
 public:
  SuccessorSearch(Graph out, const Partition& partition, Context& context);

  /// Whether `state` has a move by `action` into `row`, which is the row of `block` and has just
  /// lost the target of one such move.
  [[nodiscard]] bool finds(State state, Action action, Block block, const Row& row);

 private:
  Graph choices_;
  const Partition& partition_;
  Context& context_;
  // From a block and the first of a state's moves by an action, to the next move to try.
  std::unordered_map<std::uint64_t, std::size_t> places_;
};

}  // namespace simrel::sa
