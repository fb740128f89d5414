// From the arguments of a program to a command that is ready to run.
#pragma once

#include <memory>

#include "cli/support/command.hpp"

namespace simrel::cli {

/// Null if the arguments asked for help or the version, which was printed. Throws UsageError.
[[nodiscard]] std::unique_ptr<Command> parse_command_line(const Program& program, int argc,
                                                          const char* const* argv);

}  // namespace simrel::cli
