// Dropping the transitions that others make needless (Clemente and Mayr, section 5).
//
// A *forward* preorder here keeps runs: whatever run starts in a state, one for the same word and
// with marks at least as good starts in each state above. A *backward* one does the same for the
// runs from an initial state. A simulation does so move by move; one with lookahead need not.
#pragma once

#include <cstdint>

#include "base/meter.hpp"
#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

enum class Strict : std::uint8_t { source, target };

/// Drops p -a-> r if there is p' -a-> r' with marks at least as good, p' backward above p and r'
/// forward above r, strictly so at the `strict` end.
///
/// The preorder at the strict end must be a simulation, unless the other one is the identity. Then
/// a run that takes a dropped transition can be mended, and each mending raises it in a
/// lexicographic order, so the mending ends. With either end allowed to be the strict one, or with
/// lookahead at both, two transitions can make each other needless.
///
/// Past work about linear in the model, the transitions that are left stay.
[[nodiscard]] Model pruned(const Model& model, const Preorder& backward, const Preorder& forward,
                           Strict strict, Meter& meter);

/// Drops the initial states that lie strictly below others. `languages` must lie inside the
/// inclusion of the states' languages.
[[nodiscard]] Model without_lower_starts(const Model& model, const Preorder& languages);

/// Needs no more of the preorder than that, for it makes a run change its way only as often as it
/// changes its component. A state is merged into an equivalent one in a
/// later component, and loses its own moves. A move yields to a transient one with a higher target,
/// and an initial state to a higher one. The language of each state stays.
[[nodiscard]] Reduction by_later_components(const Model& model, const Preorder& languages,
                                            Meter& meter);

}  // namespace simrel::language_reduction
