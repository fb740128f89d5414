// Tokens of .aut and of JSON. The callers know what must come next, so nothing here recurses.
#pragma once

#include <bit>
#include <charconv>
#include <map>
#include <string_view>

#include "checker.hpp"

namespace checker {

inline bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

inline std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Empty for a number that is no character.
inline std::string utf8(Id code) {
  if ((code >= 0xD800 && code < 0xE000) || code > 0x10FFFF) return "";
  Id followers = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  std::string text(
      1, static_cast<char>(followers == 0 ? code : 0xFF80U >> followers | code >> 6 * followers));
  while (followers-- > 0) text += static_cast<char>(0x80 | (code >> 6 * followers & 0x3F));
  return text;
}

struct Cursor {
  const File* file;
  std::string_view rest;
  /// What it means if the text is well formed but does not fit the model.
  Code misfit = Code::bad_input;

  /// The whole file, which must be UTF-8, without its byte-order mark.
  static Cursor open(const File& file, Code misfit) {
    Cursor cursor{&file, file.text, misfit};
    for (std::string_view& text = cursor.rest; !text.empty();) {
      const auto lead = static_cast<unsigned char>(text.front());
      const auto length = static_cast<Id>(std::max(std::countl_one(lead), 1));
      Id code = lead & 0xFFU >> length;
      for (const char c : text.substr(1, length - 1)) {
        code = code << 6 | (static_cast<Id>(c) & 0x3F);
      }
      cursor.require(
          lead != 0 && (lead < 0x80 || utf8(code) == text.substr(0, length)),
          "only UTF-8 text is supported, not UTF-16 or Latin-1; simrel convert writes it");
      text.remove_prefix(length);
    }
    cursor.rest = std::string_view(file.text).substr(file.text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    return cursor;
  }

  [[noreturn]] void fail(const std::string& cause, Code code = Code::bad_input) const {
    const auto line = 1 + std::count(file->text.data(), rest.data(), '\n');
    throw Failure(code, file->name + ":" + std::to_string(line) + ": " + cause);
  }
  void require(bool holds, const char* cause, Code code = Code::bad_input) const {
    if (!holds) fail(cause, code);
  }

  bool sees(std::string_view token) {
    while (!rest.empty() && is_blank(rest.front())) rest.remove_prefix(1);
    return rest.starts_with(token);
  }
  bool take(std::string_view token) {
    const bool found = sees(token);
    if (found) rest.remove_prefix(token.size());
    return found;
  }
  Cursor& expect(std::string_view token) {
    if (!take(token)) fail("expected '" + std::string(token) + "'");
    return *this;
  }
  void expect_end() { require(sees("") && rest.empty(), "unexpected text"); }

  /// A number that overflows comes back as the greatest, which is past every bound.
  std::uint64_t number() {
    sees("");
    std::uint64_t value = UINT64_MAX;
    const char* const end = std::from_chars(rest.data(), rest.data() + rest.size(), value).ptr;
    require(end != rest.data(), "expected a number");
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    return value;
  }
  /// One of the `count` numbers from `first` on, counted from there.
  Id index(std::size_t count, const char* otherwise, Id first = 0) {
    const std::uint64_t value = number() - first;
    require(value < count, otherwise, misfit);
    return static_cast<Id>(value);
  }
  Id count() {
    const std::uint64_t value = number();
    require(value <= 2'000'000'000, "past the limit of 2000000000", Code::limit);
    return static_cast<Id>(value);
  }

  std::string string() {
    std::string text;
    expect("\"");
    for (char c = next(); c != '"'; c = next()) {
      require(static_cast<unsigned char>(c) >= ' ', "a control character in a string");
      c == '\\' ? text += escaped() : text += c;
    }
    return text;
  }

  template <typename Read>
  void list(const Read& read_item) {
    if (expect("[").take("]")) return;
    do read_item();
    while (take(","));
    expect("]");
  }

 private:
  char next() {
    require(!rest.empty(), "a string has no end");
    rest.remove_prefix(1);
    return rest.data()[-1];
  }
  Id hex() {
    const std::array digits{next(), next(), next(), next()};
    Id value = 0;
    require(std::from_chars(digits.data(), digits.data() + 4, value, 16).ptr == digits.data() + 4,
            "expected four hex digits");
    return value;
  }
  std::string escaped() {
    const std::size_t kind = std::string_view("\"\\/bfnrtu").find(next());
    require(kind <= 8, "an unknown escape");
    if (kind < 8) return {"\"\\/\b\f\n\r\t"[kind]};
    Id code = hex();
    if (code >> 10 == 0x36 && next() == '\\' && next() == 'u') {
      if (const Id low = hex(); low >> 10 == 0x37) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
      }
    }
    require(!utf8(code).empty(), "half a surrogate pair");
    return utf8(code);
  }
};

/// A JSON object that fills a file. Its members can be read in any order, and each has to be.
class Object {
 public:
  explicit Object(Cursor text) : whole_(text) {
    text.expect("{");
    do {
      const std::string key = text.string();
      Cursor value = text.expect(":");
      for (std::size_t depth = 0; !text.rest.empty();) {
        const char c = text.rest.front();
        if (depth == 0 && (c == ',' || c == '}' || c == ']')) break;
        if (c == '[' || c == '{') ++depth;
        if (c == ']' || c == '}') --depth;
        c == '"' ? void(text.string()) : text.rest.remove_prefix(1);
      }
      value.rest.remove_suffix(text.rest.size());
      if (!members_.emplace(key, value).second) {
        value.fail("the key " + quoted(key) + " occurs twice");
      }
    } while (text.take(","));
    text.expect("}").expect_end();
  }

  [[nodiscard]] bool has(const std::string& key) const { return members_.contains(key); }

  template <typename Read>
  void read(const std::string& key, const Read& read_value) {
    if (!has(key)) whole_.fail("the key " + quoted(key) + " is missing");
    Cursor value = members_.extract(key).mapped();
    read_value(value);
    value.expect_end();
  }

  void finish() const {
    for (const auto& [key, value] : members_) {
      value.fail("the key " + quoted(key) + " is not supported");
    }
  }

 private:
  Cursor whole_;
  std::map<std::string, Cursor> members_;
};

}  // namespace checker
