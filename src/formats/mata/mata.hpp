// Mata's .mata and libvata's .vtf: "@TYPE", then "%Key values" and "from symbol to" lines. One
// reader serves both; the writers differ in the keys that each tool knows.
#pragma once

#include <string_view>

#include "formats/format_table.hpp"

namespace simrel::formats {

/// The action that stands for the empty word, spelled as in VTF.
inline constexpr std::string_view mata_epsilon = "()";

[[nodiscard]] Model read_mata(const Source& source, std::string_view text);
[[nodiscard]] Losses mata_losses(const Model& model);
void write_mata(const Model& model, Output& out);
void write_vtf(const Model& model, Output& out);

}  // namespace simrel::formats
