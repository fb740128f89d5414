// A question of inclusion, and the ways to make it easier without changing its answer.
#pragma once

#include <optional>

#include "base/meter.hpp"
#include "languages/inclusion/automaton.hpp"
#include "model/preorder_layout.hpp"
#include "simrel/simulation.hpp"

namespace simrel::inclusion {

/// Is each word of `first` one of `second`? Both are trimmed.
struct Question {
  Automaton first;
  Automaton second;
  /// Simulations that answer each mark at once. The ranks are the states themselves.
  std::optional<detail::PreorderLayout> first_order;
  std::optional<detail::PreorderLayout> second_order;
  /// On the states of `first` and then those of `second`. A state accepts the words of those below.
  std::optional<Preorder> cover;

  [[nodiscard]] std::uint64_t size() const { return first.size() + second.size(); }
};

[[nodiscard]] Question question_of(const Automaton& first, const Automaton& second);

struct Simplification {
  enum class Kind : std::uint8_t {
    simulation,       ///< Merges equivalent states, and finds an order and a cover.
    fair_simulation,  ///< For infinite words: if it holds, nothing is left to ask.
    reduction,        ///< Reduces each automaton, and goes on as `simulation`.
  };

  Kind kind;
  std::uint32_t lookahead = 1;
};

/// An easier question with the same answer, or nothing if the simplification is of no help.
[[nodiscard]] std::optional<Question> simplified(const Question& question,
                                                 Simplification simplification, Meter& meter);

}  // namespace simrel::inclusion
