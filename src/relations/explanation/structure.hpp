// A solved problem as the search for a formula sees it: its moves, and the literals that its
// initial relation is made of.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "relations/explanation/moves.hpp"
#include "relations/explanation/term.hpp"
#include "simrel/compare.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::explanation {

/// Its states are those of the solved problem, and moves lead to the least states of classes.
class Structure {
 public:
  /// `solved` is an encoding of `given`, whose diamonds are the `modality`. All must outlive this.
  Structure(const problem::Problem& given, const problem::Solved& solved, Formula::Kind modality,
            Meter& meter);

  [[nodiscard]] const problem::Solved& solved() const { return solved_; }
  [[nodiscard]] Meter& meter() const { return meter_; }
  [[nodiscard]] const Moves& moves() const { return moves_; }

  /// A literal that holds in `s` and not in `t`, if there is one.
  [[nodiscard]] std::optional<Term> literal_between(State s, State t) const;
  /// Under ready simulation, an action that `s` has and `t` refuses.
  [[nodiscard]] std::optional<Action> enabled_only_in(State s, State t) const;

  [[nodiscard]] bool holds(const Term& literal, State state) const;

  /// The same formula about the given problem.
  [[nodiscard]] Formula translate(const Terms& formula) const;

 private:
  [[nodiscard]] Formula::Node translate(const Term& term) const;
  [[nodiscard]] bool is_mark(const Term& term) const;
  [[nodiscard]] const problem::Condition& condition(const Term& quality) const;
  [[nodiscard]] const std::vector<std::uint32_t>& atoms_of(State state) const;

  const problem::Problem& given_;
  const problem::Solved& solved_;
  Formula::Kind modality_;
  Meter& meter_;
  Moves moves_;
  std::vector<std::string> atoms_;
  /// Places in `atoms_`, sorted.
  Indexed<Label, std::vector<std::uint32_t>> atoms_of_label_;
};

}  // namespace simrel::explanation
