// Mata's .mata and libvata's .vtf: "@TYPE", then "%Key values" and "from symbol to" lines. One
// reader serves both; the writers differ in the keys that each tool knows.
#pragma once

#include <string_view>

#include "formats/format.hpp"

namespace simrel::formats {

/// Mata passes over %Epsilon. Its own symbol for the empty word is the largest that there is.
inline constexpr std::string_view mata_epsilon = "4294967295";

/// How the warning ends that the reader gives of ε.
inline constexpr std::string_view epsilon_warning =
    "the empty word is read as the action '()'. It is no letter of a word, but a simulation "
    "answers it like any action, unless it is named as internal (--relation weak --tau '()')";

/// Mata misreads states and propositions in quotes. So the file has a bare word for such a name,
/// and a line "%Spelled WORD NAME", which Mata passes over and simrel undoes.
inline constexpr std::string_view mata_spelled_key = "%Spelled";

[[nodiscard]] inline bool is_mata(std::string_view text) {
  Lines lines(text);
  const std::string_view first = next_uncommented(lines);
  return first.starts_with('@') && !is_ba_transition(first.substr(0, first.find('#')));
}
void read_mata(const Source& source, TextStream& text, const TakeModel& take);
[[nodiscard]] Losses mata_losses(const Model& model);
[[nodiscard]] Losses vtf_losses(const Model& model);
void write_mata(const Model& model, Output& out);
void write_vtf(const Model& model, Output& out);

}  // namespace simrel::formats
