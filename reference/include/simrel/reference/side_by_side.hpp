// Two models as one, so that any engine can compare them.
//
// simrel::compare() has a union of its own, on purpose: a witness that went through the same code
// would confirm its mistakes.
//
// | One has               | The other has  | Then                                               |
// |-----------------------|----------------|----------------------------------------------------|
// | No acceptance, or `t` | Acceptance     | The first is as good as can be in every set        |
// | Marks on states       | Marks on edges | A state's marks go to its outgoing edges           |
// | Finite words          | Büchi          | Both are Büchi automata                            |
// | One condition         | Another        | They must be the same but for the numbers of sets  |
// | Atoms, unnamed steps  | Guards         | The atoms of a state guard its outgoing edges      |
//
// So do the atoms of two Kripke structures that are over different propositions; see
// meaning::with_common_letters(). Over the same ones, they are simulated as Kripke structures.
// Timbuk automata first get meaning::with_common_beginning().
//
// The union has the first model's condition, if that has one. Marks of sets that a condition does
// not use are dropped. A condition that no run can meet counts as Büchi acceptance with nothing
// accepting.
#pragma once

#include <cstdint>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/preorder.hpp"

namespace simrel::reference {

/// Runs are followed from their beginning, but for backward simulation from their end.
enum class Along : std::uint8_t { forward, backward };

struct SideBySide {
  /// The states of the first model as "A:name", then those of the second as "B:name". The states
  /// in which either starts are initial. Actions are matched by name. In place of guards, it has
  /// one guard for each group of valuations that none of them tells apart, true of some of those.
  Model model;
  /// The states of each model that the other must simulate. Forward these are its starts. Backward
  /// they are the accepting states of an automaton over finite words, and otherwise all states.
  std::vector<State> first_states;
  std::vector<State> second_states;

  /// The verdicts, given a preorder on `model`.
  [[nodiscard]] bool second_simulates_first(const Preorder& preorder) const;
  [[nodiscard]] bool first_simulates_second(const Preorder& preorder) const;
};

/// Throws UsageError for two different conditions, for finite words and a general condition, and if
/// one model moves by guards and the other by plain actions. Throws LimitError if the guards or the
/// conditions take too long to match by trial.
[[nodiscard]] SideBySide side_by_side(const Model& first, const Model& second,
                                      Along along = Along::forward);

}  // namespace simrel::reference
