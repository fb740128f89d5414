// Sorting the states by one small key after another.
#pragma once

#include <ranges>

#include "base/lists.hpp"
#include "simrel/model.hpp"

namespace simrel::sa {

[[nodiscard]] inline Array<State> all_states(std::size_t count) {
  Array<State> states(count);
  for (std::uint32_t index = 0; index < count; ++index) states[index] = State{index};
  return states;
}

/// Stable, and linear in the states and in the range of the digit.
template <typename Digit>
void counting_sort(Array<State>& states, std::size_t range, const Digit& digit) {
  if (range < 2) return;
  const LargeLists<State> sorted(static_cast<std::uint32_t>(range), [&](const auto& add) {
    for (const State state : std::views::reverse(states)) add(digit(state), state);
  });
  std::ranges::copy(sorted.of_all({0, sorted.size()}), states.begin());
}

}  // namespace simrel::sa
