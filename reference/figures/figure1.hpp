// Figure 1: the three algorithms of Henzinger, Henzinger and Kopke, as section 5 corrects them.
//
// `label_class(v)` is the figure's [v]_ℓ. Any preorder may stand in for it, and the result is the
// greatest simulation inside that. The figure has no line numbers; those in the margins count from
// each procedure's heading.
#pragma once

#include "notation/loop.hpp"
#include "notation/transition_system.hpp"

namespace simrel::reference {

/// v ↦ Sim(v): the states that simulate v, or are still candidates to.
using Simulators = PerState<StateSet>;

[[nodiscard]] Simulators SchematicSimilarity(const TransitionSystem& K,
                                             const Simulators& label_class, Loop loop = Loop());

[[nodiscard]] Simulators RefinedSimilarity(const TransitionSystem& K, const Simulators& label_class,
                                           Loop loop = Loop());

[[nodiscard]] Simulators HHK(const TransitionSystem& K, const Simulators& label_class,
                             const Loop& loop = Loop());

/// Inv₁ and Inv₂.
void check_Inv1_Inv2(const TransitionSystem& K, const Simulators& Sim, const Simulators& prevSim);

}  // namespace simrel::reference
