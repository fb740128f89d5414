// Changes to a model's parts that keep transitions and their marks in step.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::properties {

/// The parts of a model, with a label for each state and a mark for each transition.
inline ModelParts editable(const Model& model) {
  ModelParts parts = model.parts();
  if (parts.labels.empty()) parts.labels.emplace_back();
  parts.state_labels.resize(parts.state_count);
  parts.accepting_transitions.resize(parts.transitions.size());
  return parts;
}

/// Drops the transitions whose place in the list satisfies `unwanted`.
inline void drop_transitions(ModelParts& parts, const std::function<bool(std::size_t)>& unwanted) {
  std::vector<Transition> transitions;
  std::vector<bool> marks;
  for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
    if (unwanted(place)) continue;
    transitions.push_back(parts.transitions[place]);
    marks.push_back(parts.accepting_transitions[place]);
  }
  parts.transitions = transitions;
  parts.accepting_transitions = marks;
}

}  // namespace simrel::properties
