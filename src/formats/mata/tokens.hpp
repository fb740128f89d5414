// The lines and names of .mata and .vtf files. Malformed text is a FormulaError.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace simrel::formats::mata {

/// The characters that have no meaning of their own inside a name.
inline constexpr std::array<bool, 256> plain_characters = [] {
  std::array<bool, 256> plain{};
  plain.fill(true);
  for (const char special : std::string_view(" \t\n\v\f\r\"#\\&|!()")) {
    plain[static_cast<unsigned char>(special)] = false;
  }
  plain[0] = false;
  return plain;
}();

[[nodiscard]] inline bool is_plain(char character) {
  return plain_characters[static_cast<unsigned char>(character)];
}

struct PlainName {
  std::string_view text;
  /// Its last eight characters as one number, which is never 0.
  std::uint64_t tail = 0;
};

/// Lines without their comments, joined where they end in a backslash.
class LogicalLines {
 public:
  /// `text` has a NUL behind it.
  explicit LogicalLines(std::string_view text) : at_(text.data()), end_(at_ + text.size()) {}

  [[nodiscard]] bool at_end() const { return at_ == end_; }
  /// Whether the next line starts with '@'.
  [[nodiscard]] bool at_section() const {
    const char* at = at_;
    while (*at == ' ' || *at == '\t') ++at;
    return *at == '@';
  }
  [[nodiscard]] std::size_t size_left() const { return static_cast<std::size_t>(end_ - at_); }
  /// Where the line that was taken last begins.
  [[nodiscard]] const std::uint64_t& number() const { return number_; }

  /// Trimmed, and perhaps empty. Valid until the next call.
  std::string_view take();

  /// Takes the next line only if it is three plain names, as nearly all lines are. One pass over
  /// its characters then does all the work.
  bool take_three_names(std::array<PlainName, 3>& names) {
    const char* at = at_;
    if (*at == '%' || *at == '@') return false;
    for (PlainName& name : names) {
      const char* const start = at;
      std::uint64_t tail = 0;
      for (; is_plain(*at); ++at) tail = tail << 8 | static_cast<unsigned char>(*at);
      if (at == start) return false;
      name = {{start, at}, tail};
      while (*at == ' ' || *at == '\t') ++at;
    }
    if (*at != '\n') return false;
    at_ = at + 1;
    number_ = ++lines_taken_;
    return true;
  }

 private:
  std::string_view take_physical();
  void join(std::string_view line);

  const char* at_;
  const char* end_;
  std::uint64_t number_ = 0;
  std::uint64_t lines_taken_ = 0;
  std::string joined_;
};

struct Name {
  std::string text;
  bool quoted = false;
};

enum class Bar : std::uint8_t { is_operator, is_in_name };

/// Each takes a name off a trimmed text and leaves the rest trimmed. Where there is no name, the
/// result is empty and not quoted.
/// @{
/// Quoted, or of plain characters, backslashes and perhaps bars.
[[nodiscard]] Name take_name(std::string_view& text, Bar bar = Bar::is_operator);
[[nodiscard]] Name take_last_name(std::string_view& text, Bar bar);
/// Quoted, or anything up to a blank.
[[nodiscard]] Name take_symbol(std::string_view& text);
/// @}

/// The value of "\true" and "\false", which older files write without the backslash.
[[nodiscard]] std::optional<bool> constant_of(std::string_view word);

[[nodiscard]] inline bool is_missing(const Name& name) { return name.text.empty() && !name.quoted; }

}  // namespace simrel::formats::mata
