// The JSON model, which holds everything that a Model does.
#pragma once

#include "formats/format.hpp"

namespace simrel::formats {

[[nodiscard]] inline bool is_json(std::string_view text) { return opens_with(text, "{", "\"}"); }
[[nodiscard]] Model read_json(const Source& source, TextStream& text);
void write_json(const Model& model, Output& out);

}  // namespace simrel::formats
