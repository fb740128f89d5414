// Smaller models with the same behaviour.
//
//     const simrel::Model small = simrel::reduce(model).model;
//
// The result and the input simulate each other under Options::relation, in the sense of compare(),
// and an automaton keeps its language. docs/reduction.md has the arguments.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

struct Reduction {
  /// Each state stands for one class and has the name, if any, of its least member. States are
  /// in the order of those members. Transitions are distinct, and sorted by source, the name of
  /// the action, and target. Actions are hidden as Options::internal_actions says, but ε, the
  /// action "()", keeps its name and gives it to the others. Propositions and players are
  /// kept, no state stands for those of two players, and headers are kept if they still hold.
  Model model;
  /// For each state of the input, the state of `model` that stands for its class, if one is left.
  std::vector<std::optional<State>> image;
  /// Sentences for people: which steps were left out or adapted to keep the behaviour, and why.
  std::vector<std::string> notes;
};

/// The smallest equivalent model: the quotient, less the moves and the initial states that others
/// dominate, less what is then unreachable. A model that is no automaton and has no initial state
/// keeps every class. Reducing the result changes nothing.
///
/// If there is an initial state, no equivalent model has fewer states under strong, ready or weak
/// simulation, nor fewer transitions under the first two. Backward simulation gives the mirror
/// image, from the accepting states. That is the smallest only for an automaton that accepts some
/// finite word, and for a model that is no automaton it is the quotient. Under the two
/// bisimulations it is the smallest too; branching and coupled simulation promise no minimum.
///
/// Throws as simulation_preorder() does.
[[nodiscard]] Reduction reduce(const Model& model, const Options& options = {});

/// The paper's ∃∃ quotient: a state for each class, and a move wherever a member has one. A class
/// is initial or accepting if a member is. A relation that passes over internal moves leaves
/// out internal self-loops.
[[nodiscard]] Reduction quotient(const Model& model, const Options& options = {});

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
