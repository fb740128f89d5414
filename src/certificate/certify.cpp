#include <utility>

#include "certificate/proof.hpp"
#include "engine/engine.hpp"
#include "simrel/transform.hpp"

namespace simrel {

const Model& Certificate::model() const noexcept { return proof_->model; }
bool Certificate::model_is_derived() const noexcept { return proof_->model_is_derived; }
const std::optional<Preorder>& Certificate::initial() const noexcept { return proof_->initial; }

Certified certify(const Model& model, const Options& options) {
  const StrongProblem problem = strong_problem(model, options);
  auto [solution, derivation] =
      engine::run(problem.model, problem.initial, options.monitor, {.record_derivation = true});
  const Certificate certificate(std::make_shared<const detail::Proof>(
      detail::Proof{problem.model, &problem.model.parts() != &model.parts(), problem.initial,
                    solution.preorder, std::move(derivation)}));
  if (problem.model.state_count() > model.state_count()) {
    std::vector<State> own_states(model.state_count());
    for (std::uint32_t state = 0; state < own_states.size(); ++state) {
      own_states[state] = State{state};
    }
    solution.preorder = solution.preorder.pull_back(own_states);
  }
  return {std::move(solution), certificate};
}

}  // namespace simrel
