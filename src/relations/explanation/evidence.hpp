// The evidence for a verdict: a formula for a "no", and a small simulation for a "yes".
#pragma once

#include <cstdint>
#include <optional>
#include <vector>
#include "relations/explanation/question.hpp"
#include "relations/explanation/structure.hpp"
#include "simrel/compare.hpp"
#include "solvers/problem/problem.hpp"

namespace simrel::explanation {

/// States of a Structure, each the least of its class.
struct Dispute {
  State lower;
  std::vector<State> uppers;
};

/// A formula of the least depth, by playing the simulation game outwards from the dispute. That can
/// reach quadratically many pairs; after `effort` units of work it gives the best so far, if any.
[[nodiscard]] std::optional<Terms> refute_by_game(const Structure& structure,
                                                  const Dispute& dispute, std::uint64_t effort);

/// A formula from the steps by which SA told the states apart. It has at most one term for each
/// of those steps and each literal, but need not have the least depth.
[[nodiscard]] Terms refute_by_derivation(const Structure& structure, const Dispute& dispute);

/// The formula without the conjuncts that it does not need, as far as `effort` reaches.
[[nodiscard]] Terms without_needless_conjuncts(const Structure& structure, const Dispute& dispute,
                                               Terms formula, std::uint64_t effort);

/// All of the above, for states of the given problem.
[[nodiscard]] Formula refute(const Structure& structure, const Question& question);

/// For the relations that SA does not solve alone. The formula of a pair is the attack that removed
/// it, over the formulas of pairs that were removed before. It need not have the least depth.
[[nodiscard]] Formula retrace(const problem::Problem& problem, const Logic& logic,
                              const problem::History& history, const Question& question,
                              Meter& meter);

/// The pairs that are reached from `starts`, which must be in the preorder, by answering each move
/// in one way. The moves are those of the strong problem, and the states those of its original.
/// Sorted.
[[nodiscard]] std::vector<StatePair> witness(const problem::Solved& solved,
                                             const std::vector<StatePair>& starts, Meter& meter);

/// The same for answers that are paths of the model, which are searched for.
[[nodiscard]] std::vector<StatePair> witness(const Model& model, const Logic& logic,
                                             const Preorder& preorder,
                                             const std::vector<StatePair>& starts, Meter& meter);

}  // namespace simrel::explanation
