// A transition system (Σ, →) with pre and post (section 2.1).
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "notation/state_set.hpp"

namespace simrel::reference {

class TransitionSystem {
 public:
  /// u → v.
  using Arrow = std::pair<State, State>;

  /// Σ = {0, ..., state_count - 1}. As → is a set, an arrow that is listed twice counts once.
  TransitionSystem(std::uint32_t state_count, std::vector<Arrow> arrows);

  [[nodiscard]] const StateSet& Sigma() const { return Sigma_; }
  [[nodiscard]] const std::vector<Arrow>& arrows() const { return arrows_; }

  /// pre(Y) = {a ∈ Σ | ∃b ∈ Y. a → b}
  [[nodiscard]] StateSet pre(const StateSet& Y) const;
  /// pre({b}), as the list that section 7.1 (i) stores.
  [[nodiscard]] const std::vector<State>& pre(State b) const { return pre_(b); }
  /// post({a}) = {b ∈ Σ | a → b}
  [[nodiscard]] const std::vector<State>& post(State a) const { return post_(a); }

 private:
  StateSet Sigma_;
  std::vector<Arrow> arrows_;
  PerState<std::vector<State>> pre_;
  PerState<std::vector<State>> post_;
};

}  // namespace simrel::reference
