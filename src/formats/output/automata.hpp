// What the formats of automata write for any model. In them, a state exists only by being
// mentioned. As initial states they list starts_of(), since an automaton without any has
// no run.
#pragma once

#include <string>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::formats {

/// Sorted. Where acceptance is not by a set of states, because there is none or its general
/// condition is lost, every state accepts.
[[nodiscard]] std::vector<State> written_accepting_states(const Model& model);

/// The names of the states, or "q0", "q1", ... if they have none.
[[nodiscard]] std::vector<std::string> names_with_marker(const Model& model);

/// Whether some state has no transition and is neither initial nor accepting in the file.
[[nodiscard]] bool has_unmentioned_state(const Model& model);

}  // namespace simrel::formats
