// Reasoning about acceptance conditions, apart from any model. Each search throws LimitError past a
// million steps.
#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "simrel/acceptance.hpp"

namespace simrel {

/// Whether some run could meet the condition.
[[nodiscard]] bool can_hold(const AcceptanceCondition& condition);

/// A new number for each set that a condition uses.
using Renumbering = std::map<std::uint32_t, std::uint32_t>;

/// Numbers that turn `from` into `to`, up to the order, the grouping and repeats of operands. If
/// several do, a set keeps its place among the used ones where it can.
[[nodiscard]] std::optional<Renumbering> renumbering(const AcceptanceCondition& from,
                                                     const AcceptanceCondition& to);

}  // namespace simrel
