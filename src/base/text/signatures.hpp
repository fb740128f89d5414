// The first bytes by which files that are not text make themselves known.
#pragma once

#include <optional>
#include <string_view>

namespace simrel::inline text {

/// What a file with this start is, if that is known not to be text that we read.
[[nodiscard]] std::optional<std::string_view> known_binary(std::string_view start);

/// Whether UTF-8 text would be misread at the start of a file, where it would pass for a byte-order
/// mark or for the signature of an archive.
[[nodiscard]] bool starts_with_signature(std::string_view text);

}  // namespace simrel::inline text
