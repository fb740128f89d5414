// Other marks for the same accepting runs. Simulation compares marks step by step, so it can be
// kept from relating two states by marks that decide nothing.
//
// The automaton must be over infinite words, with its marks on states or on transitions, not both.
#pragma once

#include "simrel/model.hpp"

namespace simrel::language_reduction {

/// Without the marks that lie on no cycle, or in a component that does not accept either way.
[[nodiscard]] Model with_fewer_marks(const Model& model);

/// With a mark wherever each cycle through that place has the mark anyway.
[[nodiscard]] Model with_more_marks(const Model& model);

}  // namespace simrel::language_reduction
