// Bisimulation and branching bisimulation are found by refining a partition. Their formulas are
// those of the simulations, with negation. The reachable part of the quotient is the smallest
// model.
#include "model/preorder_layout.hpp"
#include "relations/answers/quotient_answer.hpp"

namespace simrel::relations {
namespace {

std::unique_ptr<Answer> solve_bisimulation(const Task& task) {
  using explanation::Answers;
  bisimulation::Quotient classes = bisimulation::quotient(task.problem, task.tau, task.meter);
  const Solution identity{detail::identity(classes.problem.model.state_count())};
  const explanation::Logic logic{task.tau ? Answers::branching : Answers::strong,
                                 /*is_symmetric=*/true};
  return std::make_unique<QuotientAnswer>(task, std::move(classes), identity, logic);
}

// The classes need no formulas: the checker finds the splits by itself.
sa::Outcome classes_alone(const Task& task) { return {solve_bisimulation(task)->solution()}; }

}  // namespace

extern const Definition bisimilarity{
    .name = "bisimulation", .solve = solve_bisimulation, .prove = classes_alone};

extern const Definition branching_bisimilarity{
    .name = "branching-bisimulation",
    .solve = solve_bisimulation,
    .prove = classes_alone,
    .internal = Internal::tau_and_unnamed,
    .without_internal_moves = Relation::bisimulation,
};

}  // namespace simrel::relations
