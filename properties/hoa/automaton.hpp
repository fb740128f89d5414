// Automata as the HOA specification has them, and what it says that they accept. Nothing
// here goes through a reader of simrel's.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::properties::hoa {

/// All the propositions that any automaton declares.
inline constexpr std::array<std::string_view, 3> proposition_names{"p", "q", "x > \"1\""};
/// A place in that list.
using Proposition = std::uint32_t;
/// Has bit i if proposition i is true.
using Valuation = std::uint32_t;
inline constexpr Valuation valuation_count = 1U << proposition_names.size();
/// The valuations that satisfy a label. It depends only on what its automaton declares.
using Letters = std::bitset<valuation_count>;

[[nodiscard]] Letters where_true(Proposition proposition);
/// The valuations that one of `letters` differs from in at most this proposition.
[[nodiscard]] Letters freed(Letters letters, Proposition proposition);

struct Edge {
  /// Does not count if the source has a label.
  Letters label;
  std::uint32_t target = 0;
  Marks marks;
};

struct Vertex {
  std::optional<Letters> label;
  Marks marks;
  std::vector<Edge> edges;
};

struct Acceptor {
  /// As the header has it.
  std::string_view text;
  std::uint32_t sets = 0;
  AcceptanceCondition condition;
};

struct Automaton {
  /// In the order of `AP:`.
  std::vector<Proposition> declared;
  std::vector<std::uint32_t> starts;
  Acceptor acceptance;
  std::vector<Vertex> states;

  /// The letter in which the j-th declared proposition is true if `number` has bit j.
  [[nodiscard]] Letters letter(std::uint32_t number) const;
  [[nodiscard]] std::uint32_t letter_count() const { return 1U << declared.size(); }
  /// The inverse of letter(), if the label fixes every declared proposition.
  [[nodiscard]] std::optional<std::uint32_t> number_of(Letters label) const;

  /// `0 t`, and each state has a label that fixes every proposition.
  [[nodiscard]] bool is_kripke_structure() const;
  [[nodiscard]] bool has_state_labels() const;
  [[nodiscard]] bool has_dead_end() const;
};

/// The automaton of the specification's formal semantics: all labels and marks are on its edges.
[[nodiscard]] Model semantics_of(const Automaton& automaton);

}  // namespace simrel::properties::hoa
