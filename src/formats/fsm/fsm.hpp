// mCRL2's .fsm: parameters, state vectors, transitions and the initial state, divided by "---".
//
// A parameter `x` with the value "v" gives a state the atom "x=v". The value "true" gives the atom
// "x" and "false" gives none, so that the atoms of a Kripke structure keep their names.
#pragma once

#include <string_view>

#include "formats/format.hpp"

namespace simrel::formats {

/// mCRL2 refuses the empty label, so this one stands for the unnamed step.
inline constexpr std::string_view fsm_unnamed_label = "unnamed_step";

/// The parameters alone may be longer than the text that is here.
[[nodiscard]] inline bool is_fsm(std::string_view text) {
  for (Lines lines(text); const auto line = lines.next();) {
    if (*line == "---") return true;
  }
  return starts_with_fsm_parameter(text);
}
[[nodiscard]] Model read_fsm(const Source& source, std::string_view text);
[[nodiscard]] Losses fsm_losses(const Model& model);
void write_fsm(const Model& model, Output& out);

}  // namespace simrel::formats
