// The engine's invariants, checked the slow and obvious way.
#pragma once

#include "solvers/sa/graph.hpp"
#include "solvers/sa/pair.hpp"
#include "solvers/sa/summaries.hpp"

namespace simrel::sa {

/// Throws InternalError, naming the invariant, if one does not hold between two steps.
/// Takes time of the order of states times transitions.
void check_invariants(const Pair& pair, const Adjacency& out);

/// The same for the summaries: each holds exactly the predecessors of its set, as whole blocks.
void check_summaries(const Summaries& summaries, const Partition& partition, const Adjacency& out);

}  // namespace simrel::sa
