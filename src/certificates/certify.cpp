#include <utility>

#include "certificates/proof.hpp"
#include "model/states.hpp"
#include "relations/solve.hpp"
#include "simrel/transform.hpp"
#include "solvers/sa/engine.hpp"

namespace simrel {

const Model& Certificate::model() const noexcept { return proof_->model; }
bool Certificate::model_is_derived() const noexcept { return proof_->model_is_derived; }
const std::optional<Preorder>& Certificate::initial() const noexcept { return proof_->initial; }

int Certificate::version() const noexcept { return proof_->version(); }

Certified certify(const Model& model, const Options& options) {
  Meter meter(options.monitor);
  const relations::Task task = relations::task_for(model, options, meter);
  const relations::Definition& definition = *task.definition;
  detail::Proof proof;
  Solution solution;
  if (definition.prove != nullptr && !model.has_transition_marks() &&
      model.parts().acceptance != Acceptance::general) {
    sa::Outcome proved = definition.prove(task);
    solution = proved.solution;
    proof = {.model = hide(model, options.internal_actions),
             .initial = options.initial,
             .derivation = std::move(proved.derivation),
             .actions = task.problem.model.parts().actions,
             .relation = options.relation,
             .hidden = options.internal_actions};
  } else if (definition.encode != nullptr) {
    const StrongProblem problem = strong_problem(model, options);
    sa::Outcome outcome =
        sa::run(problem.model, problem.initial, meter, {.record_derivation = true});
    solution = outcome.solution;
    proof = {.model = problem.model,
             .initial = problem.initial,
             .derivation = std::move(outcome.derivation),
             .actions = problem.model.parts().actions};
  } else {
    throw UsageError("there is no certificate for the relation '" +
                     std::string(relation_name(options.relation)) + "' on this model");
  }
  proof.model_is_derived = &proof.model.parts() != &model.parts();
  proof.preorder = solution.preorder;
  if (proof.model.state_count() > model.state_count()) {
    solution.preorder = solution.preorder.pull_back(first_states(model.state_count()));
  }
  return {std::move(solution),
          Certificate(std::make_shared<const detail::Proof>(std::move(proof)))};
}

}  // namespace simrel
