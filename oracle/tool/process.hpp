// Running a program that may crash, hang, fork or write without end.
#pragma once

#include <chrono>
#include <cstddef>
#include <filesystem>
#include <stop_token>
#include <string>
#include <vector>

namespace simrel::oracle {

using Seconds = std::chrono::duration<double>;

inline constexpr Seconds default_time_limit{10};

struct Invocation {
  /// The program, looked up on PATH, and its arguments.
  std::vector<std::string> arguments;
  std::filesystem::path standard_input = "/dev/null";
  /// A file that the program is expected to write, and that `output_limit` bounds too.
  std::filesystem::path output_file;
  Seconds time_limit = default_time_limit;
  /// In bytes. Of standard error only the end is kept, so there is no limit on it.
  std::size_t output_limit = std::size_t{256} << 20U;
};

enum class Ending { exited, signalled, timed_out, flooded };

struct ProcessResult {
  Ending ending = Ending::exited;
  /// The exit code or the signal.
  int code = 0;
  std::string standard_output;
  std::string standard_error;
};

/// Runs the program in a process group of its own, and ends that whole group before it returns or
/// throws. Throws UsageError if the program cannot be started, LimitError if the system has no
/// room for another process, and Cancelled once `stop` is requested.
[[nodiscard]] ProcessResult run_process(const Invocation& invocation,
                                        const std::stop_token& stop = {});

}  // namespace simrel::oracle
