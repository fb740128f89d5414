// For the formats in which a state exists only by being mentioned.
#pragma once

#include <algorithm>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::formats {

/// Whether some state has no transition and is neither initial nor accepting. A model that is no
/// automaton is written with every state accepting, and so has none.
[[nodiscard]] inline bool has_unmentioned_state(const Model& model) {
  const ModelParts& parts = model.parts();
  if (parts.acceptance == Acceptance::none) return false;
  std::vector<bool> mentioned(parts.state_count);
  for (const Transition& transition : parts.transitions) {
    mentioned[to_index(transition.from)] = mentioned[to_index(transition.to)] = true;
  }
  for (const State state : parts.initial) mentioned[to_index(state)] = true;
  for (const State state : parts.accepting) mentioned[to_index(state)] = true;
  return std::ranges::find(mentioned, false) != mentioned.end();
}

}  // namespace simrel::formats
