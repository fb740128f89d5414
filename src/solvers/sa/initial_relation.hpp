// The relation that a run starts from.
#pragma once

#include <optional>

#include "model/preorder_layout.hpp"
#include "simrel/model.hpp"
#include "simrel/preorder.hpp"
#include "solvers/sa/action_sets.hpp"

namespace simrel::sa {

/// The pairs (s, t) of `given`, or all pairs without one, where s and t have the same label and t
/// accepts if s does. With `sets`, they must also enable the same actions.
[[nodiscard]] detail::PreorderLayout initial_relation(const Model& model,
                                                      const std::optional<Preorder>& given,
                                                      Meter& meter,
                                                      const ActionSets* sets = nullptr);

}  // namespace simrel::sa
