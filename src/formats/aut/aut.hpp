// The Aldebaran format: "des (initial, transitions, states)", then "(from, label, to)" lines.
#pragma once

#include "formats/format.hpp"

namespace simrel::formats {

[[nodiscard]] inline bool is_aut(std::string_view text) {
  return opens_with(text, "des", "(") && !starts_with_fsm_parameter(text);
}
[[nodiscard]] Model read_aut(const Source& source, TextStream& text);
[[nodiscard]] Losses aut_losses(const Model& model);
[[nodiscard]] std::optional<std::string> aut_caveat(const Model& model);
void write_aut(const Model& model, Output& out);

}  // namespace simrel::formats
