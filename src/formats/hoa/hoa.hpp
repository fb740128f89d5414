// The Hanoi Omega-Automata format, version 1: Kripke structures, and automata with guards.
#pragma once

#include "formats/format.hpp"

namespace simrel::formats {

[[nodiscard]] inline bool is_hoa(std::string_view text) {
  return starts_with(text, "HOA:") || text.starts_with("/*") || starts_with(text, "--ABORT--");
}
void read_hoa(const Source& source, TextStream& text, const TakeModel& take);
[[nodiscard]] Losses hoa_losses(const Model& model);
[[nodiscard]] std::optional<std::string> hoa_caveat(const Model& model);
void write_hoa(const Model& model, Output& out);

}  // namespace simrel::formats
