// A small simulation that contains given pairs.
#pragma once

#include <vector>

#include "comparison/arena.hpp"

namespace simrel::comparison {

/// The pairs that are reached from `starts`, which must be in the preorder, by answering each move
/// in one way. All states are those of Solved::model. Sorted.
[[nodiscard]] std::vector<StatePair> witness(const Solved& solved,
                                             const std::vector<StatePair>& starts);

}  // namespace simrel::comparison
