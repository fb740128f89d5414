// The disjoint union of any number of models.
#pragma once

#include <utility>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::testing {

/// The states of each model follow those of the one before. The models must share their list of
/// actions and their kind of acceptance. Names of states are dropped.
inline Model side_by_side(const std::vector<Model>& models) {
  ModelParts all{.actions = models.back().parts().actions,
                 .acceptance = models.back().parts().acceptance};
  for (const Model& model : models) {
    const auto shifted = [&](State state) { return State{all.state_count + to_index(state)}; };
    for (const auto [from, action, to] : model.transitions()) {
      all.transitions.push_back({shifted(from), action, shifted(to)});
    }
    const std::vector<bool>& marks = model.parts().accepting_transitions;
    all.accepting_transitions.insert(all.accepting_transitions.end(), marks.begin(), marks.end());
    all.accepting_transitions.resize(all.transitions.size());
    for (const State state : model.parts().initial) all.initial.push_back(shifted(state));
    for (const State state : model.parts().accepting) all.accepting.push_back(shifted(state));
    for (std::uint32_t state = 0; state < model.state_count(); ++state) {
      all.state_labels.push_back(static_cast<Label>(all.labels.size()));
      all.labels.emplace_back(model.atoms(State{state}).begin(), model.atoms(State{state}).end());
    }
    all.state_count += model.state_count();
  }
  return Model(std::move(all));
}

}  // namespace simrel::testing
