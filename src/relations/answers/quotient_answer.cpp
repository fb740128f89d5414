#include "relations/answers/quotient_answer.hpp"

#include <utility>

#include "relations/explanation/evidence.hpp"
#include "solvers/bisimulation/refinement.hpp"

namespace simrel::relations {
QuotientAnswer::QuotientAnswer(const Task& task, bisimulation::Quotient classes,
                               const Solution& solution, explanation::Logic logic,
                               reduction::Pruning pruning)
    : Answer(task),
      logic_(logic),
      pruning_(pruning),
      quotient_(std::move(classes)),
      solution_(problem::after(quotient_.statistics, solution)) {
  logic_.tau = task.tau;
}

Solution QuotientAnswer::solution() const {
  return {solution_.preorder.pull_back(quotient_.image), solution_.statistics};
}

std::optional<Formula> QuotientAnswer::refute(const explanation::Question& question) const {
  explanation::Question about_classes = question;
  about_classes.lower = quotient_.image[to_index(question.lower)];
  for (State& upper : about_classes.uppers) upper = quotient_.image[to_index(upper)];
  Formula formula = refute_classes(about_classes);
  for (Formula::Node& node : formula.nodes) {
    if (node.kind != Formula::Kind::above) continue;
    const State of_class = *classes().model.find_state(node.name);
    node.name = task().problem.model.name(quotient_.least[to_index(of_class)]);
  }
  return formula;
}

Formula QuotientAnswer::refute_classes(const explanation::Question& question) const {
  const paths::Rule rule = logic_.is_coupled                              ? paths::Rule::coupled
                           : logic_.answers == explanation::Answers::weak ? paths::Rule::weak
                                                                          : paths::Rule::branching;
  const problem::History history =
      logic_.is_symmetric ? bisimulation::history({classes(), task().tau}, task().meter)
                          : paths::history({classes(), *task().tau, rule, task().meter},
                                           question.lower, question.uppers);
  return explanation::retrace(classes(), logic_, history, question, task().meter);
}

std::vector<StatePair> QuotientAnswer::witness(const std::vector<StatePair>& starts) const {
  return explanation::witness(task().problem.model, logic_, solution().preorder, starts,
                              task().meter);
}

Reduction QuotientAnswer::reduce() const {
  return reduce_by({.pruning = pruning_, .drops_unreachable = true});
}

Reduction QuotientAnswer::reduce_by(reduction::Rules rules) const {
  rules.tau = task().tau;
  Reduction result = reduction::apply(rules, classes().model, solution_.preorder, task().meter);
  const std::vector<std::optional<State>> of_class = std::exchange(result.image, {});
  result.image.reserve(quotient_.image.size());
  for (const State each : quotient_.image) result.image.push_back(of_class[to_index(each)]);
  return result;
}

std::optional<problem::Solved> solve_on_weak_moves(const problem::Problem& classes,
                                                   const Task& task) {
  // The search for paths takes no marks, so with them there is no other way.
  if (task.max_weak_moves == 0 || (!classes.model.has_transition_marks() &&
                                   !problem::has_few_weak_moves(classes, *task.tau, task.meter))) {
    return std::nullopt;
  }
  const std::optional<problem::Problem> encoded =
      problem::with_weak_moves(classes, *task.tau, task.meter, task.max_weak_moves);
  return encoded ? std::optional(problem::solve(*encoded, task.meter)) : std::nullopt;
}

sa::Outcome prove_by(paths::Rule rule, const Task& task) {
  const bisimulation::Quotient quotient =
      bisimulation::quotient(task.problem, task.tau, task.meter);
  auto [solution, derivation] = paths::derive({quotient.problem, *task.tau, rule, task.meter});
  for (sa::DerivationNode& node : derivation.nodes) {
    node.state = quotient.least[to_index(node.state)];
  }
  const std::vector<sa::NodeId> row_of_class = std::exchange(derivation.row_of, {});
  for (const State each : quotient.image) derivation.row_of.push_back(row_of_class[to_index(each)]);
  solution.preorder = solution.preorder.pull_back(quotient.image);
  return {problem::after(quotient.statistics, solution), std::move(derivation)};
}

}  // namespace simrel::relations
