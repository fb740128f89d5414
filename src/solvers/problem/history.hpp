// When a refinement found that one state does not simulate another.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>

#include "simrel/model.hpp"

namespace simrel::problem {

/// A moment of a run; earlier ones are less. The least, all zeros, stands for the initial relation.
using Timestamp = std::array<std::uint64_t, 4>;

/// When the pair (s, t) left the relation, if it has. It then broke the relation's definition,
/// given just the pairs that had left before it.
using History = std::function<std::optional<Timestamp>(State s, State t)>;

}  // namespace simrel::problem
