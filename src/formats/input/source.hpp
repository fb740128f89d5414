// Where a text comes from, and how a reader complains about it.
#pragma once

#include <cstdint>
#include <string>
#include "base/text/quoting.hpp"
#include "simrel/io.hpp"

namespace simrel::formats {

/// Lines count from 1; 0 means that the cause is on no line.
struct Source {
  std::string name;
  ReadOptions options;

  /// Throws InputError.
  [[noreturn]] void fail(std::uint64_t line, std::string cause) const;
  /// Throws LimitError, with file and line in its message.
  [[noreturn]] void fail_limit(std::uint64_t line, const std::string& cause) const;
  void warn(std::uint64_t line, const std::string& cause) const;

  /// Throws LimitError unless a file that mentions states `mentions` times may promise `states`
  /// of them. Call it before allocating anything by state.
  void check_state_count(std::uint64_t line, std::uint64_t states, std::uint64_t mentions) const;
};

/// Runs `work`, and adds the file and the line to what it throws. `line` is read
/// only then, so the work may advance it.
template <typename Work>
auto at_line(const Source& source, const std::uint64_t& line, Work work) {
  try {
    return work();
  } catch (const UsageError& error) {
    source.fail(line, error.what());
  } catch (const LimitError& error) {
    source.fail_limit(line, error.what());
  }
}

}  // namespace simrel::formats
