// Ready simulation is strong simulation between states that enable the same actions. Its
// formulas may also say that an action is refused, and it reduces as strong simulation does.
#include <algorithm>
#include <map>
#include <utility>

#include "model/components.hpp"
#include "model/indexed.hpp"
#include "problem/fresh_names.hpp"
#include "relations/encoded_answer.hpp"

namespace simrel::relations {
namespace {

// The "successors" of a state in this graph are the actions of its transitions.
Digraph actions_by_state(const Model& model) {
  std::vector<Digraph::Edge> edges;
  edges.reserve(model.transitions().size());
  for (const Transition& transition : model.transitions()) {
    edges.push_back({to_index(transition.from), to_index(transition.action)});
  }
  return {model.state_count(), edges};
}

// Adds the enabled actions of each state to its atoms, for certificates and for other tools.
problem::Problem with_enabled_atoms(const Task& task) {
  const Model& model = task.problem.model;
  auto fresh = problem::FreshNames::for_atoms(model);
  std::vector<std::string> atom_of_action;
  for (const std::string& action : model.parts().actions) {
    atom_of_action.push_back(fresh.take("enabled(" + action + ")"));
  }

  const Digraph enabled = actions_by_state(model);
  Indexed<Label, std::vector<std::string>> labels;
  std::vector<Label> state_labels;
  std::map<std::pair<Label, std::vector<std::uint32_t>>, Label> known;
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    std::vector<std::uint32_t> actions(enabled.targets.begin() + enabled.starts[state],
                                       enabled.targets.begin() + enabled.starts[state + 1]);
    std::sort(actions.begin(), actions.end());
    actions.erase(std::unique(actions.begin(), actions.end()), actions.end());
    const auto [entry, is_new] =
        known.try_emplace({model.label(State{state}), actions}, labels.next_id());
    state_labels.push_back(entry->second);
    if (!is_new) continue;
    const std::span<const std::string> own = model.atoms(State{state});
    std::vector<std::string>& atoms = labels.emplace_back(own.begin(), own.end());
    for (const std::uint32_t action : actions) atoms.push_back(atom_of_action[action]);
  }

  ModelParts parts = model.parts();
  parts.labels = std::move(labels);
  parts.state_labels = std::move(state_labels);
  return {Model(std::move(parts)), task.problem.initial};
}

// The engine sees to refusals itself, so it needs no encoding.
std::unique_ptr<Answer> solve_ready(Task task) {
  return std::make_unique<EncodedAnswer>(std::move(task),
                                         comparison::Reading{.has_refusals = true});
}

}  // namespace

const Definition ready{.name = "ready", .solve = solve_ready, .encode = with_enabled_atoms};

}  // namespace simrel::relations
