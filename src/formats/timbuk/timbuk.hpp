// Timbuk, the format of tree automata, where they are automata over words: no symbol has an arity
// above 1, "a(p) -> q" is a transition, and "x -> q" makes q initial. Several constants are first
// letters.
#pragma once

#include "formats/format_table.hpp"

namespace simrel::formats {

void read_timbuk(const Source& source, TextStream& text, const TakeModel& take);
[[nodiscard]] Losses timbuk_losses(const Model& model);
void write_timbuk(const Model& model, Output& out);

}  // namespace simrel::formats
