// Reductions made of reductions.
#pragma once

#include <functional>
#include <vector>
#include "simrel/detail/reduction.hpp"

namespace simrel::reduction {

/// The reduction that changes nothing.
[[nodiscard]] Reduction unchanged(const Model& model);

/// `second` is a reduction of the model of `first`.
[[nodiscard]] Reduction compose(const Reduction& first, Reduction second);

/// For each state of the result, the least state of the input that it stands for.
[[nodiscard]] std::vector<State> least_members(const Reduction& reduction);

/// Applies `reduce` to the model with an atom in place of its players, so that no two of their
/// states are merged, and gives the result all that the model declares and that still holds.
[[nodiscard]] Reduction keeping_declarations(const Model& model,
                                             const std::function<Reduction(const Model&)>& reduce);

}  // namespace simrel::reduction
