// The two kinds of line in an .aut file.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/text/name_table.hpp"
#include "formats/input/source.hpp"

namespace simrel::formats {

struct AutHeader {
  std::uint64_t line = 0;
  State initial{};
  std::uint32_t transitions = 0;
  std::uint32_t states = 0;
};

/// `text` is a trimmed line.
[[nodiscard]] AutHeader parse_aut_header(const Source& source, std::uint64_t line,
                                         std::string_view text);

/// Appends the transitions of whole lines, the last of which ends in "\n". In place of its action,
/// each has the number in `spellings` of the exact text between its line's first and last comma.
void parse_aut_transitions(const Source& source, const AutHeader& header, std::uint64_t first_line,
                           std::string_view text, NameTable& spellings,
                           std::vector<Transition>& transitions);

}  // namespace simrel::formats
