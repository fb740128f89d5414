// One line on a terminal that says how far the work has come.
#pragma once

#include <string_view>

#include "simrel/simulation.hpp"

namespace simrel::cli {

/// Shows the text in place of the last one, if standard error is a terminal. The cursor stays at
/// the start of the line.
void show_status(std::string_view text);
/// Erases the line, if there is one. Safe in a signal handler. print() and errors do it themselves.
void clear_status();

/// Shows the progress of a run once it has taken half a second.
[[nodiscard]] Monitor terminal_monitor();

}  // namespace simrel::cli
