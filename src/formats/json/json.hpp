// The JSON model, which holds everything that a Model does.
#pragma once

#include "formats/format_table.hpp"

namespace simrel::formats {

[[nodiscard]] Model read_json(const Source& source, TextStream& text);
void write_json(const Model& model, Output& out);

}  // namespace simrel::formats
