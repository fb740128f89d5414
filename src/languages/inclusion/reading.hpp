// Two models as automata over one alphabet.
#pragma once

#include <optional>
#include <vector>

#include "base/meter.hpp"
#include "languages/inclusion/automaton.hpp"
#include "simrel/language.hpp"

namespace simrel::inclusion {

/// What a symbol stands for: a step by an action into a state with a label. If there are atoms,
/// each word begins with a letter that has no action, for those of its first state.
struct Letter {
  std::optional<Action> action;
  Label label;
};

struct Reading {
  /// Both are trimmed, and have silent edges only if words are finite.
  Automaton first;
  Automaton second;
  /// The models side by side, whose actions and labels the letters name.
  Model both;
  std::vector<Letter> letters;
};

/// The actions of the models must be hidden already. Throws UsageError.
[[nodiscard]] Reading read(const Model& first, const Model& second, const LanguageOptions& options,
                           Meter& meter);

/// The word by its names. A guard gives way to one valuation that satisfies it.
[[nodiscard]] Word spell(const Reading& reading, const Lasso& lasso, bool is_symbolic);

}  // namespace simrel::inclusion
