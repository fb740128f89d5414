// Telling the format of a text whose name does not.
#pragma once

#include <optional>
#include <string_view>

#include "base/text/lines.hpp"
#include "simrel/io.hpp"

namespace simrel::formats {

/// `start` is the decoded text, or at least its first 64 KiB; its last line may be cut short.
[[nodiscard]] std::optional<Format> detect_format(std::string_view start);

/// The next line that does not start with '#'; empty if there is none.
[[nodiscard]] std::string_view next_uncommented(Lines& lines);

}  // namespace simrel::formats
