// Telling the format of a text whose name does not.
#pragma once

#include <optional>
#include <string_view>

#include "simrel/io.hpp"

namespace simrel::formats {

/// `start` is the decoded text, or at least its first 64 KiB; its last line may be cut short.
[[nodiscard]] std::optional<Format> detect_format(std::string_view start);

}  // namespace simrel::formats
