#include "formats/output/spelling.hpp"

#include <algorithm>
#include <utility>
#include "base/text/quoting.hpp"
#include "model/states.hpp"

namespace simrel::formats {

std::vector<State> written_accepting_states(const Model& model) {
  const ModelParts& parts = model.parts();
  return parts.acceptance == Acceptance::none || parts.acceptance == Acceptance::general
             ? first_states(model.state_count())
             : parts.accepting;
}

std::vector<std::string> names_with_marker(const Model& model) {
  std::vector<std::string> names = model.parts().state_names;
  for (auto state = static_cast<std::uint32_t>(names.size()); state < model.state_count();
       ++state) {
    names.push_back('q' + model.name(State{state}));
  }
  return names;
}

bool has_unmentioned_state(const Model& model) {
  std::vector<bool> mentioned(model.state_count());
  for (const Transition& transition : model.transitions()) {
    mentioned[to_index(transition.from)] = mentioned[to_index(transition.to)] = true;
  }
  for (const State state : model.initial_states()) mentioned[to_index(state)] = true;
  for (const State state : written_accepting_states(model)) mentioned[to_index(state)] = true;
  return std::ranges::find(mentioned, false) != mentioned.end();
}

bool has_move_by(const Model& model, std::string_view action) {
  const std::optional<Action> found = model.find_action(action);
  return found && !model.parts().propositions &&
         std::ranges::any_of(model.transitions(),
                             [&](const Transition& move) { return move.action == *found; });
}

Model with_internal_name(const Model& model, const std::string& name) {
  if (name == internal_action) return model;
  if (has_move_by(model, name)) {
    throw OutputError("the internal action cannot be written as " + excerpt(name) +
                      ", which is a visible action of the model; if it is internal too, hide it "
                      "(--tau)");
  }
  if (!has_move_by(model, internal_action)) return model;
  ModelParts parts = model.parts();
  // An action that labels nothing may have the name, so the two change places.
  for (std::string& action : parts.actions) {
    if (action == internal_action) {
      action = name;
    } else if (action == name) {
      action = internal_action;
    }
  }
  return Model(std::move(parts));
}

}  // namespace simrel::formats
