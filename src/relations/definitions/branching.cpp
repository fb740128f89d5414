// Branching simulation lies inside weak simulation, so the search for paths goes on from
// SA's answer to that. Its formulas say "until". A reduction may drop dominated visible moves,
// but the internal ones are the ways to them.
#include <algorithm>
#include <utility>

#include "relations/answers/quotient_answer.hpp"

namespace simrel::relations {
namespace {

// The way of an answer keeps the atoms, so only such a move answers an internal move that changes
// them: it is as good as visible. Without this, the weak moves of a Kripke structure would be its
// transitive closure.
problem::Problem with_changes_visible(problem::Problem problem, Action tau) {
  const Model& model = problem.model;
  if (model.parts().labels.size() < 2) return problem;
  ModelParts parts = model.parts();
  std::string name = "change";
  while (model.find_action(name)) name += '\'';
  parts.actions.push_back(name);
  for (Transition& each : parts.transitions) {
    if (each.action == tau && model.label(each.from) != model.label(each.to)) {
      each.action = Action{model.action_count()};
    }
  }
  problem.model = Model(std::move(parts));
  return problem;
}

Solution branching_simulation(const problem::Problem& classes, const Task& task) {
  const paths::Game game{classes, *task.tau, paths::Rule::branching, task.meter};
  const problem::Problem observed = with_changes_visible(classes, *task.tau);
  const std::optional<problem::Solved> solved = solve_on_weak_moves(observed, task);
  if (!solved) return paths::solve(game);
  Solution bound = solved->solution();
  if (std::ranges::count(observed.model.transitions(), *task.tau, &Transition::action) == 0)
    return bound;
  return problem::after(bound.statistics, paths::solve_within(game, bound.preorder));
}

std::unique_ptr<Answer> solve_branching(const Task& task) {
  bisimulation::Quotient classes = bisimulation::quotient(task.problem, task.tau, task.meter);
  const Solution solution = branching_simulation(classes.problem, task);
  return std::make_unique<QuotientAnswer>(task, std::move(classes), solution,
                                          explanation::Logic{explanation::Answers::branching},
                                          reduction::Pruning::visible_moves);
}

}  // namespace

extern const Definition branching{
    .name = "branching",
    .solve = solve_branching,
    .prove = [](const Task& task) { return prove_by(paths::Rule::branching, task); },
    .internal = Internal::tau_and_unnamed,
    .without_internal_moves = Relation::strong,
};

}  // namespace simrel::relations
