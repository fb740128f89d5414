// One round of a simulation game with lookahead (Clemente and Mayr).
//
// Spoiler shows a path from the lower state, as long as the lookahead if she can. Duplicator
// answers one or more of its moves from the upper state, and Spoiler may take back the rest. With a
// lookahead of 1 this is the plain game.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/indexed.hpp"
#include "solvers/games/arena.hpp"
#include "solvers/games/candidates.hpp"

namespace simrel::games {

/// When an infinite play is Duplicator's.
enum class Condition : std::uint8_t {
  /// Each answer has marks at least as good as its move.
  direct,
  /// For each marked move there is a marked answer, then or later.
  delayed,
  /// If infinitely many moves are marked, so are infinitely many answers.
  fair,
};

/// How Duplicator stands within a round, from best to worst.
///
/// |        | delayed                        | fair                                 |
/// |--------|--------------------------------|--------------------------------------|
/// | ahead  | Nothing is owed                | An answer was marked                 |
/// | level  | A mark is owed, but a new one  | Nothing was marked                   |
/// | behind | The old mark is still owed     | A move was marked, and no answer     |
///
/// Under the direct condition it never changes.
enum class Standing : std::uint8_t { ahead, level, behind };

struct Aim {
  Standing start;
  /// For each standing, the pairs in which Duplicator may end the round with it.
  std::array<const PairSet*, 3> ends;
};

class Round {
 public:
  Round(const Arena& arena, const Candidates& candidates, Condition condition,
        std::uint32_t lookahead);

  /// Whether Duplicator can reach her aim against every path. Spoiler's paths can be exponentially
  /// many; with a lookahead above 1, a search that takes too long counts as "no".
  [[nodiscard]] bool is_won(State lower, State upper, const Aim& aim);

  /// The states of Spoiler whose pairs were looked at since the last call. Valid until a round.
  [[nodiscard]] std::span<const State> take_consulted();
  /// The moves looked at so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  /// Where an answer to the path so far can be.
  struct Pebble {
    State state;
    Standing standing;
  };

  [[nodiscard]] bool answers_all(State lower, std::uint32_t depth);
  void follow(const Move& move, const std::vector<Pebble>& from, std::vector<Pebble>& to);
  [[nodiscard]] bool may_end(State lower, const std::vector<Pebble>& pebbles);

  const Arena& arena_;
  const Candidates& candidates_;
  Condition condition_;
  std::uint32_t lookahead_;
  const Aim* aim_ = nullptr;
  /// By the length of the path.
  std::vector<std::vector<Pebble>> pebbles_;
  /// While a list of pebbles is made, the place of each state in it, if it is there.
  Indexed<State, std::uint32_t> place_;
  std::vector<State> consulted_;
  std::vector<State> taken_;
  std::vector<bool> is_consulted_;
  std::uint64_t work_ = 0;
  std::uint64_t patience_ = 0;
};

}  // namespace simrel::games
