// RABIT's .ba: an optional initial state, "label,from->to" lines, then the accepting states.
#pragma once

#include <string_view>

#include "formats/format_table.hpp"

namespace simrel::formats {

/// With no accepting line every state accepts, so an empty accepting set takes a state that nothing
/// reaches. The writer gives it this name, and the reader leaves it out again.
inline constexpr std::string_view ba_placeholder = "[no accepting state]";

/// Without a transition any text would pass for a list of states, so the reader refuses such a one.
[[nodiscard]] inline bool starts_like_another_format(std::string_view text) {
  return text.starts_with("HOA:") || text.starts_with("des (") || text.starts_with("des(") ||
         text.starts_with("@NFA") || text.starts_with("{\"");
}

[[nodiscard]] Model read_ba(const Source& source, std::string_view text);
[[nodiscard]] Losses ba_losses(const Model& model);
void write_ba(const Model& model, Output& out);

}  // namespace simrel::formats
