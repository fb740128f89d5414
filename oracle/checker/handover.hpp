// Reading the user's files, so that simrel-check-proved can still take over.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "checker/checker.hpp"

namespace checker {

class Inputs {
 public:
  /// "-" is standard input. What cannot be read twice, such as a pipe, is kept.
  File read(const std::string& path);

  /// Becomes simrel-check-proved, from this program's folder or else from the PATH, or throws.
  [[noreturn]] void hand_over(std::vector<std::string> arguments,
                              const std::vector<std::string>& paths) const;

 private:
  std::map<std::string, std::string> kept_;
};

}  // namespace checker
