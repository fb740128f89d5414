// The options and the output that compare and explain share.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/support/command.hpp"
#include "simrel/compare.hpp"

namespace simrel::cli {

/// One direction of a question: whether `upper` simulates `lower`.
struct OneWay {
  Model lower;
  Model upper;
  std::function<Comparison(Evidence)> decide;
  /// The sentence before a formula that this state satisfies.
  std::function<std::string(State)> introduce;
};

struct ComparisonReport {
  bool equivalence = false;
  bool json = false;
  bool no_formula = false;
  std::optional<std::string> mcf_path;
  std::optional<std::string> witness_path;

  void declare(Parameters& parameters);
  /// Throws UsageError for options that do not fit together. Call it before any long work.
  void check() const;

  /// Decides `asked`, and with --equivalence `converse` too. Prints the answer and writes the
  /// files.
  [[nodiscard]] Exit deliver(const OneWay& asked, const OneWay& converse) const;
};

}  // namespace simrel::cli
