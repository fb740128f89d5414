#include "formats/hoa/stream.hpp"

#include <algorithm>
#include <utility>

#include "formats/hoa/lexer.hpp"

namespace simrel::formats::hoa {

std::optional<Part> Stream::next() {
  while (!scan()) {
    buffer_.erase(0, start_);
    scanned_ -= std::exchange(start_, 0);
    if (text_.append_arrived(buffer_)) continue;
    if (buffer_.empty()) return std::nullopt;
    break;
  }
  return take_part();
}

void Stream::release() {
  if (start_ < TextStream::piece_size) return;
  buffer_.substr(start_).swap(buffer_);
  scanned_ -= std::exchange(start_, 0);
}

// Stops behind a divider that is in no string and no comment. It only ever looks back, so it does
// not matter where the buffer ends.
bool Stream::scan() {
  while (scanned_ < buffer_.size()) {
    const char character = buffer_[scanned_++];
    const char previous = std::exchange(previous_, character);
    if (!is_in_word(character) && character != '@') {
      word_start_ = 0;
    } else if (word_start_ == 0 && !is_digit(character)) {
      word_start_ = character;
    }
    if (is_in_string_) {
      if (previous == '\\') previous_ = 0;
      is_in_string_ = character != '"' || previous == '\\';
    } else if (character == '*' && previous == '/') {
      ++comment_depth_;
      previous_ = 0;
    } else if (comment_depth_ > 0) {
      if (character != '/' || previous != '*') continue;
      --comment_depth_;
      previous_ = 0;
    } else if (character == '"') {
      is_in_string_ = true;
    } else if (character == '-' && (is_behind("--END--") || is_behind("--ABORT--"))) {
      return true;
    }
  }
  return false;
}

bool Stream::is_behind(std::string_view divider) const {
  return word_start_ == '-' && scanned_ - start_ >= divider.size() &&
         equal_ignoring_case({&buffer_[scanned_ - divider.size()], divider.size()}, divider);
}

Part Stream::take_part() {
  const std::string_view text = std::string_view(buffer_).substr(start_, scanned_ - start_);
  const std::uint64_t first_line = line_;
  line_ += static_cast<std::uint64_t>(std::ranges::count(text, '\n'));
  const bool is_aborted = !is_in_string_ && comment_depth_ == 0 && is_behind("--ABORT--");
  start_ = scanned_;
  word_start_ = 0;
  return {text, first_line, line_, is_aborted};
}

}  // namespace simrel::formats::hoa
