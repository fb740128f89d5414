// How states and moves are written, where several formats agree.
#pragma once

#include <string>
#include <string_view>
#include <vector>
#include "base/text/quoting.hpp"
#include "simrel/model.hpp"

namespace simrel::formats {

/// Sorted. Where acceptance is not by a set of states, because there is none or its general
/// condition is lost, every state accepts.
[[nodiscard]] std::vector<State> written_accepting_states(const Model& model);

/// The names of the states, or "q0", "q1", ... if they have none.
[[nodiscard]] std::vector<std::string> names_with_marker(const Model& model);

/// Whether some state has no transition and is neither initial nor accepting in the file.
[[nodiscard]] bool has_unmentioned_state(const Model& model);

/// Its name as a string, or its number as the input wrote it.
[[nodiscard]] inline std::string json_state(const Model& model, State state) {
  return model.parts().state_names.empty() ? model.name(state) : json_string(model.name(state));
}

/// Whether the action labels a transition, as a plain one and not as a guard.
[[nodiscard]] bool has_move_by(const Model& model, std::string_view action);

/// The model with this name in place of "tau". Throws OutputError if visible moves have it.
[[nodiscard]] Model with_internal_name(const Model& model, const std::string& name);

}  // namespace simrel::formats
