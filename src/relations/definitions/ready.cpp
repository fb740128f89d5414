// Ready simulation is strong simulation between states that enable the same actions. Its
// formulas may also say that an action is refused, and it reduces as strong simulation does.
#include <algorithm>
#include <map>
#include <utility>

#include "base/indexed.hpp"
#include "model/transforms/fresh_names.hpp"
#include "relations/answers/encoded_answer.hpp"

namespace simrel::relations {
namespace {

// Adds the enabled actions of each state to its atoms, for certificates and for other tools.
problem::Problem with_enabled_atoms(const Task& task) {
  const Model& model = task.problem.model;
  auto fresh = FreshNames::for_atoms(model);
  Indexed<Action, std::string> atom_of_action;
  for (const std::string& action : model.parts().actions) {
    atom_of_action.push_back(fresh.take("enabled(" + action + ")"));
  }

  Lists<Action> enabled(model.state_count(), [&](const auto& add) {
    for (const Transition& each : model.transitions()) add(each.from, each.action);
  });
  enabled.sort_each();
  enabled.drop_repeats();
  Indexed<Label, std::vector<std::string>> labels;
  std::vector<Label> state_labels;
  std::map<std::pair<Label, std::vector<Action>>, Label> known;
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    const std::vector<Action> actions(enabled.of(state).begin(), enabled.of(state).end());
    const auto [entry, is_new] =
        known.try_emplace({model.label(State{state}), actions}, labels.next_id());
    state_labels.push_back(entry->second);
    if (!is_new) continue;
    const std::span<const std::string> own = model.atoms(State{state});
    std::vector<std::string>& atoms = labels.emplace_back(own.begin(), own.end());
    for (const Action action : actions) atoms.push_back(atom_of_action[action]);
  }

  ModelParts parts = model.parts();
  parts.labels = std::move(labels);
  parts.state_labels = std::move(state_labels);
  return {Model(std::move(parts)), task.problem.initial};
}

// SA sees to refusals itself, so it needs no encoding.
std::unique_ptr<Answer> solve_ready(const Task& task) {
  return std::make_unique<EncodedAnswer>(
      task, problem::solve(task.problem, task.meter, {.enabled = sa::Enabled::same}));
}

}  // namespace

extern const Definition ready{.name = "ready", .solve = solve_ready, .encode = with_enabled_atoms};

}  // namespace simrel::relations
