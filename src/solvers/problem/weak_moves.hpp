// Weak simulation is strong simulation over the weak moves, tau* a tau* and tau*. Most of those are
// needless.
//
// Call an unmarked internal move *quiet* if the initial relation allows its source to simulate its
// target. Then the source does simulate the target, for it has all of its weak moves. So a weak
// move that ends in a quiet move is dominated by the one that stops short of it. In a model without
// atoms or acceptance every internal move is quiet, and just tau* a is left.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "base/meter.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::problem {

struct WeakMove {
  Action action;
  State to;
  /// Whether it can take an accepting transition on its way.
  bool marked;

  friend auto operator<=>(const WeakMove&, const WeakMove&) = default;
};

class WeakMoves {
 public:
  /// The model must have no cycle of quiet moves, which holds of a quotient by branching
  /// bisimulation, and no marks but those of Büchi acceptance.
  WeakMoves(const Problem& problem, Action tau, Meter& meter);

  /// The weak moves that do not end in a quiet move, less those whose target a quiet move leads to
  /// from that of another. Valid until the next call.
  [[nodiscard]] std::span<const WeakMove> of(State state);

  /// The transitions looked at so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  void follow_internal_moves();
  void drop_dominated();
  void count(std::uint64_t work);

  Action tau_;
  Lists<WeakMove> internal_;
  /// The transitions that are quiet, and the others.
  Lists<WeakMove> quiet_;
  Lists<WeakMove> steps_;
  bool has_internal_steps_ = false;
  Meter& meter_;
  std::uint64_t work_ = 0;
  std::uint64_t listed_ = 0;
  /// Where a search has got to, and for each state with and without a mark, whether it is there.
  std::vector<WeakMove> reached_;
  std::vector<bool> is_reached_;
  std::vector<WeakMove> moves_;
};

/// The problem with weak moves for its transitions, unless there are more than `limit`.
[[nodiscard]] std::optional<Problem> with_weak_moves(const Problem& problem, Action tau,
                                                     Meter& meter, std::uint64_t limit);

/// Whether with_weak_moves() takes work that is about linear in the problem, judged by a sample of
/// states.
[[nodiscard]] bool has_few_weak_moves(const Problem& problem, Action tau, Meter& meter);

}  // namespace simrel::problem
