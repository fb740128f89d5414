// The formulas without operands: what the initial relation is made of.
#pragma once

#include <optional>

#include "simrel/compare.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::explanation {

/// That a state of the model has the quality.
[[nodiscard]] Formula::Node literal_for(const problem::Quality& quality, const Model& model);

/// Makes a diamond ask for a transition with the quality.
void add_quality(const problem::Quality& quality, const Model& model, Formula::Node& diamond);

/// A literal that holds in `s` and not in `t`, if there is one. The problem must have no further
/// conditions.
[[nodiscard]] std::optional<Formula::Node> literal_between(const problem::Problem& problem, State s,
                                                           State t);

/// For each state, whether such a literal holds in it.
[[nodiscard]] std::vector<bool> where_holds(const problem::Problem& problem,
                                            const Formula::Node& literal);

}  // namespace simrel::explanation
