// Reduction by language: the steps take turns until none of them makes the automaton smaller.
#pragma once

#include <cstdint>

#include "base/meter.hpp"
#include "simrel/reduce.hpp"

namespace simrel::language_reduction {

/// As reduce_language(), with `meter` in place of the options' monitor.
[[nodiscard]] Reduction reduce(const Model& model, const LanguageReductionOptions& options,
                               Meter& meter);

struct Setting {
  std::uint32_t lookahead = 1;
  /// The automaton is over finite words and accepts in every state, and so must the result.
  bool accepts_everywhere = false;
};

/// The automaton must have no marks on states if it has any on transitions. The result is trimmed,
/// so it has no states if the language is empty. It has no more transitions than the input.
[[nodiscard]] Reduction take_steps(const Model& automaton, const Setting& setting, Meter& meter);

}  // namespace simrel::language_reduction
