#include "solvers/sa/recorder.hpp"

#include <limits>
#include <utility>

namespace simrel::sa {

using Kind = DerivationNode::Kind;

Recorder::Recorder(std::uint32_t action_count) : latest_diamond_(action_count, everything()) {
  add({.kind = Kind::everything});
}

NodeId Recorder::add(DerivationNode node) {
  if (nodes_.size() == std::numeric_limits<std::uint32_t>::max()) {
    // No test has the 100 GB that it takes to get here.
    throw LimitError("the derivation needs more than 4,294,967,295 formulas");  // GCOVR_EXCL_LINE
  }
  nodes_.push_back(node);
  latest_conjunction_.push_back(everything());
  return static_cast<NodeId>(nodes_.size() - 1);
}

NodeId Recorder::initial_row(State state) {
  return add({.kind = Kind::initial_row, .state = state});
}

NodeId Recorder::diamond(Action action, NodeId operand) {
  NodeId& latest = latest_diamond_[action];
  if (latest == everything() || nodes_[latest].left != operand) {
    latest = add({.kind = Kind::diamond, .action = action, .left = operand});
  }
  return latest;
}

// Blocks that shared a formula and are refined alike share the next one.
void Recorder::refine(Block block, NodeId formula) {
  const NodeId before = rows_[block];
  NodeId after = latest_conjunction_[before];
  if (after == everything() || nodes_[after].right != formula) {
    after = add({.kind = Kind::conjunction, .left = before, .right = formula});
    latest_conjunction_[before] = after;
  }
  rows_[block] = after;
}

Derivation Recorder::finish(const Partition& partition) && {
  Derivation derivation{std::move(nodes_), {}};
  derivation.row_of.reserve(partition.state_count());
  for (std::uint32_t state = 0; state < partition.state_count(); ++state) {
    derivation.row_of.push_back(rows_[partition.block_of(State{state})]);
  }
  return derivation;
}

}  // namespace simrel::sa
