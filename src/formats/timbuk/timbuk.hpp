// Timbuk, the format of tree automata, where they are automata over words: no symbol has an arity
// above 1, "a(p) -> q" is a transition, and "x -> q" makes q initial. Several constants are first
// letters.
#pragma once

#include "formats/format.hpp"

namespace simrel::formats {

/// The first word may also be a state of a .ba file, whose transitions then come unannounced.
[[nodiscard]] inline bool is_timbuk(std::string_view text) {
  Lines lines(text);
  const std::string_view first = next_uncommented(lines);
  if (!starts_with_word(first, "Ops") && !starts_with_word(first, "Automaton")) return false;
  for (std::optional<std::string_view> line = first; line; line = lines.next()) {
    if (is_ba_transition(*line)) return false;
    if (starts_with_word(*line, "Transitions")) break;
  }
  return true;
}
void read_timbuk(const Source& source, TextStream& text, const TakeModel& take);
[[nodiscard]] Losses timbuk_losses(const Model& model);
void write_timbuk(const Model& model, Output& out);

}  // namespace simrel::formats
