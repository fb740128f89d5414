// SA's refinement step.
#pragma once

#include <vector>

#include "solvers/sa/predecessor_cache.hpp"
#include "solvers/sa/successor_search.hpp"

namespace simrel::sa {

class Refiner {
 public:
  Refiner(Pair& pair, Graph out, Graph& in, Context& context);

  /// Afterwards, for each action a and each block C with an a-move into what `block` was, the row
  /// of C lies within pre_a of what the row of `block` was.
  void step(Block block);

  [[nodiscard]] const CachedSets& cache() const { return cache_.sets(); }

 private:
  [[nodiscard]] bool chooses_kept_side(const Selected& selected);
  void step_from_kept(const Selected& selected);
  void step_from_lost(const Selected& selected);
  void split_by_remove(Action action, const Selected& selected);
  void list_blocks(std::span<const State> states);

  Pair& pair_;
  const Partition& partition_;
  Context& context_;
  Predecessors predecessors_;
  PredecessorCache cache_;
  SuccessorSearch successors_;

  // The state of one step, kept between steps for its memory.
  std::vector<Block> blocks_;
  std::vector<State> states_;
  std::vector<Interval> positions_;
  Lists<Interval> remove_;       // For one action after the other.
  std::vector<bool> is_listed_;  // By state or by block; all false between uses.
};

}  // namespace simrel::sa
