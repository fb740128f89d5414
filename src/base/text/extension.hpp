// What the end of a path says about the file.
#pragma once

#include <string_view>

#include "base/text/lines.hpp"

namespace simrel::inline text {

[[nodiscard]] constexpr bool names_gzip(std::string_view path) {
  return path.size() >= 3 && equal_ignoring_case(path.substr(path.size() - 3), ".gz");
}

/// Without its dot, and before any ".gz". Empty if there is none.
[[nodiscard]] constexpr std::string_view extension_of(std::string_view path) {
  if (names_gzip(path)) path.remove_suffix(3);
  const std::size_t dot = path.find_last_of("./");
  return dot != std::string_view::npos && path[dot] == '.' ? path.substr(dot + 1) : "";
}

}  // namespace simrel::inline text
