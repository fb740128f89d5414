// The limits that all readers share. Past one, a reader throws LimitError.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include "simrel/error.hpp"

namespace simrel::formats {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// The text of a format that is read whole. JSON and .aut are streamed, and may be longer.
inline constexpr std::size_t max_text_size = 512 * mebibyte;

/// A line of an .aut or .pairs file, or a token of JSON with the blanks before it.
inline constexpr std::size_t max_piece_size = 16 * mebibyte;

/// Past its first `free_unpacked_size` bytes, a gzip file may be this many times its packed size.
/// Real models stay under 40; a bomb reaches 1,000.
inline constexpr std::uint64_t max_unpacking_ratio = 200;
inline constexpr std::uint64_t free_unpacked_size = 64 * mebibyte;

/// Brackets inside brackets.
inline constexpr std::uint32_t max_nesting = 1000;

/// The states that a file may promise beyond those that it could have mentioned.
inline constexpr std::uint64_t max_unmentioned_states = 4'000'000;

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
