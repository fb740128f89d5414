// What the end of its path and its first bytes say about a file.
#pragma once

#include <optional>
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

/// What a file with this start is, if that is known not to be text that we read.
[[nodiscard]] std::optional<std::string_view> known_binary(std::string_view start);

/// Whether UTF-8 text would be misread at the start of a file, where it would pass for a byte-order
/// mark or for the signature of an archive.
[[nodiscard]] bool starts_with_signature(std::string_view text);

}  // namespace simrel::inline text
