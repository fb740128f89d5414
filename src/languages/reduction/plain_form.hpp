// Any model as the kind of automaton that the steps take, and back.
#pragma once

#include <vector>

#include "base/meter.hpp"
#include "languages/words/words.hpp"
#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

/// An automaton with the model's states and language. It has no marks on states if it has any on
/// transitions. Its states have no names and its actions go by number, so copies are cheap.
[[nodiscard]] Model plain_form(const Model& model);

/// An automaton over finite words, without the transitions by these actions that keep the atoms.
[[nodiscard]] Reduction without_silent_moves(const Model& plain, const std::vector<Action>& silent,
                                             Meter& meter);

/// A reduction of plain_form(model) as one of the model, in the order that Reduction promises.
[[nodiscard]] Reduction restored(Reduction plain, const Model& model, Meter& meter);

}  // namespace simrel::language_reduction
