// Holds compare_languages() to the naive inclusion of the references, under many plans.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <vector>

#include "languages/inclusion/inclusion.hpp"

namespace simrel::agreement {

/// The searches alone and after each simplification, with exact and with inexact signatures, and
/// the schedule with its usual budget and with the least. The first has no simplification, and the
/// second simulation.
[[nodiscard]] const std::vector<inclusion::Plan>& plans();

/// What kinds of case have been met, so that a test can ask for enough of each.
struct Tally {
  int included = 0;
  int not_included = 0;
  /// Included, though simulation does not show it.
  int beyond_simulation = 0;
  /// Settled either way only by the search for cycles, with the help of simulation.
  int included_by_cycles = 0;
  int refuted_by_cycles = 0;
  /// Too large for the witness. Only the plans were compared, and their words checked.
  int unknown = 0;
};
std::ostream& operator<<(std::ostream& out, const Tally& tally);

/// Throws std::logic_error, with both models, unless the first `plan_count` plans all give the
/// witness's verdict, and each word tells the models apart and, if finite, is a shortest one.
void check(const Model& first, const Model& second, const LanguageOptions& options, Tally& tally,
           std::size_t plan_count = plans().size());

/// A number below its argument.
using Draw = std::function<std::uint32_t(std::uint32_t)>;

/// The same words from one more state: a state shares its moves out between itself and a copy.
/// That is choosing early, so the result seldom simulates the model.
[[nodiscard]] Model with_split_state(const Model& model, const Draw& draw);

/// One transition or one mark more or less.
[[nodiscard]] Model with_small_change(const Model& model, const Draw& draw);

}  // namespace simrel::agreement
