// What every reduction keeps beside behaviour: propositions, players and headers.
#pragma once

#include <functional>

#include "simrel/detail/reduction.hpp"

namespace simrel::reduction {

/// Applies `reduce` to the model with an atom in place of its players, so that no two of their
/// states are merged, and gives the result all that the model declares and that still holds.
[[nodiscard]] Reduction keeping_declarations(const Model& model,
                                             const std::function<Reduction(const Model&)>& reduce);

}  // namespace simrel::reduction
