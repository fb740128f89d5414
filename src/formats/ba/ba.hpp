// RABIT's .ba: an optional initial state, "label,from->to" lines, then the accepting states.
#pragma once

#include <string_view>

#include "formats/format.hpp"

namespace simrel::formats {

/// With no accepting line every state accepts, so an empty accepting set takes a state that nothing
/// reaches. The writer gives it this name, and the reader leaves it out again.
inline constexpr std::string_view ba_placeholder = "[no accepting state]";

/// Without a transition any text would pass for a list of states, so the reader refuses such a one.
[[nodiscard]] inline bool starts_like_another_format(std::string_view text) {
  return text.starts_with("HOA:") || text.starts_with("des (") || text.starts_with("des(") ||
         text.starts_with("@NFA") || text.starts_with("{\"");
}

/// Without a transition, a .ba file is a list of names, like any text.
[[nodiscard]] inline bool is_ba(std::string_view text) {
  Lines lines(text);
  for (int tried = 0; tried < 100; ++tried) {
    std::optional<std::string_view> line = lines.next();
    while (line && line->starts_with('%') && !line->starts_with("%,")) line = lines.next();
    if (line && is_ba_transition(*line)) return true;
  }
  return false;
}
[[nodiscard]] Model read_ba(const Source& source, std::string_view text);
[[nodiscard]] Losses ba_losses(const Model& model);
void write_ba(const Model& model, Output& out);

}  // namespace simrel::formats
