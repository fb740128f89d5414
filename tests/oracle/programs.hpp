// Running simrel-oracle from its tests.
#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"
#include "support/process.hpp"
#include "tool/command_template.hpp"

namespace simrel::testing {

using Arguments = std::vector<std::string>;

inline Arguments operator+(Arguments left, const Arguments& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

inline Outcome run_oracle(const Arguments& arguments, std::string_view input = {}) {
  return run(Arguments{program("simrel-oracle")} + arguments, input);
}

/// The text of a command template: a path, quoted, and the rest as it is.
inline std::string command_of(const std::string& path, const std::string& rest) {
  return oracle::shell_line({&path, 1}) + " " + rest;
}

inline std::string sample_tool(const std::string& behaviour,
                               const std::string& rest = "{model} -o {out}") {
  return command_of(program("sample-tool"), behaviour + " " + rest);
}

}  // namespace simrel::testing
