// Running programs from tests, with no shell in between.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace simrel::testing {

struct Outcome {
  /// 128 plus the signal, if one ended the program.
  int exit_code = 0;
  std::string out;
  std::string err;

  /// The number under the first key of this name in the JSON of `out`. Throws if there is none.
  [[nodiscard]] std::uint64_t number(std::string_view key) const;
};

/// All three members, for the message of a failed assertion.
std::ostream& operator<<(std::ostream& stream, const Outcome& outcome);

/// Runs command[0], found on the PATH, with `input` as its standard input, and waits for it.
[[nodiscard]] Outcome run(const std::vector<std::string>& command, std::string_view input = {});

/// The path of one of the project's programs: program("simrel-check").
[[nodiscard]] std::string program(std::string_view name);

/// Runs simrel.
[[nodiscard]] Outcome run_simrel(std::vector<std::string> arguments, std::string_view input = {});

}  // namespace simrel::testing
