// One reduction after another.
#pragma once

#include <vector>

#include "simrel/detail/reduction.hpp"

namespace simrel::reduction {

/// The reduction that changes nothing.
[[nodiscard]] Reduction unchanged(const Model& model);

/// `second` is a reduction of the model of `first`.
[[nodiscard]] Reduction compose(const Reduction& first, Reduction second);

/// For each state of the result, the least state of the input that it stands for.
[[nodiscard]] std::vector<State> least_members(const Reduction& reduction);

}  // namespace simrel::reduction
