#include "formats/json/members.hpp"

#include <cmath>
#include <iterator>
#include <nlohmann/json.hpp>
#include <vector>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "formats/input/limits.hpp"
#include "formats/input/text_stream.hpp"

namespace simrel::formats {
namespace {

using Json = nlohmann::json;
using Kind = JsonToken::Kind;

// Feeds the parser, and knows the line that it is on.
class Characters {
 public:
  Characters(const Source& source, TextStream& text) : source_(source), text_(text) {}

  bool has_more() { return place_ < piece_.size() || read_piece(); }
  [[nodiscard]] char front() const { return piece_[place_]; }

  // A line starts with the character after a line end. The parser reads one character past a
  // number, so this keeps a number at the end of a line on that line.
  void pop() {
    line_ += is_after_line_end_ ? 1 : 0;
    is_after_line_end_ = piece_[place_++] == '\n';
  }

  [[nodiscard]] std::uint64_t line() const { return line_; }
  void note_token(bool is_value) {
    size_without_token_ = 0;
    if (is_value) size_without_value_ = 0;
  }

 private:
  void check(std::size_t size, std::size_t limit, const std::string& what) const {
    if (size <= limit) return;
    source_.fail_limit(line_,
                       what + " is past the limit of " + std::to_string(limit / mebibyte) + " MiB");
  }

  bool read_piece() {
    check(size_without_token_ += piece_.size(), max_piece_size,
          "a string, a number or a run of blanks");
    check(size_without_value_ += piece_.size(), max_text_size / 4,
          "a stretch with no string or number");
    piece_.clear();
    place_ = 0;
    while (piece_.empty()) {
      if (!text_.append_piece(piece_)) return false;
    }
    return true;
  }

  const Source& source_;
  TextStream& text_;
  std::string piece_;
  std::size_t place_ = 0;
  std::size_t size_without_token_ = 0;
  std::size_t size_without_value_ = 0;
  std::uint64_t line_ = 1;
  bool is_after_line_end_ = false;
};

// As much of an iterator as the parser uses. It only ever compares with the end.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  char operator*() const { return characters->front(); }
  Cursor& operator++() {
    characters->pop();
    return *this;
  }
  bool operator!=(const Cursor& /*end*/) const { return characters->has_more(); }

  Characters* characters;
};

// The parser's message without its own code and position, which count bytes of the decoded text.
std::string cause_of(const std::exception& error) {
  std::string_view message = error.what();
  std::size_t start = message.find(" - ");
  start = start != std::string_view::npos ? start + 3 : message.find("] ") + 2;
  message.remove_prefix(start);
  return printable(message.substr(0, std::min<std::size_t>(message.find("; last read"), 200)));
}

// The events of nlohmann's SAX interface.
class Events {
 public:
  Events(const Source& source, Characters& characters, std::span<const JsonMember> members)
      : source_(source), characters_(characters), members_(members), is_seen_(members.size()) {}

  bool null() {
    if (depth_ == 1 && member_ != nullptr && !member_->is_required) member_ = nullptr;
    return take(Kind::other, "null");
  }
  bool boolean(bool value) { return take(Kind::other, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return take(Kind::other, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return take(Kind::natural, {}, value); }
  // Programs that know only floating point write 4 as 4.0.
  bool number_float(double value, const std::string& text) {
    constexpr double most_exact = 1e15;
    if (value >= 0 && value <= most_exact && value == std::floor(value)) {
      return number_unsigned(static_cast<std::uint64_t>(value));
    }
    return take(Kind::other, excerpt(text));
  }
  bool string(const std::string& text) { return take(Kind::string, text); }
  static bool binary(const Json::binary_t& /*bytes*/) { return false; }

  bool start_array(std::size_t /*size*/) { return take(Kind::open, {}) && descend(); }
  bool end_array() {
    --depth_;
    return take(Kind::close, {});
  }
  bool start_object(std::size_t /*size*/) {
    return (depth_ == 0 || take(Kind::other, "an object")) && descend();
  }
  bool end_object() {
    if (--depth_ > 0) return true;
    for (std::size_t index = 0; index < members_.size(); ++index) {
      if (members_[index].is_required && !is_seen_[index]) {
        fail("the key " + json_string(members_[index].key) + " is missing");
      }
    }
    return true;
  }

  bool key(const std::string& key) {
    if (depth_ > 1) return true;
    member_ = nullptr;
    for (std::size_t index = 0; index < members_.size(); ++index) {
      if (!equal_ignoring_case(key, members_[index].key)) continue;
      if (is_seen_[index]) fail("the key " + json_string(key) + " appears twice");
      is_seen_[index] = true;
      member_ = &members_[index];
      return true;
    }
    if (++unknown_keys_ <= 10)
      source_.warn(characters_.line(), "ignored the unknown key " + excerpt(key));
    return true;
  }

  bool parse_error(std::size_t /*place*/, const std::string& last_read,
                   const std::exception& error) {
    const std::string cause = cause_of(error);
    if (cause != "invalid literal") fail("not valid JSON: " + cause);
    // What was read ends with the first character that does not fit.
    if (last_read.ends_with('/') || last_read.ends_with('#'))
      fail("not valid JSON, which has no comments");
    const std::string word = last_read.substr(last_read.find_last_of(" ,:[{>") + 1);
    const bool is_ascii = !word.empty() && static_cast<signed char>(word.back()) > 0;
    fail("not valid JSON: unexpected " + (is_ascii ? excerpt(word) : "text"));
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    source_.fail(characters_.line(), cause);
  }

  bool descend() {
    if (++depth_ <= max_nesting) return true;
    source_.fail_limit(characters_.line(),
                       "brackets nest deeper than the limit of " + std::to_string(max_nesting));
  }

  bool take(Kind kind, std::string_view text, std::uint64_t natural = 0) {
    // The parser keeps all that it has read since the last string or number. The empty labels of
    // a large model are a long stretch without either, so brackets count too, up to a point.
    characters_.note_token(kind == Kind::natural || kind == Kind::string);
    if (depth_ == 0) fail("expected a JSON object, in braces");
    if (member_ == nullptr ||
        member_->take({kind, depth_ - 1, characters_.line(), natural, text})) {
      return true;
    }
    const std::string found = kind == Kind::open      ? "a list"
                              : kind == Kind::close   ? "the end of a list"
                              : kind == Kind::natural ? std::to_string(natural)
                              : kind == Kind::string  ? "the string " + excerpt(text)
                                                      : std::string(text);
    fail(json_string(member_->key) + " must be " + std::string(member_->shape) + "; found " +
         found);
  }

  const Source& source_;
  Characters& characters_;
  std::span<const JsonMember> members_;
  std::vector<bool> is_seen_;
  const JsonMember* member_ = nullptr;
  std::uint32_t depth_ = 0;
  std::uint64_t unknown_keys_ = 0;
};

}  // namespace

void read_json_members(const Source& source, TextStream& text,
                       std::span<const JsonMember> members) {
  Characters characters(source, text);
  Events events(source, characters, members);
  Json::sax_parse(Cursor{&characters}, Cursor{&characters}, &events);
}

std::string parse_json_string(const Source& source, std::uint64_t line, std::string_view quoted) {
  try {
    return Json::parse(quoted).get<std::string>();
  } catch (const Json::exception& error) {
    source.fail(line, excerpt(quoted) + " is not a JSON string: " + cause_of(error));
  }
}

}  // namespace simrel::formats
