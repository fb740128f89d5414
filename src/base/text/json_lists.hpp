// Writing the lists of a JSON file.
#pragma once

#include <cstdint>
#include <string_view>

#include "base/text/output.hpp"

namespace simrel::inline text {

/// "[a, b, c]", where `write_item` writes each item.
template <typename Items, typename WriteItem>
void write_list(Output& out, const Items& items, WriteItem write_item) {
  std::string_view separator;
  out << '[';
  for (const auto& item : items) {
    out << separator;
    write_item(item);
    separator = ", ";
  }
  out << ']';
}

/// The same for the items 0 .. count-1 of a member of the top object, each on a line of its own.
template <typename WriteItem>
void write_tall_list(Output& out, std::size_t count, WriteItem write_item) {
  out << '[';
  for (std::size_t index = 0; index < count; ++index) {
    out << (index == 0 ? "\n    " : ",\n    ");
    write_item(index);
  }
  out << (count == 0 ? "]" : "\n  ]");
}

}  // namespace simrel::inline text
