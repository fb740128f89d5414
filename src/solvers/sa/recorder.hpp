// Writes a Derivation as the rows change.
#pragma once

#include <vector>

#include "solvers/sa/derivation.hpp"
#include "solvers/sa/partition.hpp"

namespace simrel::sa {

class Recorder {
 public:
  explicit Recorder(std::uint32_t action_count);

  [[nodiscard]] NodeId everything() const { return NodeId{0}; }
  [[nodiscard]] NodeId initial_row(State state);
  /// Asked twice in a row about one action and operand, this gives the same formula.
  [[nodiscard]] NodeId diamond(Action action, NodeId operand);

  [[nodiscard]] NodeId row(Block block) const { return rows_[block]; }
  /// The next block's row is `formula`.
  void add_block(NodeId formula) { rows_.push_back(formula); }
  /// The block's row was intersected with what `formula` denotes.
  void refine(Block block, NodeId formula);

  [[nodiscard]] Derivation finish(const Partition& partition) &&;

 private:
  NodeId add(DerivationNode node);

  Indexed<NodeId, DerivationNode> nodes_;
  Indexed<NodeId, NodeId> latest_conjunction_;  // Of each left operand.
  Indexed<Action, NodeId> latest_diamond_;
  Indexed<Block, NodeId> rows_;
};

}  // namespace simrel::sa
