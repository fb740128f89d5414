// How much memory this process has used, and may use. Both are safe in a signal handler.
#pragma once

#include <cstdint>

namespace simrel::cli {

/// The most resident memory that this process has had, in bytes; 0 if the system does not tell.
[[nodiscard]] std::uint64_t peak_memory();

/// Whether the machine, or the container, is about to kill this process for its memory.
[[nodiscard]] bool is_memory_nearly_full();

}  // namespace simrel::cli
