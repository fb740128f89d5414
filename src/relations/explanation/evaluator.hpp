// Whether a term holds in a state.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "relations/explanation/structure.hpp"

namespace simrel::explanation {

/// Looks only at the states that a question leads to, and remembers its answers. So the terms may
/// grow while it lives, but not change.
class Evaluator {
 public:
  /// Terms that are known to hold in just the states above a state.
  using Rows = std::unordered_map<TermId, State>;

  Evaluator(const Structure& structure, const Terms& terms, Rows rows = {})
      : structure_(structure), terms_(terms), rows_(std::move(rows)) {}

  [[nodiscard]] bool holds(TermId term, State state);

  /// The number of times that it has looked at a term in a state.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  [[nodiscard]] std::optional<bool> known(TermId term, State state);

  const Structure& structure_;
  const Terms& terms_;
  Rows rows_;
  std::unordered_map<std::uint64_t, bool> answers_;
  std::uint64_t work_ = 0;
};

}  // namespace simrel::explanation
