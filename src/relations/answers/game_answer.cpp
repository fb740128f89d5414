#include "relations/answers/game_answer.hpp"

#include <algorithm>

#include "relations/explanation/evidence.hpp"
#include "relations/reduction/composition.hpp"

namespace simrel::relations {
namespace {

Model without_acceptance(const Model& model) {
  ModelParts parts = model.parts();
  parts.acceptance = Acceptance::none;
  parts.accepting = {};
  parts.accepting_transitions = {};
  return Model(std::move(parts));
}

}  // namespace

// Strongly equivalent states win and lose alike, and a dominated move helps neither player, so the
// game is played on what is left without them.
Solution between_bounds(const problem::Problem& problem, const games::Rules& rules, Meter& meter) {
  Solution lower = problem::solve(problem, meter).solution();
  const Reduction classes = reduction::apply({.pruning = reduction::Pruning::all_moves},
                                             problem.model, lower.preorder, meter);
  const std::vector<State> member = reduction::least_members(classes);
  problem::Problem blind{without_acceptance(classes.model)};
  if (problem.initial) blind.initial = problem.initial->pull_back(member);
  // The relation starts from the classes of the upper bound.
  lower.statistics.initial_blocks = 0;
  const Solution upper = problem::after(lower.statistics, problem::solve(blind, meter).solution());
  lower.statistics = upper.statistics;
  if (upper.preorder.state_pair_count() == lower.preorder.class_pair_count()) return lower;
  if (upper.preorder.state_pair_count() > rules.effort)
    throw TooLarge("the game has more pairs than it may");

  const games::Candidates candidates = games::pairs_of(upper.preorder, meter);
  const games::PairSet known = candidates.among(lower.preorder.pull_back(member), meter);
  const std::uint64_t before = meter.work();
  const games::PairSet won =
      winning_pairs(games::Arena(classes.model), candidates, known, rules, meter);
  lower.statistics.work += meter.work() - before;
  if (won == known) return lower;
  std::vector<State> image;
  image.reserve(classes.image.size());
  for (const std::optional<State> state : classes.image) image.push_back(*state);
  return {candidates.closure_of(won, meter).pull_back(image), lower.statistics};
}

Solution solve_game(const Task& task, games::Condition condition) {
  const Acceptance acceptance = task.problem.model.parts().acceptance;
  if (acceptance != Acceptance::buchi && acceptance != Acceptance::none) {
    throw UsageError(
        "the relation '" + std::string(task.definition->name) +
        "' is defined only for Büchi acceptance, and the model " +
        (acceptance == Acceptance::general ? "has another condition" : "accepts finite words"));
  }
  return between_bounds(task.problem, {condition}, task.meter);
}

std::optional<Formula> GameAnswer::refute(const explanation::Question& question) const {
  if (!bound_)
    bound_ = problem::solve({without_acceptance(task().problem.model), task().problem.initial},
                            task().meter);
  const auto simulates = [&](State upper) {
    return bound_->preorder.simulates(question.lower, upper);
  };
  if (std::ranges::any_of(question.uppers, simulates)) return std::nullopt;
  return explanation::refute({task().problem, *bound_, Formula::Kind::diamond, task().meter},
                             question);
}

}  // namespace simrel::relations
