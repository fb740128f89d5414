// Where a Kripke structure meets guards: the atoms of a state are the valuation that its steps
// read.
#pragma once

#include <utility>

#include "simrel/model.hpp"

namespace simrel {

/// What becomes of two Kripke structures over the same propositions.
enum class SamePropositions : std::uint8_t { keep_atoms, get_guards };

/// If one of the models reads valuations, and neither has plain actions, each Kripke structure
/// gets guards in place of its atoms. One that does not declare its propositions has all those of
/// the other model, and they are false unless they are atoms. Throws LimitError.
[[nodiscard]] std::pair<Model, Model> with_atoms_as_guards(const Model& first, const Model& second,
                                                           SamePropositions same);

}  // namespace simrel
