// Where the infinite runs of an automaton can stay, and whether they can accept there.
#pragma once

#include <vector>

#include "base/graph.hpp"
#include "model/marks.hpp"

namespace simrel::language_reduction {

/// Those of the transition at this place, and of the state that it leaves.
[[nodiscard]] Marks marks_of_step(const Model& model, std::size_t place);

/// The strong components by the transitions that are in none of the sets `avoided`.
[[nodiscard]] Components components_of(const Model& model, Marks avoided = {});

/// For each of the model's strong components, whether a run that stays in it can accept. With Fin
/// that is NP-complete, so after work about linear in the model, the open ones count as "yes".
[[nodiscard]] std::vector<bool> accepting_components(const Model& model,
                                                     const Components& components);

[[nodiscard]] bool accepts_unmarked_runs(const AcceptanceCondition& condition);

}  // namespace simrel::language_reduction
