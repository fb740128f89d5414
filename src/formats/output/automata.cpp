#include "formats/output/automata.hpp"

#include <algorithm>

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

}  // namespace simrel::formats
