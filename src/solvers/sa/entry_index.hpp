// The blocks that have a move into one large block.
//
// A step must know them, and finds them by scanning the transitions into its block. Where a huge
// block loses one state a step, as on a long chain, that is quadratic. The index keeps those
// transitions grouped by source block and action, so that a step looks at one of each group.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/sa/by_action.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/pair.hpp"

namespace simrel::sa {

class EntryIndex {
 public:
  struct Move {
    State from;
    State to;
  };

  /// Adds to `sources` one state of each unsettled block for each action by which that block enters
  /// the positions `target`. The target may shrink from call to call, but never grow.
  void collect(const Graph& out, const Pair& pair, Interval target, ByAction<Move>& scratch,
               ByAction<State>& sources, Statistics& statistics);

 private:
  struct Group {
    Block block;
    Action action;
    std::size_t begin;  // In moves_.
    std::size_t end;
  };

  std::vector<Move> moves_;
  std::vector<Group> groups_;
  std::uint32_t known_blocks_ = 0;
};

}  // namespace simrel::sa
