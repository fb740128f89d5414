#include "base/text/quoting.hpp"

#include <algorithm>

#include "base/text/file_kinds.hpp"
#include "base/text/utf8.hpp"

namespace simrel::inline text {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < 0x20 || c == 0x7F; }

std::string hexadecimal(char c) {
  constexpr std::string_view digits = "0123456789abcdef";
  const auto byte = static_cast<unsigned char>(c);
  return {digits[byte / 16], digits[byte % 16]};
}

// The text as valid UTF-8 between double quotes. `append` writes each character of ASCII.
template <typename Append>
std::string in_quotes(std::string_view text, Append append) {
  std::string quoted = "\"";
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length == 0) {
      append_utf8(quoted, static_cast<unsigned char>(text.front()));
    } else if (length > 1) {
      quoted += text.substr(0, length);
    } else if (text.front() == '"' || text.front() == '\\') {
      quoted += {'\\', text.front()};
    } else if (text.front() == '\n') {
      quoted += "\\n";
    } else {
      append(quoted, text.front());
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  quoted += '"';
  return quoted;
}

}  // namespace

std::string json_string(std::string_view text) {
  return in_quotes(text, [](std::string& quoted, char c) {
    if (is_control(c)) {
      quoted += "\\u00" + hexadecimal(c);
    } else {
      quoted += c;
    }
  });
}

std::string dot_string(std::string_view text) {
  std::string dot = in_quotes(text, [](std::string& quoted, char c) {
    if (is_control(c)) {
      quoted += "\\\\x" + hexadecimal(c);
    } else if (c == '&') {
      quoted += "&amp;";  // Graphviz expands the entities of HTML even in plain strings.
    } else {
      quoted += c;
    }
  });
  // Beside the controls, XML forbids these two, and Graphviz would copy them into its SVG.
  for (const auto& [character, shown] :
       {std::pair{"\uFFFE", R"(\\ufffe)"}, {"\uFFFF", R"(\\uffff)"}}) {
    for (std::size_t at = 0; (at = dot.find(character, at)) != std::string::npos;) {
      dot.replace(at, std::string_view(character).size(), shown);
    }
  }
  return dot;
}

std::string printable(std::string_view text) {
  std::string shown;
  for (const char c : text) shown += is_control(c) ? "\\x" + hexadecimal(c) : std::string(1, c);
  return shown;
}

std::string word(std::string_view text) {
  const auto needs_quotes = [](char c) { return c == ' ' || c == '"' || is_control(c); };
  const bool is_plain = !text.empty() && std::none_of(text.begin(), text.end(), needs_quotes) &&
                        !starts_with_signature(text);
  return is_plain ? std::string(text) : json_string(text);
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("_-+=/.,:@%").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string excerpt(std::string_view text) {
  std::size_t length = 60;
  if (text.size() <= length) return "'" + printable(text) + "'";
  while (length > 0 && (text[length] & 0xC0) == 0x80) --length;  // Not inside a character.
  return "'" + printable(text.substr(0, length)) + "...'";
}

std::string one_of(const std::vector<std::string>& choices) {
  std::string all;
  for (std::size_t place = 0; place < choices.size(); ++place) {
    all += (place == 0 ? "" : place + 1 < choices.size() ? ", " : " or ") + choices[place];
  }
  return all;
}

}  // namespace simrel::inline text
