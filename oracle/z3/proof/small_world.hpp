// Models of quantified formulas over a few states and actions.
#pragma once

#include <z3++.h>

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "proof/rule.hpp"
#include "solving.hpp"

namespace simrel::smt {

/// The states s0, s1, ... and the actions a0 and a1, of which `b` is s0 and `a` is a0.
///
/// Z3's own search for finite models often does not end. Here each quantifier becomes the
/// conjunction or disjunction of its instances, and what is left is propositional.
class SmallWorld {
 public:
  SmallWorld(z3::context& context, std::size_t state_count);

  [[nodiscard]] std::optional<z3::model> model_of(const z3::expr_vector& formulas,
                                                  const Deadline& deadline) const;
  /// A line for each relation, with its true tuples.
  [[nodiscard]] std::string describe(const z3::model& model,
                                     std::span<const Relation> relations) const;

 private:
  using Tuple = std::vector<z3::expr>;

  [[nodiscard]] std::vector<Tuple> tuples(const std::vector<z3::sort>& sorts) const;
  /// `bound` has the values of the enclosing quantifiers' variables, the innermost last.
  [[nodiscard]] z3::expr ground(const z3::expr& formula, Tuple& bound) const;
  [[nodiscard]] z3::expr ground_quantifier(const z3::expr& formula, Tuple& bound) const;

  z3::expr_vector states_;
  z3::expr_vector actions_;
};

}  // namespace simrel::smt
