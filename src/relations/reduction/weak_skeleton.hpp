// The fewest states under weak simulation, without listing the weak moves between them.
#pragma once

#include "base/meter.hpp"
#include "simrel/detail/reduction.hpp"

namespace simrel::reduction {

/// Keeps the states that the undominated weak moves reach, and bypasses the others. `model` is a
/// quotient by `preorder`, its weak simulation, and the initial relation must relate all states.
[[nodiscard]] Reduction weak_skeleton(const Model& model, const Preorder& preorder, Action tau,
                                      Meter& meter);

}  // namespace simrel::reduction
