// Smaller models with the same behaviour.
//
//     const simrel::Model small = simrel::reduce(model).model;
//
// The result and the input simulate each other under Options::relation, in the sense of compare(),
// and an automaton keeps its language. docs/reduction.md has the arguments, and
// detail/reduction.hpp has reduce() and quotient().
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "simrel/detail/reduction.hpp"

namespace simrel {

/// The greatest LanguageReductionOptions::lookahead.
inline constexpr std::uint32_t max_lookahead = 64;

struct LanguageReductionOptions {
  /// How many moves ahead the simulations may look, from 1 to max_lookahead. More takes longer,
  /// quadratic time at least, and never gives more states than 1 does.
  std::uint32_t lookahead = 1;
  Monitor monitor;
  /// Leave "tau" out of the words, unless it changes the atoms.
  bool weak = false;
  /// Actions to rename to "tau" first, as in Options.
  std::vector<std::string> internal_actions;
  /// Read a Büchi automaton with its marks on states as one over finite words, as the result is.
  bool finite = false;
};

/// A small model with the same language, alphabet and kind of acceptance. It has no more states
/// and no more initial states than the input, but for one initial state if the language is empty.
/// It has more transitions only if silent moves were removed.
/// The language of a model without acceptance is its finite traces, or if it has guards or
/// ModelParts::state_propositions its infinite ones. In an automaton over finite words, the action
/// "()" is ε.
///
/// Reduction::image says into which state each was merged; the two need not accept the same words.
/// Marks stay on states if all were there. docs/languages.md has the steps and why each is sound.
///
/// Throws Cancelled, LimitError, or UsageError for options that do not fit the model.
[[nodiscard]] Reduction reduce_language(const Model& model,
                                        const LanguageReductionOptions& options = {});

}  // namespace simrel
