// The order in which states are checked: in sweeps that visit a state after its successors, as far
// as cycles allow. What a sweep learns then travels back along a whole chain at once.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <vector>

#include "base/lists.hpp"
#include "solvers/problem/move.hpp"

namespace simrel::paths {

class Sweeps {
 public:
  /// No state is waiting at first.
  explicit Sweeps(const Lists<problem::Move>& moves);

  void add(std::uint32_t state);
  void add_predecessors(std::uint32_t state);
  [[nodiscard]] std::optional<std::uint32_t> next();
  [[nodiscard]] std::uint32_t size() const {
    return static_cast<std::uint32_t>(this_sweep_.size() + next_sweep_.size());
  }

 private:
  using Turns = std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>>;

  Lists<std::uint32_t> predecessors_;
  std::vector<std::uint32_t> state_at_turn_;
  std::vector<std::uint32_t> turn_of_state_;
  std::vector<bool> is_waiting_;
  Turns this_sweep_;
  Turns next_sweep_;
  std::uint32_t turn_ = 0;
};

}  // namespace simrel::paths
