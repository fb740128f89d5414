#include "editing/renaming.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "editing/edits.hpp"

namespace simrel::oracle {
namespace {

const std::string& new_name(const Renaming& renaming, const std::string& name) {
  const auto entry = renaming.find(name);
  return entry == renaming.end() ? name : entry->second;
}

void rename_actions(ModelParts& parts, const Renaming& renaming) {
  std::map<std::string, Action> known;
  std::vector<Action> image;
  for (const std::string& old : std::exchange(parts.actions, {})) {
    const auto [entry, is_new] =
        known.try_emplace(new_name(renaming, old), static_cast<Action>(known.size()));
    if (is_new) parts.actions.push_back(entry->first);
    image.push_back(entry->second);
  }
  for (Transition& move : parts.transitions) move.action = image[to_index(move.action)];
}

void rename_each(std::vector<std::string>& names, const Renaming& renaming) {
  std::set<std::string> known;
  for (const std::string& old : std::exchange(names, {})) {
    if (known.insert(new_name(renaming, old)).second) names.push_back(new_name(renaming, old));
  }
}

void rename_atoms(ModelParts& parts, const Renaming& renaming) {
  for (std::vector<std::string>& label : parts.labels) rename_each(label, renaming);
  if (parts.state_propositions) rename_each(*parts.state_propositions, renaming);
  if (parts.controllable && !parts.propositions) rename_each(*parts.controllable, renaming);
}

}  // namespace

Model renamed(const Model& model, Role role, const Renaming& renaming) {
  return edited(model, [&](ModelParts& parts) {
    (role == Role::action ? rename_actions : rename_atoms)(parts, renaming);
  });
}

std::vector<Model> renamed(std::vector<Model> models, Role role, const Renaming& renaming) {
  for (Model& model : models) model = renamed(model, role, renaming);
  return models;
}

std::vector<std::string> names_in(std::span<const Model> models, Role role) {
  std::vector<std::string> names;
  std::set<std::string> known{""};
  const auto add = [&](const std::string& name) {
    if (known.insert(name).second) names.push_back(name);
  };
  for (const Model& model : models) {
    if (role == Role::atom) {
      for (std::uint32_t state = 0; state < model.state_count(); ++state) {
        for (const std::string& atom : model.atoms(State{state})) add(atom);
      }
      if (const auto& declared = model.parts().state_propositions)
        std::ranges::for_each(*declared, add);
    } else if (!model.parts().propositions) {
      for (const Transition& move : model.transitions()) add(model.name(move.action));
    }
  }
  return names;
}

}  // namespace simrel::oracle
