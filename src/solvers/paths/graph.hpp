// A model laid out so that the states which reach a set by internal moves are few intervals.
//
// The internal moves are covered by paths, and each path takes consecutive positions, from its
// first state to its last. What reaches a state along its own path is then one interval, found in
// one step however long the path is. Only the other internal moves, the *side entries*, are
// followed one by one.
#pragma once

#include <cstdint>
#include <vector>

#include "base/lists.hpp"
#include "simrel/preorder.hpp"
#include "solvers/problem/move.hpp"

namespace simrel::paths {

using problem::Move;
/// Positions.
using Set = std::vector<Interval>;

class Graph {
 public:
  /// Paths are in the order of `start`, so that its rows stay few intervals too.
  Graph(const Model& model, Action tau, const Preorder& start);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(states_.size()); }
  [[nodiscard]] std::uint32_t position_of(State state) const { return positions_[to_index(state)]; }
  [[nodiscard]] State state_at(std::uint32_t position) const { return states_[position]; }

  /// The positions of `within` that have a move by `action` into `targets`. For the internal
  /// action, staying counts as a move.
  [[nodiscard]] Set sources(Action action, Intervals targets, Intervals within);

  /// The positions from which internal moves lead to `goals` without leaving `within`, which must
  /// hold the goals.
  [[nodiscard]] Set reaching(Intervals goals, Intervals within);

  /// The transitions and intervals looked at since the last call.
  [[nodiscard]] std::uint64_t take_work();

 private:
  void lay_out(const Model& model, const Preorder& start);
  [[nodiscard]] Set visible_sources(Action action, Intervals targets, Intervals within);
  void reach(std::uint32_t position, Intervals within);

  Action tau_;
  std::vector<State> states_;
  std::vector<std::uint32_t> positions_;
  /// For each position, the first one of its path.
  std::vector<std::uint32_t> path_start_;
  Lists<std::uint32_t> side_entries_;
  /// The visible transitions: as (action, target) by source, as (action, source) by target, and as
  /// (source, target) by action.
  Lists<Move> leaving_;
  Lists<Move> entering_;
  Lists<Move> by_action_;

  /// Within reaching(): for the start of each stretch of a path, the end of what is reached, or 0.
  std::vector<std::uint32_t> reached_end_;
  std::vector<std::uint32_t> reached_starts_;
  std::vector<Interval> open_;
  std::uint64_t work_ = 0;
};

}  // namespace simrel::paths
