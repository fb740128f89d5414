// Actions that label exactly the same pairs of states, as is common with bytes for letters. One
// stands for all.
#pragma once

#include "solvers/sa/graph.hpp"

namespace simrel::sa {

/// Removes the arcs of each action that duplicates one with a lower index. The lists must be sorted
/// by action, and stay so.
void drop_duplicate_actions(Graph& out, std::uint32_t action_count, Meter& meter);

/// The second half of that. `guess` proposes an original for each action: a lower one that is its
/// own guess and has as many arcs, or the action itself. Guesses that prove wrong change nothing.
void drop_confirmed_duplicates(Graph& out, Indexed<Action, Action> guess, Meter& meter);

}  // namespace simrel::sa
