#include "base/text/file_kinds.hpp"

#include <array>
#include <utility>

namespace simrel::inline text {

using namespace std::string_view_literals;

std::optional<std::string_view> known_binary(std::string_view start) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 8> signatures = {{
      {"\0\x8B\xAF"sv,
       "in mCRL2's binary format; convert an .lts file with: ltsconvert FILE.lts FILE.aut"},
      {"\xFF\xFE\0\0"sv, "in UTF-32; save it as UTF-8"},
      {"\0\0\xFE\xFF"sv, "in UTF-32; save it as UTF-8"},
      {"\x1F\x8B", "gzipped twice; unpack it first"},
      {"PK\3\4", "a zip archive; unpack it first"},
      {"BZh91AY", "packed by bzip2; unpack it first"},
      {"\375"
       "7zXZ",
       "packed by xz; unpack it first"},
      {"\x28\xB5\x2F\xFD", "packed by zstd; unpack it first"},
  }};
  for (const auto& [signature, what] : signatures) {
    if (start.starts_with(signature)) return what;
  }
  return std::nullopt;
}

bool starts_with_signature(std::string_view text) {
  return text.starts_with("\xEF\xBB\xBF") || known_binary(text);
}

}  // namespace simrel::inline text
