// Taking decoded text apart into lines and words.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace simrel::inline text {

/// What a search in a text gives if it finds nothing.
inline constexpr auto absent = std::string_view::npos;

[[nodiscard]] constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// An ASCII letter, a digit or '_'.
[[nodiscard]] constexpr bool is_word_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) || c == '_';
}

[[nodiscard]] constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Only the case of ASCII letters is ignored, whatever the locale.
[[nodiscard]] constexpr bool equal_ignoring_case(std::string_view left, std::string_view right) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [&](char a, char b) { return lower(a) == lower(b); });
}

/// The value of a word made of digits alone, if it fits.
[[nodiscard]] inline std::optional<std::uint64_t> parse_number(std::string_view word) {
  std::uint64_t value = 0;
  const char* const end = word.data() + word.size();
  const auto [stop, failure] = std::from_chars(word.data(), end, value);
  if (failure != std::errc{} || stop != end) return std::nullopt;
  return value;
}

///     for (Lines lines(text); const auto line = lines.next();) use(*line, lines.number());
class Lines {
 public:
  explicit Lines(std::string_view text, std::uint64_t first_number = 1)
      : rest_(text), number_(first_number - 1) {}

  /// The next line that is not blank, trimmed.
  std::optional<std::string_view> next() {
    while (!rest_.empty()) {
      const std::size_t length = std::min(rest_.find('\n'), rest_.size());
      const std::string_view line = trim(rest_.substr(0, length));
      rest_.remove_prefix(std::min(length + 1, rest_.size()));
      ++number_;
      if (!line.empty()) return line;
    }
    return std::nullopt;
  }

  /// The number of the line that next() gave last.
  [[nodiscard]] std::uint64_t number() const { return number_; }
  /// What follows that line.
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  std::uint64_t number_;
};

}  // namespace simrel::inline text
