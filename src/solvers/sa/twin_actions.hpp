// Two actions are twins if they label exactly the same pairs of states. One stands for both.
#pragma once

#include <cstdint>

#include "solvers/sa/graph.hpp"

namespace simrel::sa {

/// Removes the edges of each action that has a twin with a lower index. The lists must be sorted
/// by action, and stay so.
void drop_twin_actions(Adjacency& out, std::uint32_t action_count);

/// The second half of that. `guess` proposes a twin for each action: a lower one that is its own
/// guess and has as many edges, or the action itself. Guesses that prove wrong change nothing.
void drop_confirmed_twins(Adjacency& out, Indexed<Action, Action> guess);

}  // namespace simrel::sa
