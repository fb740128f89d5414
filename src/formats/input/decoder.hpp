// From the bytes that people save to UTF-8 with "\n" as its only line end, piece by piece.
//
// UTF-16 shows in the first two bytes. Otherwise the first byte past ASCII decides between UTF-8
// and Latin-1 for the whole file, so that two different names never decode to one.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/input/source.hpp"

namespace simrel::formats {

/// Ignored at the very end of a file.
inline constexpr char end_of_dos_file = '\x1A';

class Decoder {
 public:
  /// `start` is the first piece. Fails if it starts a file that is known not to be text.
  Decoder(const Source& source, std::string_view start);

  /// Decodes the bytes of `text` from `start` on, in place. A character that is cut off is held
  /// back for the next piece.
  void decode(std::string& text, std::size_t start, bool is_last);

  /// The line on which the next piece starts.
  [[nodiscard]] std::uint64_t line() const { return line_; }

  /// Warns if the encoding was a guess.
  void warn_of_guess() const;

 private:
  enum class Encoding : std::uint8_t { ascii, utf8, latin1, utf16_little, utf16_big };

  // Each takes one character off the front of the bytes.
  void take_narrow(std::string_view& bytes, std::string& text);
  void take_wide(std::string_view& bytes, std::string& text);
  void put(char32_t code, std::string& text);

  const Source& source_;
  Encoding encoding_ = Encoding::ascii;
  std::uint64_t deciding_line_ = 1;
  std::uint64_t line_ = 1;
  std::string held_;
  bool is_after_return_ = false;
};

}  // namespace simrel::formats
