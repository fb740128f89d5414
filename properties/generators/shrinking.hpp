// The values that are one step simpler than a given one, the boldest steps first.
#pragma once

#include <functional>
#include <vector>

#include "simrel/properties.hpp"

namespace simrel::properties {

/// Makes one simpler case. A model has very many, and the search mostly stops at an early one.
using Simplification = std::function<Case(const Case&)>;

/// If `rooted`, the model keeps exactly one initial state.
[[nodiscard]] std::vector<Simplification> simplifications(const Case& value, bool rooted);

/// Preorders with more pairs: each is the closure of this one and one more pair of classes.
[[nodiscard]] std::vector<Preorder> coarsenings(const Preorder& preorder);

}  // namespace simrel::properties
