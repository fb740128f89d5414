// Why each row is what it is: one shared graph of formulas, recorded during a run.
#pragma once

#include <cstdint>
#include <vector>

#include "simrel/model.hpp"

namespace simrel::sa {

/// A node of a Derivation. It denotes a set of states that is closed upwards under simulation.
enum class NodeId : std::uint32_t {};

struct DerivationNode {
  enum class Kind : std::uint8_t {
    everything,   ///< All states.
    initial_row,  ///< The states that the initial relation puts above `state`.
    diamond,      ///< The states with a move by `action` into `left`.
    conjunction,  ///< `left` and `right`: a row as it was, and the diamond that refined it.
    /// The engine records none of the rest; the search for paths does.
    weak_diamond,  ///< The states with a weak move by `action` into `left`.
    until,         ///< Internal moves within `left` lead to a move by `action` into `right`.
    disjunction,   ///< `left` or `right`.
    escape,        ///< Internal moves lead out of `left`.
  };

  Kind kind = Kind::everything;
  State state{};
  Action action{};
  NodeId left{};
  NodeId right{};
};

struct Derivation {
  /// Operands come before their users. Many nodes are used by no final row.
  std::vector<DerivationNode> nodes;
  /// For each state, a formula that denotes exactly the states that simulate it. Equivalent states
  /// have the same formula.
  std::vector<NodeId> row_of;
};

}  // namespace simrel::sa
