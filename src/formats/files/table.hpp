// All the formats of models.
#pragma once

#include <vector>

#include "formats/format.hpp"

namespace simrel::formats {

[[nodiscard]] const FormatEntry& entry_of(Format format);

/// Such a format is only written.
[[nodiscard]] inline bool is_picture(Format format) { return entry_of(format).read == nullptr; }
[[nodiscard]] inline bool is_readable(Format format) { return !is_picture(format); }

/// In the order of Format. By default, all.
[[nodiscard]] std::vector<std::string> format_names(bool (*is_wanted)(Format) = nullptr);

/// `start` is the decoded text, or at least its first 64 KiB.
[[nodiscard]] std::optional<Format> detect_format(std::string_view start);

/// The formats of other tools that simrel does not read. Each completes "the file is ...". Ask only
/// once no format of ours has read the file.
/// @{
[[nodiscard]] std::optional<std::string_view> foreign_by_name(std::string_view path);
[[nodiscard]] std::optional<std::string_view> foreign_by_content(std::string_view start);
/// @}

}  // namespace simrel::formats
