// Coupled simulation lies inside weak simulation, so the search for paths goes on from SA's
// answer to that. Its formulas are the weak ones, with negation behind internal moves. A reduction
// only merges: a dominated move may be what keeps a state coupled to another.
#include <utility>

#include "relations/answers/quotient_answer.hpp"

namespace simrel::relations {
namespace {

Solution coupled_simulation(const problem::Problem& classes, const Task& task) {
  const paths::Game game{classes, *task.tau, paths::Rule::coupled, task.meter};
  const std::optional<problem::Solved> bound = solve_on_weak_moves(classes, task);
  if (!bound) return paths::solve(game);
  return problem::after(bound->statistics, paths::solve_within(game, bound->solution().preorder));
}

std::unique_ptr<Answer> solve_coupled(const Task& task) {
  bisimulation::Quotient classes = bisimulation::quotient(task.problem, task.tau, task.meter);
  const Solution solution = coupled_simulation(classes.problem, task);
  const explanation::Logic logic{.answers = explanation::Answers::weak, .is_coupled = true};
  return std::make_unique<QuotientAnswer>(task, std::move(classes), solution, logic);
}

}  // namespace

extern const Definition coupled{
    .name = "coupled",
    .solve = solve_coupled,
    .prove = [](const Task& task) { return prove_by(paths::Rule::coupled, task); },
    .internal = Internal::tau,
    .without_internal_moves = Relation::bisimulation,
    .no_witness = "a coupled simulation has pairs in both directions",
};

}  // namespace simrel::relations
