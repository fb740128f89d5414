// The limits on labels, which can be far larger than the file that describes them.
#pragma once

#include <cstddef>
#include <string>

#include "simrel/error.hpp"

namespace simrel::formats {

/// The memory for the atoms of all distinct labels. Readers count it before they allocate it.
inline constexpr std::size_t max_label_bytes = 4'000'000'000;

/// .fsm and HOA spell out a value of every parameter or proposition in every label, so a model with
/// an atom for each state would fill a square. Writers call this first. Throws LimitError.
inline void check_label_table(std::size_t labels, std::size_t columns) {
  constexpr std::size_t max_cells = 100'000'000;
  if (labels * columns <= max_cells) return;
  throw LimitError("in this format the labels of the states take a table of more than " +
                   std::to_string(max_cells) + " values");
}

}  // namespace simrel::formats
