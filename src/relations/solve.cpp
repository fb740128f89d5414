#include "relations/solve.hpp"

#include <algorithm>

#include "base/require.hpp"
#include "model/actions.hpp"
#include "model/declarations.hpp"
#include "simrel/transform.hpp"

namespace simrel::relations {
namespace {

std::optional<Action> internal_action_in_use(const Model& model) {
  const std::optional<Action> tau = find_internal_action(model);
  const auto is_internal = [&](const Transition& each) { return each.action == tau; };
  return tau && std::ranges::any_of(model.transitions(), is_internal) ? tau : std::nullopt;
}

// The marks of the states and transitions along a path have no one meaning, but for "it accepts".
void check_marks(const Model& model, const Definition& definition) {
  const bool is_general = model.parts().acceptance == Acceptance::general &&
                          (model.has_state_marks() || model.has_transition_marks());
  if (!is_general && (definition.has_marked_paths || !model.has_transition_marks())) return;
  throw UsageError("the relation '" + std::string(definition.name) +
                   "' is not defined on a model with both internal moves and " +
                   (is_general ? "a general acceptance condition" : "marks on transitions"));
}

}  // namespace

std::vector<std::string> hidden_names(const Model& model, const Options& options) {
  std::vector<std::string> names = options.internal_actions;
  if (definition_of(options.relation).internal == Internal::tau_and_unnamed &&
      model.find_action("")) {
    names.emplace_back();
  }
  return names;
}

Task task_for(const Model& model, const Options& options, Meter& meter) {
  require(!options.initial || options.initial->state_count() == model.state_count(),
          "the initial preorder must have the states of the model");
  const Definition& asked = definition_of(options.relation);
  Task task{&asked,
            {hide(model, hidden_names(model, options)), options.initial},
            std::nullopt,
            meter,
            options.max_weak_moves};
  if (asked.internal == Internal::none) return task;
  task.tau = internal_action_in_use(task.problem.model);
  if (task.tau) {
    check_marks(task.problem.model, asked);
  } else {
    task.definition = &definition_of(asked.without_internal_moves);
  }
  return task;
}

std::unique_ptr<Answer> answer_for(const Model& model, const Options& options, Meter& meter) {
  const Task task = task_for(model, options, meter);
  return task.definition->solve(task);
}

}  // namespace simrel::relations

namespace simrel {

Solution solve(const Model& model, const Options& options) {
  Meter meter(options.monitor);
  return relations::answer_for(model, options, meter)->solution();
}

Preorder simulation_preorder(const Model& model, const Options& options) {
  return solve(model, options).preorder;
}

StrongProblem strong_problem(const Model& model, const Options& options) {
  Meter meter(options.monitor);
  const relations::Task task = relations::task_for(model, options, meter);
  if (task.definition->encode == nullptr) {
    throw UsageError("the relation '" + std::string(relation_name(options.relation)) +
                     "' is not the strong simulation of a derived model");
  }
  const problem::Plain plain = problem::plain(task.definition->encode(task));
  const ModelParts& input = model.parts();
  if (!reads_valuations(input) && input.players.empty() && input.headers.empty()) {
    return {plain.model, plain.initial};
  }
  ModelParts parts = plain.model.parts();
  parts.propositions = parts.controllable = std::nullopt;
  parts.players = {};
  parts.headers = {};
  return {Model(std::move(parts)), plain.initial};
}

std::string_view relation_name(Relation relation) {
  return relations::definition_of(relation).name;
}

std::optional<Relation> find_relation(std::string_view name) {
  for (std::size_t index = 0; index < relations::all_definitions().size(); ++index) {
    if (relations::all_definitions()[index]->name == name) return static_cast<Relation>(index);
  }
  return std::nullopt;
}

}  // namespace simrel
