// A stream of automata, cut into the text of each as it arrives.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "formats/input/text_stream.hpp"

namespace simrel::formats::hoa {

struct Part {
  /// Up to and with "--END--" or "--ABORT--"; or else all that follows the last of these.
  std::string_view text;
  std::uint64_t first_line;
  std::uint64_t last_line;
  bool is_aborted;
};

class Stream {
 public:
  explicit Stream(TextStream& text) : text_(text) {}

  /// Valid until the next call of either. Waits for no input beyond the part.
  [[nodiscard]] std::optional<Part> next();
  /// Frees the memory of a long part, for the work on its automaton.
  void release();

 private:
  [[nodiscard]] bool scan();
  [[nodiscard]] bool is_behind(std::string_view divider) const;
  [[nodiscard]] Part take_part();

  TextStream& text_;
  std::string buffer_;
  /// The part so far is the buffer from `start_` to `scanned_`.
  std::size_t start_ = 0;
  std::size_t scanned_ = 0;
  std::uint64_t line_ = 1;

  bool is_in_string_ = false;
  std::size_t comment_depth_ = 0;
  /// The last character, unless it has ended a pair such as "/*" or an escape.
  char previous_ = 0;
  /// The first character of the word at hand, if any: "bar--ABORT--" is one word, and no divider.
  char word_start_ = 0;
};

}  // namespace simrel::formats::hoa
