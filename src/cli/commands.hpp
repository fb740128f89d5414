// The subcommands of simrel, one to a file.
#pragma once

#include "cli/support/command.hpp"

namespace simrel::cli {

[[nodiscard]] Subcommand preorder_command();
[[nodiscard]] Subcommand reduce_command();
[[nodiscard]] Subcommand compare_command();
[[nodiscard]] Subcommand explain_command();
[[nodiscard]] Subcommand convert_command();
[[nodiscard]] Subcommand info_command();

}  // namespace simrel::cli
