// Dropping useless states.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/states.hpp"
#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

/// The states that lie on an accepting run of an automaton; see accepting_components().
[[nodiscard]] Reduction trimmed(const Model& model);

}  // namespace simrel::language_reduction
