// A small simulation that contains given pairs.
#pragma once

#include <vector>

#include "relations/explanation/question.hpp"
#include "relations/explanation/structure.hpp"

namespace simrel::explanation {

/// The pairs that are reached from `starts`, which must be in the preorder, by answering each move
/// in one way. The moves are those of the strong problem, and the states those of its original.
/// Sorted.
[[nodiscard]] std::vector<StatePair> witness(const problem::Solved& solved,
                                             const std::vector<StatePair>& starts, Meter& meter);

/// The same for answers that are paths of the model, which are searched for.
[[nodiscard]] std::vector<StatePair> witness(const Model& model, const Logic& logic,
                                             const Preorder& preorder,
                                             const std::vector<StatePair>& starts, Meter& meter);

}  // namespace simrel::explanation
