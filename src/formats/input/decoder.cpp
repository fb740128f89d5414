#include "formats/input/decoder.hpp"

#include <optional>
#include <utility>

#include "base/text/file_kinds.hpp"
#include "base/text/utf8.hpp"

namespace simrel::formats {
namespace {

// Whether decoding leaves the byte as it is, whatever surrounds it.
constexpr bool is_plain(char c) { return static_cast<signed char>(c) > 0 && c != '\r'; }

// The number of line ends, if all bytes are plain. Nearly all input passes through this loop and
// no other, so it is shaped for the vectoriser: no branch, and counters as narrow as the bytes.
std::optional<std::uint64_t> lines_if_plain(std::string_view bytes) {
  constexpr std::size_t stride = 240;
  std::uint64_t lines = 0;
  std::uint8_t is_odd = 0;
  for (std::size_t start = 0; start < bytes.size(); start += stride) {
    std::uint8_t count = 0;
    for (const char c : bytes.substr(start, stride)) {
      count = static_cast<std::uint8_t>(count + (c == '\n'));
      is_odd |= static_cast<std::uint8_t>((static_cast<signed char>(c) <= 0) | (c == '\r'));
    }
    lines += count;
  }
  return is_odd == 0 ? std::optional(lines) : std::nullopt;
}

}  // namespace

Decoder::Decoder(const Source& source, std::string_view start) : source_(source) {
  if (const auto what = known_binary(start)) source.fail(0, "the file is " + std::string(*what));
  if (start.size() < 2) return;
  // Without a mark, UTF-16 shows by the zero half of its first character.
  if (start.starts_with("\xFF\xFE") || (start[0] != 0 && start[1] == 0)) {
    encoding_ = Encoding::utf16_little;
  } else if (start.starts_with("\xFE\xFF") || (start[0] == 0 && start[1] != 0)) {
    encoding_ = Encoding::utf16_big;
  }
}

void Decoder::decode(std::string& text, std::size_t start, bool is_last) {
  const bool is_wide = encoding_ == Encoding::utf16_little || encoding_ == Encoding::utf16_big;
  if (is_last && !is_wide && text.size() > start && text.back() == end_of_dos_file) text.pop_back();
  if (!is_wide && held_.empty() && !is_after_return_) {
    if (const auto lines = lines_if_plain(std::string_view(text).substr(start))) {
      line_ += *lines;
      return;
    }
  }

  const std::string piece = held_.append(text, start);
  text.resize(start);
  std::string_view bytes = piece;
  const std::size_t margin = is_last ? 0 : 3;  // No character is longer than 4 bytes.
  while (bytes.size() > margin) is_wide ? take_wide(bytes, text) : take_narrow(bytes, text);
  // Holding back only what must be lets the next piece take the fast path again.
  while (!is_wide && !bytes.empty() && is_plain(bytes.front())) take_narrow(bytes, text);
  held_ = bytes;
}

void Decoder::take_narrow(std::string_view& bytes, std::string& text) {
  const auto byte = static_cast<unsigned char>(bytes.front());
  const std::size_t length = utf8_length(bytes);
  if (byte >= 0x80 && encoding_ == Encoding::ascii) {
    encoding_ = length > 0 ? Encoding::utf8 : Encoding::latin1;
    deciding_line_ = line_;
  }
  if (byte < 0x80 || encoding_ == Encoding::latin1) {
    put(byte, text);
    bytes.remove_prefix(1);
    return;
  }
  if (length == 0) {
    source_.fail(line_, "this line is not UTF-8, though line " + std::to_string(deciding_line_) +
                            " is; save the file in one encoding");
  }
  text += bytes.substr(0, length);
  is_after_return_ = false;
  bytes.remove_prefix(length);
}

void Decoder::take_wide(std::string_view& bytes, std::string& text) {
  const auto take_unit = [&]() -> char32_t {
    if (bytes.size() < 2) source_.fail(line_, "the file ends inside a character of UTF-16");
    const char32_t first = static_cast<unsigned char>(bytes[0]);
    const char32_t second = static_cast<unsigned char>(bytes[1]);
    bytes.remove_prefix(2);
    return encoding_ == Encoding::utf16_little ? first | second << 8 : second | first << 8;
  };
  const char32_t unit = take_unit();
  if (unit < 0xD800 || unit > 0xDFFF) return put(unit, text);
  const char32_t low = unit < 0xDC00 ? take_unit() : 0;
  if (low < 0xDC00 || low > 0xDFFF) source_.fail(line_, "half a surrogate pair of UTF-16");
  put(0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00), text);
}

void Decoder::put(char32_t code, std::string& text) {
  if (code == 0) source_.fail(line_, "a NUL byte: this is not a text file");
  if (std::exchange(is_after_return_, code == '\r') && code == '\n') return;
  if (code == '\r' || code == '\n') {
    ++line_;
    text += '\n';
  } else {
    append_utf8(text, code);
  }
}

void Decoder::warn_of_guess() const {
  if (encoding_ == Encoding::latin1) {
    source_.warn(
        deciding_line_,
        "the file is not UTF-8, so it was read as Latin-1; if names look wrong, save it as UTF-8");
  }
}

}  // namespace simrel::formats
