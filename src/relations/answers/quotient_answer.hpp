// The answer for a relation that is solved on the quotient by bisimulation: by branching
// bisimulation if the task has an internal action.
#pragma once

#include "relations/answers/definition.hpp"
#include "relations/reduction/rules.hpp"
#include "solvers/bisimulation/quotient.hpp"
#include "solvers/paths/refinement.hpp"

namespace simrel::relations {

class QuotientAnswer : public Answer {
 public:
  /// `solution` is on the states of the quotient.
  QuotientAnswer(const Task& task, bisimulation::Quotient classes, const Solution& solution,
                 explanation::Logic logic,
                 reduction::Pruning pruning = reduction::Pruning::no_moves);

  [[nodiscard]] Solution solution() const final;
  [[nodiscard]] std::optional<Formula> refute(const explanation::Question& question) const final;
  [[nodiscard]] std::vector<StatePair> witness(const std::vector<StatePair>& starts) const final;
  /// What the starts reach in the quotient by the relation, after the pruning.
  [[nodiscard]] Reduction reduce() const override;

 protected:
  /// The quotient.
  [[nodiscard]] const problem::Problem& classes() const { return quotient_.problem; }
  /// Retraces the refinement that gave the relation.
  [[nodiscard]] virtual Formula refute_classes(const explanation::Question& question) const;
  /// The rules apply to the quotient, and the result is about the task's model again.
  [[nodiscard]] Reduction reduce_by(reduction::Rules rules) const;

 private:
  explanation::Logic logic_;
  reduction::Pruning pruning_;
  bisimulation::Quotient quotient_;
  Solution solution_;
};

/// Weak simulation on the quotient `classes`, by SA, unless the weak moves are too many.
[[nodiscard]] std::optional<problem::Solved> solve_on_weak_moves(const problem::Problem& classes,
                                                                 const Task& task);

/// For Definition::prove.
[[nodiscard]] sa::Outcome prove_by(paths::Rule rule, const Task& task);

}  // namespace simrel::relations
