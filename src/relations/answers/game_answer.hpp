// Delayed and fair simulation on Büchi automata. Each lies between strong simulation with and
// without acceptance, and needs a game for the pairs between.
#pragma once

#include "relations/answers/definition.hpp"
#include "solvers/games/game.hpp"

namespace simrel::relations {

/// The lookahead must be 1. Throws TooLarge if the pairs are too many or the effort is spent.
[[nodiscard]] Solution between_bounds(const problem::Problem& problem, const games::Rules& rules,
                                      Meter& meter);

/// The same. Throws UsageError unless the model is a Büchi automaton or has no acceptance.
[[nodiscard]] Solution solve_game(const Task& task, games::Condition condition);

class GameAnswer : public Answer {
 public:
  GameAnswer(const Task& task, Solution solution) : Answer(task), solution_(std::move(solution)) {}

  [[nodiscard]] Solution solution() const final { return solution_; }
  /// Only where simulation fails even with acceptance ignored.
  [[nodiscard]] std::optional<Formula> refute(const explanation::Question& question) const final;
  /// There is none; see Definition::no_witness.
  [[nodiscard]] std::vector<StatePair> witness(
      const std::vector<StatePair>& /*starts*/) const final {
    throw InternalError("a witness was asked of a relation that has none");
  }

 private:
  Solution solution_;
  /// Strong simulation with acceptance ignored, once a formula has been asked for.
  mutable std::optional<problem::Solved> bound_;
};

inline constexpr std::string_view no_witness_for_games =
    "pairs alone do not show that the answers accept in time";

}  // namespace simrel::relations
