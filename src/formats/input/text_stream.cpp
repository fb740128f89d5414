#include "formats/input/text_stream.hpp"

#include <algorithm>
#include <utility>

#include "formats/input/limits.hpp"

namespace simrel::formats {

TextStream::TextStream(const Source& source, std::unique_ptr<ByteStream> bytes)
    : source_(source), bytes_(std::move(bytes)) {
  append_bytes(first_piece_, Wait::for_piece_or_automaton);
  if (starts_as_gzip(first_piece_)) {
    bytes_ = gzip_bytes(source, std::exchange(first_piece_, {}), std::move(bytes_));
    has_ended_ = false;
    append_bytes(first_piece_, Wait::for_piece);
  }
  decoder_.emplace(source, first_piece_);
  decoder_->decode(first_piece_, 0, has_ended_);
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  std::string_view rest = first_piece_;
  while (rest.starts_with(byte_order_mark)) rest.remove_prefix(byte_order_mark.size());
  first_piece_.erase(0, first_piece_.size() - rest.size());
}

void TextStream::append_bytes(std::string& text, Wait wait) {
  // A small file gets a small buffer: each fresh page costs as much as parsing a page of text.
  const std::uint64_t size = least_size();
  const std::size_t wanted =
      size == 0 ? piece_size : std::clamp<std::uint64_t>(size + 1, 4096, piece_size);
  const std::size_t start = text.size();
  // The spare room takes the unfinished line of any later piece without a move.
  if (start == 0) text.reserve(wanted + 4096);
  text.resize(start + wanted);
  std::size_t count = 0;
  while (count < wanted && !has_ended_) {
    constexpr std::string_view end_of_automaton = "--END--";
    const std::size_t searched = count - std::min(count, end_of_automaton.size());
    const std::size_t more = bytes_->read({&text[start + count], wanted - count});
    count += more;
    has_ended_ = more == 0;
    const std::string_view fresh =
        std::string_view(text).substr(start + searched, count - searched);
    if (size != 0 || wait == Wait::for_piece || fresh.ends_with(end_of_dos_file)) continue;
    if (wait == Wait::for_anything || fresh.find(end_of_automaton) != std::string_view::npos) break;
  }
  text.resize(start + count);
}

bool TextStream::append_decoded(std::string& text, Wait wait) {
  if (!std::exchange(has_started_, true)) {
    text.empty() ? text = std::move(first_piece_) : text += first_piece_;
    return true;
  }
  if (has_ended_) return false;
  const std::size_t start = text.size();
  append_bytes(text, wait);
  decoder_->decode(text, start, has_ended_);
  return true;
}

std::optional<std::uint64_t> TextStream::read_lines(std::string& text) {
  const std::uint64_t first_line = has_started_ ? decoder_->line() : 1;
  text = unfinished_line_;
  unfinished_line_.clear();
  for (std::size_t searched = text.size(); append_piece(text); searched = text.size()) {
    const std::size_t last_end = std::string_view(text).substr(searched).rfind('\n');
    if (last_end != std::string_view::npos) {
      unfinished_line_.assign(text, searched + last_end + 1);
      text.resize(searched + last_end + 1);
      return first_line;
    }
    if (text.size() > max_piece_size) {
      source_.fail_limit(first_line, "the line is longer than the limit of " +
                                         std::to_string(max_piece_size / mebibyte) + " MiB");
    }
  }
  if (text.empty()) return std::nullopt;
  text += '\n';
  return first_line;
}

void TextStream::check_size(std::uint64_t size) const {
  if (size <= max_text_size) return;
  source_.fail_limit(0, "the text is longer than this format's limit of " +
                            std::to_string(max_text_size / mebibyte) + " MiB");
}

bool TextStream::append_within_limit(std::string& text, Wait wait) {
  if (!append_decoded(text, wait)) return false;
  check_size(text.size());
  constexpr std::size_t spare = 3 * piece_size;  // Decoding at most doubles a piece.
  if (has_ended_ || text.size() + spare <= text.capacity()) return true;
  // Doubling a long text would hold it twice for a moment; room that is not used costs nothing.
  const std::size_t expected = text.size() > max_text_size / 8 ? max_text_size : 2 * text.size();
  const bool is_all = wait == Wait::for_piece && text.size() < least_size();
  text.reserve((is_all ? least_size() : expected) + spare);
  return true;
}

std::string TextStream::read_all() {
  check_size(least_size());
  std::string text;
  while (append_within_limit(text, Wait::for_piece)) continue;
  return text;
}

}  // namespace simrel::formats
