// Formulas that hold in one state and in none of several others, which do not simulate it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "relations/explanation/question.hpp"
#include "relations/explanation/structure.hpp"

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

/// A formula from the steps by which the engine parted the states. It has at most one term for each
/// of those steps and each literal, but need not have the least depth.
[[nodiscard]] Terms refute_by_derivation(const Structure& structure, const Dispute& dispute);

/// The formula without the conjuncts that it does not need, as far as `effort` reaches.
[[nodiscard]] Terms without_needless_conjuncts(const Structure& structure, const Dispute& dispute,
                                               Terms formula, std::uint64_t effort);

/// All of the above, for states of the given problem.
[[nodiscard]] Formula refute(const Structure& structure, const Question& question);

}  // namespace simrel::explanation
