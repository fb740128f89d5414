// What the syntaxes of formulas have in common: which subformulas get a name, and the walk.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <vector>

#include "base/text/lines.hpp"
#include "simrel/compare.hpp"

namespace simrel::explanation {

struct Syntax {
  /// A literal, or the modality of a diamond.
  std::function<std::string(const Formula::Node&)> head;
  /// What stands before, between and behind the two operands of an until at this place.
  std::function<std::array<std::string, 3>(const Formula::Node&, std::size_t place)> until;
  /// A use of the named subformula with this number, counted from 1, and whether it stands under an
  /// odd number of negations within its part.
  std::function<std::string(std::size_t number, bool is_negated)> reference;
  /// Whether a long run of one modality may be written once, with "^" and its length.
  bool has_powers = false;
};

/// The text of each named subformula, in the order of their numbers, and last the whole formula.
/// Throws UsageError if the nodes do not form a formula.
[[nodiscard]] std::vector<std::string> print_parts(const Formula& formula, const Syntax& syntax);

}  // namespace simrel::explanation
