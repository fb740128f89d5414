// Whether each word of one model is a word of another.
//
//     const simrel::LanguageComparison result = simrel::compare_languages(system, specification);
//     if (!result.holds) std::cout << simrel::to_text(result.counterexample->word);
//
// The problem is PSPACE-complete, so a call may not end in any useful time; LanguageOptions has two
// ways to stop it. docs/languages.md says what the words of each kind of model are.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

/// A finite word, or an infinite one that ends by repeating itself.
struct Word {
  struct Letter {
    /// Over a symbolic alphabet, a guard that fixes every proposition: `p & !q`.
    std::string action;
    /// Over a symbolic alphabet, the propositions that are true. Sorted.
    std::vector<std::string> valuation;
    /// Of the state that the step enters. Sorted. Atoms that are read as valuations are not here.
    std::vector<std::string> atoms;

    friend auto operator<=>(const Letter&, const Letter&) = default;
  };

  /// Of the first state. Sorted.
  std::vector<std::string> atoms;
  std::vector<Letter> prefix;
  /// Repeats for ever after the prefix. Empty in a finite word.
  std::vector<Letter> cycle;

  friend bool operator==(const Word&, const Word&) = default;
};

/// The word for people: `coin tea`, or `coin cycle{tea coin}`. No final newline.
[[nodiscard]] std::string to_text(const Word& word);

struct LanguageOptions {
  /// Ask in both directions.
  bool equivalence = false;
  /// Compare finite words even where the models suggest infinite ones. A Büchi automaton then
  /// accepts a word that leads to an accepting state.
  bool finite = false;
  /// Relation::weak leaves the internal moves out of words. Any other but strong is a UsageError.
  Relation relation = Relation::strong;
  /// As in Options.
  std::vector<std::string> internal_actions;
  /// Progress::steps counts work, `blocks` the words tried, and `pending_blocks` those that wait.
  Monitor monitor;
  /// Past this much LanguageComparison::work, the call throws LimitError.
  std::optional<std::uint64_t> max_work;
};

struct Counterexample {
  /// A finite word is a shortest one. It has been replayed on both models as they were given.
  Word word;
  /// The word is one of the second model and not of the first. Only with `equivalence`.
  bool is_of_second = false;
};

struct LanguageComparison {
  bool holds = false;
  /// Present if the answer is no.
  std::optional<Counterexample> counterexample;
  /// The same on every machine. A second is some tens of millions.
  std::uint64_t work = 0;
};

/// Whether each word of `first` is a word of `second`. Models start, and their letters are matched,
/// as in compare(), but ModelParts::state_propositions always make the letters valuations, unless
/// Relation::weak leaves out the unnamed step. Words are finite if a model is an automaton over
/// finite words, else infinite if a model is an automaton or the letters are valuations, else
/// finite.
///
/// Throws Cancelled or LimitError. It is a UsageError if an acceptance condition is not generalized
/// Büchi, if one automaton reads finite words and the other does not, unless `finite` is set, and
/// if finite words are asked of an automaton that has more than accepting states.
[[nodiscard]] LanguageComparison compare_languages(const Model& first, const Model& second,
                                                   const LanguageOptions& options = {});

}  // namespace simrel
