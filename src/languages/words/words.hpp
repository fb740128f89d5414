// What the words of a model are, for inclusion and reduction alike. docs/languages.md has the
// table.
#pragma once

#include <cstdint>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::words {

enum class Length : std::uint8_t { finite, infinite };

/// Of the words by which two models are compared, or one with itself. `finite` reads a Büchi
/// automaton as one over finite words. Throws UsageError if they have no words of one length.
[[nodiscard]] Length length_of_words(const Model& first, const Model& second, bool finite);

/// The actions that spell nothing, unless their move changes the atoms: ε in an automaton that
/// reads finite words, and the internal one if words are weak. A guard is never silent.
[[nodiscard]] std::vector<Action> silent_actions(const Model& model, Length length, bool is_weak);

}  // namespace simrel::words
