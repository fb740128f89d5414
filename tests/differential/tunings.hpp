// The settings under which small models reach the parts of the engine that are meant for large
// ones.
#pragma once

#include <cstddef>
#include <string>

#include "solvers/sa/engine.hpp"

namespace simrel::differential {

/// Every combination of a few values for each threshold, with and without a derivation. Those
/// of the cache take five combinations in turn, and two in seven merge bisimilar states.
inline constexpr std::size_t tuning_count = 2916;

/// Combination `number` modulo tuning_count. Number 0 is the default of each.
[[nodiscard]] sa::Settings tuning(std::size_t number);

/// A number for tuning() such that neighbouring turns differ in most settings, and any
/// tuning_count turns in a row give all the combinations.
[[nodiscard]] constexpr std::size_t tuning_in_turn(std::size_t turn) {
  return turn % tuning_count * 2551 % tuning_count;
}

[[nodiscard]] std::string describe(const sa::Settings& settings);

}  // namespace simrel::differential
