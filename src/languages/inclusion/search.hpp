// The exact searches for a counterexample, in small steps, so that they can take turns.
#pragma once

#include <memory>
#include <optional>

#include "base/meter.hpp"
#include "languages/inclusion/inclusion.hpp"
#include "languages/inclusion/simplification.hpp"

namespace simrel::inclusion {

struct Verdict {
  Stage stage;
  /// Absent if the inclusion holds.
  std::optional<Lasso> counterexample;
};

class Search {
 public:
  virtual ~Search() = default;
  /// Sooner or later there is a verdict, and then no further step may be taken.
  [[nodiscard]] virtual std::optional<Verdict> step() = 0;
};

/// The question and the meter must outlive the search.
[[nodiscard]] std::unique_ptr<Search> search_for(const Question& question,
                                                 std::uint32_t signature_bits, Meter& meter);

/// With `both_ways`, the inclusion of `second` in `first` too. The flag says that the verdict is
/// about that one.
[[nodiscard]] std::pair<Verdict, bool> decide(const Automaton& first, const Automaton& second,
                                              bool both_ways, const Plan& plan, Meter& meter);

}  // namespace simrel::inclusion
