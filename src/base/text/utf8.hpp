// The encoding of all text inside simrel.
#pragma once

#include <string>
#include <string_view>

namespace simrel::inline text {

/// The length of the character that starts the text, or 0 if that is not well-formed UTF-8.
[[nodiscard]] inline std::size_t utf8_length(std::string_view text) {
  const auto byte = [&](std::size_t place) { return static_cast<unsigned char>(text[place]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  // The range of the second byte rules out overlong forms, surrogates and values past U+10FFFF.
  const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < least || byte(1) > most) return 0;
  for (std::size_t place = 2; place < length; ++place) {
    if ((byte(place) & 0xC0) != 0x80) return 0;
  }
  return length;
}

inline void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned followers = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((0xFF80U >> followers) | (code >> (6 * followers)));
  for (unsigned left = followers; left-- > 0;) {
    text += static_cast<char>(0x80 | ((code >> (6 * left)) & 0x3F));
  }
}

}  // namespace simrel::inline text
