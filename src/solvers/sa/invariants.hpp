// The engine's invariants, checked the slow and obvious way.
#pragma once

#include "solvers/sa/cached_sets.hpp"
#include "solvers/sa/pair.hpp"

namespace simrel::sa {

/// Throws InternalError, naming the invariant, if one does not hold between two steps.
/// Takes time of the order of states times transitions.
void check_invariants(const Pair& pair, const CachedSets& cache, const Graph& out);

}  // namespace simrel::sa
