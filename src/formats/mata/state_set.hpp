// The values of %Initial and %Final: lists of states, or formulas that describe such a list.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/name_table.hpp"
#include "formats/mata/tokens.hpp"
#include "simrel/model.hpp"

namespace simrel::formats::mata {

/// The words with a bar, if `values` could be a list: `p|q` is one state or two, `p | q` is two.
[[nodiscard]] std::vector<std::string> words_with_bar(std::string_view values);

class StateSet {
 public:
  /// Adds what one line says, and its names to `states`. Throws FormulaError or LimitError.
  void add(std::string_view values, NameTable& states, Bar bar);

  /// The set, once all the states are known: "!q0" and "\true" speak of those still to come.
  [[nodiscard]] std::vector<State> resolve(const NameTable& states) &&;

 private:
  void add_formula(std::string_view text, NameTable& states);

  std::vector<State> listed_;
  /// If present, every state but these belongs to the set too.
  std::optional<std::vector<State>> excluded_;
  /// Older files write constants without a backslash. A state of that name comes first.
  std::vector<std::string> bare_constants_;
};

}  // namespace simrel::formats::mata
