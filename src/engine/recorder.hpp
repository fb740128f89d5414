// Writes a Derivation as the rows change.
#pragma once

#include <vector>

#include "engine/derivation.hpp"
#include "engine/partition.hpp"

namespace simrel::engine {

class Recorder {
 public:
  explicit Recorder(std::uint32_t action_count);

  [[nodiscard]] Term everything() const { return Term{0}; }
  [[nodiscard]] Term initial_row(State state);
  /// Asked twice in a row about one action and operand, this gives the same term.
  [[nodiscard]] Term diamond(Action action, Term operand);

  [[nodiscard]] Term row(Block block) const { return rows_[block]; }
  /// The next block's row is `term`.
  void add_block(Term term) { rows_.push_back(term); }
  /// The block's row was intersected with what `term` denotes.
  void refine(Block block, Term term);

  [[nodiscard]] Derivation finish(const Partition& partition) &&;

 private:
  Term add(DerivationNode node);

  Indexed<Term, DerivationNode> nodes_;
  Indexed<Term, Term> latest_conjunction_;  // Of each left operand.
  Indexed<Action, Term> latest_diamond_;
  Indexed<Block, Term> rows_;
};

}  // namespace simrel::engine
