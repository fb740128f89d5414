// The limit on labels, which can be far larger than the file that describes them.
#pragma once

#include <cstddef>

namespace simrel::formats {

/// The memory for the atoms of all distinct labels. Readers count it before they allocate it.
inline constexpr std::size_t max_label_bytes = 4'000'000'000;

}  // namespace simrel::formats
