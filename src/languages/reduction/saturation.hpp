// Adding transitions that add no words (Clemente and Mayr, section 10). With more incoming
// transitions a state may backward-simulate more others, and with more outgoing ones, forward.
#pragma once

#include <optional>

#include "model/states.hpp"
#include "simrel/preorder.hpp"

namespace simrel::language_reduction {

/// Forward, each state gets the incoming transitions of the states above it. Backward, it gets
/// their outgoing ones, and accepts a finite word if one of them does. The preorder must keep runs
/// in that direction; see pruning.hpp. Absent if it relates no two states, or if the model would be
/// many times larger.
[[nodiscard]] std::optional<Model> saturated(const Model& model, const Preorder& preorder,
                                             Direction direction);

}  // namespace simrel::language_reduction
