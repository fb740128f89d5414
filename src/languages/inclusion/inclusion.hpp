// Language inclusion from end to end. docs/languages.md has the method; the files, in order:
//
//   reading, degeneralize, rewriting   two models become two plain automata
//   schedule                           searches and simplifications take turns
//   simplification                     simulations and reductions, which make a search smaller
//   search, prefixes, bounds, cycles   the searches, over state_sets and in an antichain
//   spelling, replay, shortening       a counterexample, checked on the two models
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "languages/inclusion/simplification.hpp"
#include "simrel/language.hpp"

namespace simrel::inclusion {

/// How to get to the answer. No plan changes it, which tests make use of.
struct Plan {
  /// If present, these simplifications come first, whatever they cost, and then one search.
  std::optional<std::vector<Simplification>> simplifications;
  /// With `simplifications`: that search reads finite words from their end.
  bool is_reversed = false;
  /// Without `simplifications`: the work of the first turn. By default it follows the size of the
  /// automata.
  std::optional<std::uint64_t> first_budget;
  /// See StateSets. A power of two.
  std::uint32_t signature_bits = 8192;
};

/// What settled a question, from the cheapest to the dearest.
enum class Stage : std::uint8_t { simulation, prefixes, cycles };

struct Result {
  LanguageComparison comparison;
  /// Of the direction that was settled last.
  Stage stage;
};

/// See compare_languages().
[[nodiscard]] Result compare(const Model& first, const Model& second,
                             const LanguageOptions& options, const Plan& plan = {});

}  // namespace simrel::inclusion
