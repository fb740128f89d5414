// A solved problem as the search for a formula sees it: its moves, and the literals that its
// initial relation is made of.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "comparison/moves.hpp"
#include "comparison/term.hpp"
#include "problem/problem.hpp"
#include "simrel/compare.hpp"

namespace simrel::comparison {

/// A model, the problems that Options make of it, and the answer to the last of them.
struct Solved {
  Solved(Model given, Options asked);

  /// Whether the relation is weak, and there is an internal action for that to matter.
  [[nodiscard]] bool is_weak() const;

  Model model;
  Options options;
  problem::Problem related;  ///< May have marks.
  problem::Problem plain;    ///< Has none.
  Preorder preorder;         ///< On the states of `plain`.
};

/// Its states are those of Solved::plain, and moves lead to the least states of classes.
class Arena {
 public:
  explicit Arena(const Solved& solved);

  [[nodiscard]] const Solved& solved() const { return solved_; }
  [[nodiscard]] const Moves& moves() const { return moves_; }

  /// A literal that holds in `s` and not in `t`, if there is one.
  [[nodiscard]] std::optional<Term> literal_between(State s, State t) const;
  /// Under Relation::ready, an action that `s` has and `t` refuses.
  [[nodiscard]] std::optional<Action> enabled_only_in(State s, State t) const;

  [[nodiscard]] bool holds(const Term& literal, State state) const;

  /// The same formula about Solved::model.
  [[nodiscard]] Formula translate(const Terms& formula) const;

  /// Throws Cancelled if the caller has asked for that.
  void check_stop() const;

 private:
  [[nodiscard]] Formula::Node translate(const Term& term) const;
  [[nodiscard]] bool is_mark(const Term& term) const;
  [[nodiscard]] const std::vector<std::uint32_t>& atoms_of(State state) const;

  const Solved& solved_;
  Moves moves_;
  /// What a diamond of the problem is in the model.
  Formula::Kind modality_;
  /// The state of the model that each state is, or is the marked copy of.
  Indexed<State, State> original_;
  std::vector<std::string> atoms_;
  /// Places in `atoms_`, sorted.
  Indexed<Label, std::vector<std::uint32_t>> atoms_of_label_;
  /// Acceptance, and then the problem's other conditions.
  std::vector<problem::Condition> conditions_;
};

}  // namespace simrel::comparison
