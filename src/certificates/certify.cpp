#include <algorithm>
#include <utility>

#include "base/require.hpp"
#include "certificates/proof.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/explanation/moves.hpp"
#include "relations/solve.hpp"
#include "simrel/transform.hpp"

namespace simrel {
namespace {

/// Why the relation has no certificate, if that is so.
std::string lack_of_certificate(Relation relation) {
  const relations::Definition& definition = relations::definition_of(relation);
  if (definition.prove != nullptr || definition.encode != nullptr) return "";
  return "there is no certificate for the relation '" + std::string(definition.name) + "'";
}

Certified certified(const Model& model, const Options& options, bool is_comparison) {
  Meter meter(options.monitor);
  const relations::Task task = relations::task_for(model, options, meter);
  const relations::Definition& definition = *task.definition;
  detail::Proof proof{.relation = options.relation, .hidden = options.internal_actions};
  sa::Outcome outcome;
  if (definition.encode != nullptr &&
      (definition.prove == nullptr || model.has_transition_marks())) {
    const StrongProblem problem = strong_problem(model, options);
    outcome = sa::run(problem.model, problem.initial, meter, {.record_derivation = true});
    proof.model = problem.model;
    proof.initial = problem.initial;
    proof.actions = problem.model.parts().actions;
    proof.has_weak_moves = task.tau.has_value();
  } else {
    outcome = definition.prove(task);
    proof.version =
        options.relation == Relation::weak || options.relation == Relation::branching ? 2 : 3;
    proof.model = hide(model, options.internal_actions);
    // A general condition has no marks here, and simrel-check reads none.
    if (proof.version == 2) proof.model = problem::plain({proof.model}).model;
    proof.initial = options.initial;
    proof.actions = task.problem.model.parts().actions;
  }
  if (is_comparison) proof.version = 3;
  proof.needs_proved_checker =
      proof.version < 3 &&
      (options.relation == Relation::ready || options.relation == Relation::backward ||
       model.parts().acceptance == Acceptance::general || model.has_transition_marks() ||
       model.parts().propositions);
  proof.model_is_derived = &proof.model.parts() != &model.parts();
  proof.derivation = std::move(outcome.derivation);
  proof.preorder = outcome.solution.preorder;
  if (proof.model.state_count() > model.state_count()) {
    outcome.solution.preorder = proof.preorder.pull_back(first_states(model.state_count()));
  }
  return {std::move(outcome.solution),
          Certificate(std::make_shared<const detail::Proof>(std::move(proof)))};
}

}  // namespace

const Model& Certificate::model() const noexcept { return proof_->model; }
bool Certificate::model_is_derived() const noexcept { return proof_->model_is_derived; }
const std::optional<Preorder>& Certificate::initial() const noexcept { return proof_->initial; }
int Certificate::version() const noexcept { return proof_->version; }

void detail::require_certifiable(const Model& model, const Options& options) {
  const std::string lack = lack_of_certificate(options.relation);
  if (!lack.empty()) throw LimitError(lack);
  Meter meter(options.monitor);
  if (model.has_transition_marks() && relations::task_for(model, options, meter).tau) {
    throw LimitError(
        "there is no certificate for two models with both internal moves and marks on transitions");
  }
}

Certified certify(const Model& model, const Options& options) {
  const std::string lack = lack_of_certificate(options.relation);
  if (!lack.empty()) throw UsageError(lack);
  return certified(model, options, /*is_comparison=*/false);
}

CertifiedComparison certify_comparison(const Model& first, const Model& second,
                                       const Options& options) {
  require(!options.initial, "an initial preorder cannot be used to compare two models");
  const SideBySide both =
      side_by_side(first, second, relations::definition_of(options.relation).direction);
  detail::require_certifiable(both.model, options);
  const auto [solution, certificate] = certified(both.model, options, /*is_comparison=*/true);
  const explanation::Moves starts(Model(), solution.preorder,
                                  explanation::Moves::Targets::as_listed);
  const auto one = starts.steps_into(both.first_starts);
  const auto other = starts.steps_into(both.second_starts);
  const auto are_below = [&](explanation::Steps lowers, explanation::Steps uppers) {
    return std::ranges::all_of(
        lowers, [&](explanation::Step each) { return starts.answer(each, uppers) != nullptr; });
  };
  return {are_below(one, other), are_below(other, one), certificate};
}

}  // namespace simrel
