#include "simrel/simulation.hpp"

#include <utility>

#include "model/declarations.hpp"
#include "relations/definition.hpp"
#include "simrel/transform.hpp"

namespace simrel {

std::string_view relation_name(Relation relation) {
  return relations::definition_of(relation).name;
}

std::optional<Relation> find_relation(std::string_view name) {
  for (std::size_t index = 0; index < relations::all_definitions().size(); ++index) {
    if (relations::all_definitions()[index]->name == name) return static_cast<Relation>(index);
  }
  return std::nullopt;
}

Solution solve(const Model& model, const Options& options) {
  return relations::solve(model, options)->solution();
}

Preorder simulation_preorder(const Model& model, const Options& options) {
  return solve(model, options).preorder;
}

StrongProblem strong_problem(const Model& model, const Options& options) {
  const relations::Task task = relations::task_for(model, options);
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

}  // namespace simrel
