// What a format of models provides. files/table.cpp has a row for each.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/text/lines.hpp"
#include "base/text/output.hpp"
#include "formats/input/source.hpp"
#include "formats/output/losses.hpp"

namespace simrel::formats {

class TextStream;

/// Takes a model of a file, and the line on which it starts.
using TakeModel = std::function<void(const Model& model, std::uint64_t line)>;

struct FormatEntry {
  Format format;
  /// The usual extension, unless there is an alias.
  std::string_view name;
  /// Whether a text is in this format, given that no earlier row has claimed it. The text is
  /// trimmed, and may be cut short after 64 KiB.
  bool (*recognises)(std::string_view text) = nullptr;
  /// Hands on at least one model, or fails. Absent if the format is only written.
  void (*read)(const Source& source, TextStream& text, const TakeModel& take) = nullptr;
  /// Absent if the format holds every model.
  Losses (*losses)(const Model& model) = nullptr;
  /// Where there are losses, writes a valid file with the rest, or throws OutputError.
  void (*write)(const Model& model, Output& out) = nullptr;
  /// Whether the texts of several models, one after the other, make a file.
  bool holds_several = false;
  /// A warning of what is no loss: what one of the format's tools does not read, say.
  std::optional<std::string> (*caveat)(const Model& model) = nullptr;
  std::string_view alias;
};

[[nodiscard]] inline bool starts_with(std::string_view text, std::string_view keyword) {
  return equal_ignoring_case(text.substr(0, keyword.size()), keyword);
}
[[nodiscard]] inline bool starts_with_word(std::string_view text, std::string_view word) {
  return starts_with(text, word) && (text.size() == word.size() || is_blank(text[word.size()]));
}
/// Whether the keyword comes first, and then, after any blanks, one of `followers`.
[[nodiscard]] inline bool opens_with(std::string_view text, std::string_view keyword,
                                     std::string_view followers) {
  return starts_with(text, keyword) &&
         trim(text.substr(keyword.size())).find_first_of(followers) == 0;
}

/// The next line that does not start with '#'; empty if there is none.
[[nodiscard]] inline std::string_view next_uncommented(Lines& lines) {
  std::optional<std::string_view> line = lines.next();
  while (line && line->front() == '#') line = lines.next();
  return line.value_or("");
}

/// The names in .ba and .fsm files may be the keywords of other formats, so those ask this too.
/// @{
[[nodiscard]] inline bool is_ba_transition(std::string_view line) {
  const std::size_t arrow = line.find("->");
  return arrow != absent && line.find(',') < arrow;
}
[[nodiscard]] inline bool starts_with_fsm_parameter(std::string_view text) {
  const std::string_view first = text.substr(0, text.find('\n'));
  const std::size_t open = first.find('(');
  const std::size_t close = first.find(')', open);
  return close != absent && parse_number(first.substr(open + 1, close - open - 1)) &&
         first.find('"', close) != absent;
}
/// @}

}  // namespace simrel::formats
