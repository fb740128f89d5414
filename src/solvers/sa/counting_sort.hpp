// Sorting the states by one small key after another.
#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

#include "base/array.hpp"
#include "simrel/model.hpp"

namespace simrel::sa {

[[nodiscard]] inline Array<State> all_states(std::size_t count) {
  Array<State> states(count);
  for (std::uint32_t index = 0; index < count; ++index) states[index] = State{index};
  return states;
}

/// Stable, and linear in the states and in the range of the digit.
template <typename Digit>
void counting_sort(Array<State>& states, std::size_t range, Digit digit) {
  if (range < 2) return;
  std::vector<std::uint32_t> next(range + 1);
  for (const State state : states) ++next[digit(state) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  Array<State> sorted(states.size());
  for (const State state : states) sorted[next[digit(state)]++] = state;
  states.swap(sorted);
}

}  // namespace simrel::sa
