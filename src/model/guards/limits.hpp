// The limits on guards, as docs/formats.md states them. Together they keep the work on a hostile
// file within a few seconds and 1 GB.
#pragma once

#include <cstddef>

namespace simrel::guards {

inline constexpr std::size_t max_propositions = 4'096;
/// Parentheses within parentheses. A guard that simrel writes may need two for each proposition.
inline constexpr std::size_t max_guard_nesting = 10'000;
/// The same in an acceptance condition, which is a tree that its users recurse into.
inline constexpr std::size_t max_condition_nesting = 200;
/// Bytes in one formula, read or written. JSON takes no longer string.
inline constexpr std::size_t max_guard_length = 16'000'000;
/// Operands and operators in all the distinct guards of a file.
inline constexpr std::size_t max_guard_terms = 32'000'000;
/// BDD nodes alive at one time.
inline constexpr std::size_t max_diagram_nodes = 2'000'000;
inline constexpr std::size_t max_minterms = 100'000;
/// Cofactors of guards and of minterms met while finding the minterms.
inline constexpr std::size_t max_splitting_steps = 20'000'000;
/// Bytes in all the formulas that one call writes: the names of the minterms, say.
inline constexpr std::size_t max_guard_text = 128'000'000;
/// Transitions that splitting may add to those of the file.
inline constexpr std::size_t max_added_transitions = 50'000'000;

}  // namespace simrel::guards
