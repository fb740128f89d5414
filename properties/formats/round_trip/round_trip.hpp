// The promise of every writer, as a check that throws std::logic_error where it is broken.
#pragma once

#include <vector>

#include "formats/files/table.hpp"

#include "simrel/io.hpp"

namespace simrel::properties {

inline const std::vector<Format> readable_formats = [] {
  std::vector<Format> all;
  for (const auto& name : formats::format_names(formats::is_readable))
    all.push_back(*find_format(name));
  return all;
}();

/// If the format declares no loss, the file reads back as the same model, up to the numbering, the
/// splitting of guards and how it says where runs start. Otherwise writing is refused, and when
/// allowed gives a readable file.
void check_round_trip(const Model& model, Format format);

}  // namespace simrel::properties
