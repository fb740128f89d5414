// From the labels of an .aut file to actions.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/name_table.hpp"
#include "formats/input/source.hpp"

namespace simrel::formats {

/// Whether mCRL2 reads the label: it is not empty, and has no quote, no ')' without a '(', and no
/// empty part.
[[nodiscard]] bool is_multi_action(std::string_view label);

/// With its parts sorted, as mCRL2 does it: "b|a" is "a|b".
[[nodiscard]] std::string sorted_multi_action(std::string_view name);

/// Whether the text between a line's first comma and its last is a label.
[[nodiscard]] bool is_label(std::string_view spelling);

/// Numbers the actions in the order in which they are first asked for.
class ActionTable {
 public:
  /// The spelling must be a label.
  Action action_of(std::string_view spelling);

  /// Blanks in a bare label count here and in LTSmin, but not in mCRL2. Warns where that matters.
  void warn_of_blanks(const Source& source) const;

  [[nodiscard]] std::vector<std::string> names() const { return names_.names(); }

 private:
  NameTable names_;
  std::vector<std::uint32_t> bare_with_blanks_;
};

}  // namespace simrel::formats
