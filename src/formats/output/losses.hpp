// What a format cannot hold of a model.
#pragma once

#include <string>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::formats {

/// Phrases that complete "the format cannot hold ...".
using Losses = std::vector<std::string>;

/// What a format can hold beside states, transitions and one initial state.
struct Capacity {
  bool state_names = false;
  bool atoms = false;
  bool no_initial_state = false;
  bool several_initial_states = false;
  /// The kinds of Acceptance. A format without `no_acceptance` makes every model an
  /// automaton.
  bool no_acceptance = true;
  bool finite_words = false;
  bool buchi = false;
  bool accepting_transitions = false;
  bool general_acceptance = false;
  /// Moves of an automaton that read no letter.
  bool empty_word = false;
  bool propositions = false;
};

/// The losses that follow from a capacity. A format appends those that are its own, such as names
/// that it cannot spell.
[[nodiscard]] Losses losses_beyond(const Capacity& capacity, const Model& model);

/// What only HOA and JSON hold. No preorder depends on it, so other formats leave it out with a
/// warning, and no refusal.
[[nodiscard]] Losses declarations_of(const Model& model);

}  // namespace simrel::formats
