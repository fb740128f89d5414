// Options that would change an answer of compare, where it may not be to the question that was
// meant: two files only say the same in different ways, or a file of finite words is read as
// Büchi's.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "simrel/language.hpp"
#include "simrel/simulation.hpp"

namespace simrel::cli {

struct Query {
  Model first;
  Model second;
  Options options;
};

/// The names that both models have as atoms, or as propositions of their guards. Sorted.
[[nodiscard]] std::vector<std::string> shared_atoms(const Model& first, const Model& second);

/// A sentence that names the options, if `holds` is true with them. `atoms_are_state_vectors` says
/// that only an .fsm file has atoms.
[[nodiscard]] std::optional<std::string> find_remedy(
    const Query& query, bool atoms_are_state_vectors,
    const std::function<bool(const Query&)>& holds);

/// After a "no" to simulation between automata: how to ask about their languages, if one can.
[[nodiscard]] std::optional<std::string> language_hint(const Query& query, bool equivalence);

/// Whether the model is a Büchi automaton as .ba holds them, and so may be meant for --finite.
[[nodiscard]] bool may_mean_finite_words(const Model& model);

/// For a model without guards.
[[nodiscard]] bool has_no_infinite_word(const Model& model);

/// After a "yes" about infinite words that only says that there are none: how to ask about finite
/// ones.
[[nodiscard]] std::optional<std::string> emptiness_hint(const Query& query);

/// After a word that has tau as a letter: how to leave it out.
[[nodiscard]] std::optional<std::string> tau_hint(const Query& query, const Word& word);

}  // namespace simrel::cli
