// Models less some of their states or transitions.
#pragma once

#include <optional>
#include <vector>

#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

/// `is_kept` goes by the places of the transitions.
[[nodiscard]] Model keep_transitions(const Model& model, const std::vector<bool>& is_kept);

/// The model on these distinct states, in this order and without their names.
[[nodiscard]] Reduction keep_states(const Model& model, const std::vector<State>& states);

}  // namespace simrel::language_reduction
