// Whether a term holds in a state.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "comparison/arena.hpp"

namespace simrel::comparison {

/// Looks only at the states that a question leads to, and remembers its answers. So the terms may
/// grow while it lives, but not change.
class Evaluator {
 public:
  /// Terms that are known to hold in just the states above a state.
  using Rows = std::unordered_map<TermId, State>;

  Evaluator(const Arena& arena, const Terms& terms, Rows rows = {})
      : arena_(arena), terms_(terms), rows_(std::move(rows)) {}

  [[nodiscard]] bool holds(TermId term, State state);

  /// The number of times that it has looked at a term in a state.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  [[nodiscard]] std::optional<bool> known(TermId term, State state);

  const Arena& arena_;
  const Terms& terms_;
  Rows rows_;
  std::unordered_map<std::uint64_t, bool> answers_;
  std::uint64_t work_ = 0;
};

}  // namespace simrel::comparison
