// Holds reduce_language() and each of its steps to the naive witness of meaning.hpp. A wrong result
// is a std::logic_error that says why. The witness throws LimitError if it cannot tell.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "simrel/reduce.hpp"

namespace simrel::testing {

/// Checks all that the header promises of the result, and returns it.
Reduction check_language_reduction(const Model& model, const LanguageReductionOptions& options);

/// Takes each step alone, so that no earlier one can hide its mistakes. Returns the names of those
/// that changed the automaton.
std::vector<std::string_view> check_each_step(const Model& model, std::uint32_t lookahead);

}  // namespace simrel::testing
