// The formats of other tools that simrel does not read, and how to convert each.
#pragma once

#include <optional>
#include <string_view>

namespace simrel::formats {

/// Each completes "the file is ...". Ask only once no format of ours has read the file.
/// @{
[[nodiscard]] std::optional<std::string_view> foreign_by_name(std::string_view path);
[[nodiscard]] std::optional<std::string_view> foreign_by_content(std::string_view start);
/// @}

}  // namespace simrel::formats
