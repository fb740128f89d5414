// How much memory this process has used, and may use. All but cgroup_limit() are safe in a signal
// handler.
#pragma once

#include <cstdint>
#include <string>

namespace simrel::cli {

/// The most resident memory that this process has had, in bytes; 0 if the system does not tell.
[[nodiscard]] std::uint64_t peak_memory();

/// The least limit on the memory of this process's control groups and their ancestors, in bytes;
/// UINT64_MAX if there is none. `root` stands before /proc and /sys.
[[nodiscard]] std::uint64_t cgroup_limit(const std::string& root = "");

/// Whether the machine, or a control group with this limit, is about to kill this process.
[[nodiscard]] bool is_memory_nearly_full(std::uint64_t limit);

}  // namespace simrel::cli
