// Formulas for the relations that the engine does not solve alone.
#pragma once

#include "relations/explanation/question.hpp"
#include "simrel/compare.hpp"
#include "solvers/problem/history.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::explanation {

/// Retraces a refinement: the formula of a pair is the attack that parted it, over the formulas of
/// pairs that were parted before. It need not have the least depth.
[[nodiscard]] Formula retrace(const problem::Problem& problem, const Logic& logic,
                              const problem::History& history, const Question& question,
                              Meter& meter);

}  // namespace simrel::explanation
