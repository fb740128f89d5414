// What a model accepts, straight from the definitions and with no notion of simulation.
//
//     namespace meaning = simrel::reference::meaning;
//     if (const auto word = meaning::word_outside(a, b)) std::cout << to_text(*word);
//
// A run begins in one of starts(), and spells a word: the atoms of its first state, and then for
// each step the action, or a valuation that satisfies its guard, and the atoms of its target. In a
// Kripke structure that declares its propositions, as one in HOA does, the atoms of a state are
// instead the guard of each step that leaves it; see with_common_letters().
//
// | The model            | Accepts a finite run           | Accepts an infinite run             |
// |----------------------|--------------------------------|-------------------------------------|
// | Is no automaton      | Always                         | Always                              |
// | Finite words, Büchi  | If it ends in an accepting     | If infinitely many steps are marked |
// |                      | state                          | or leave an accepting state         |
// | A general condition  |                                | If its steps meet the condition     |
//
// Finite runs mean nothing under a general condition or with marks on edges: UsageError.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::reference::meaning {

using Names = std::set<std::string>;

struct Letter {
  /// All that a model with plain actions looks at, but for the atoms.
  std::string action;
  /// The same for a model with guards: the propositions that are true.
  Names valuation;
  /// Of the state that the step enters.
  Names atoms;

  friend auto operator<=>(const Letter&, const Letter&) = default;
};

struct Word {
  /// Of the first state.
  Names atoms;
  std::vector<Letter> prefix;
  /// Repeats for ever after the prefix. Empty in a finite word.
  std::vector<Letter> cycle;

  friend bool operator==(const Word&, const Word&) = default;
};

/// For people: `start{p} "a"{q}, then for ever "b"{q}`. A valuation other than `""` is `[p,q]`.
[[nodiscard]] std::string to_text(const Word& word);

/// The initial states. A model that is no automaton and has none starts everywhere.
[[nodiscard]] std::vector<State> starts(const Model& model);

/// If two Timbuk automata begin their words with different constants, these become first letters,
/// on moves from a new initial state. Any other two models stay as they are.
[[nodiscard]] std::pair<Model, Model> with_common_beginning(const Model& first,
                                                            const Model& second);

/// The two models as they are read together: with_common_beginning(), and with labels on edges.
///
/// If either has guards or declares propositions, then a model with only unnamed steps gets guards
/// in place of its atoms: a step reads a valuation in which the atoms of its source are true. The
/// model's other propositions are false, and those that it does not declare are free. If it has no
/// declaration, all others of the two models are false.
///
/// A guard is never silent. So if the unnamed step is, two Kripke structures over the same
/// propositions stay as they are.
[[nodiscard]] std::pair<Model, Model> with_common_letters(const Model& first, const Model& second,
                                                          const Names& silent = {});

/// Whether some accepting run spells the word. For a word that tells two models apart, ask what
/// with_common_letters() makes of them.
///
/// A step by one of the `silent` actions spells nothing, unless it changes the atoms; its marks
/// still count. So does ε, the action `()`, in an automaton that is asked about a finite word.
/// An infinite word needs a run with infinitely many steps that spell something.
/// Throws LimitError rather than list more than five million paths.
[[nodiscard]] bool accepts(const Model& model, const Word& word, const Names& silent = {});

enum class Length : std::uint8_t { finite, infinite };

/// The words by which two models are compared: finite if one is an automaton over finite words,
/// else infinite if one is an automaton, has guards or declares propositions, else finite. Throws
/// UsageError for an automaton over finite words and one over infinite words.
[[nodiscard]] Length length_of_words(const Model& first, const Model& second);

struct Reading {
  /// As in accepts(). {"tau"} gives weak traces.
  Names silent;
  /// If absent, length_of_words() decides.
  std::optional<Length> length;
  /// The search throws LimitError rather than visit more sets of states, or more transition
  /// profiles. Five states are quick; ten may be too many for infinite words.
  std::uint32_t most_visits = 200'000;
};

/// A word that `first` accepts and `second` does not, or nothing if there is none. Exact, under
/// any two conditions. A finite word is a shortest one. Throws LimitError, or UsageError if one
/// model moves by guards and the other by plain actions.
[[nodiscard]] std::optional<Word> word_outside(const Model& first, const Model& second,
                                               const Reading& reading = {});

/// A word that exactly one of the models accepts, or nothing if they have the same language.
[[nodiscard]] std::optional<Word> word_between(const Model& first, const Model& second,
                                               const Reading& reading = {});

}  // namespace simrel::reference::meaning
