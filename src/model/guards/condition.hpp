// Acceptance conditions as text, in the syntax of HOA: "Fin(0) & (Inf(1) | Inf(!2))".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "simrel/acceptance.hpp"

namespace simrel::guards {

/// Throws LimitError past max_acceptance_sets.
void check_set_count(std::uint64_t count);

/// A condition over the sets below `set_count`. Throws FormulaError, or LimitError if it is too
/// deep.
[[nodiscard]] AcceptanceCondition parse_condition(std::string_view text, std::uint32_t set_count);

/// The inverse of parse_condition(), but that a list of one operand is written as that operand.
[[nodiscard]] std::string condition_text(const AcceptanceCondition& condition);

/// The numbers of the sets: "0 2" if the separator is a blank.
[[nodiscard]] std::string marks_text(Marks marks, std::string_view separator);

}  // namespace simrel::guards
