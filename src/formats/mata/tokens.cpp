#include "formats/mata/tokens.hpp"

#include <algorithm>

#include "base/text/lines.hpp"
#include "formats/input/limits.hpp"
#include "model/guards/formula.hpp"

namespace simrel::formats::mata {
namespace {

// Joining makes a copy, which must fit beside the text.
constexpr std::size_t max_joined_size = 128 * mebibyte;

bool is_in_name(char character, Bar bar) {
  return is_plain(character) || character == '\\' || (character == '|' && bar == Bar::is_in_name);
}

struct Marks {
  std::size_t comment = absent;
  std::size_t last_opening_quote = absent;
};

Marks find_marks(std::string_view line) {
  Marks marks;
  bool quoted = false;
  for (std::size_t at = 0; at < line.size() && marks.comment == absent; ++at) {
    if (line[at] == '"') {
      quoted = !quoted;
      if (quoted) marks.last_opening_quote = at;
    } else if (quoted && line[at] == '\\') {
      ++at;
    } else if (!quoted && line[at] == '#') {
      marks.comment = at;
    }
  }
  return marks;
}

template <typename Belongs>
Name take_first(std::string_view& text, Belongs belongs) {
  Name name{.quoted = text.starts_with('"')};
  if (name.quoted) {
    name.text = guards::take_quoted(text);
  } else {
    name.text.assign(text.begin(), std::ranges::find_if_not(text, belongs));
    text.remove_prefix(name.text.size());
  }
  text = trim(text);
  return name;
}

}  // namespace

std::string_view LogicalLines::take_physical() {
  const std::string_view rest(at_, end_);
  const std::string_view line = rest.substr(0, rest.find('\n'));
  at_ += std::min(line.size() + 1, rest.size());
  ++lines_taken_;
  return trim(line.find('#') == absent ? line : line.substr(0, find_marks(line).comment));
}

std::string_view LogicalLines::take() {
  number_ = lines_taken_ + 1;
  std::string_view line = take_physical();
  if (!line.ends_with('\\')) return line;
  joined_.clear();
  while (line.ends_with('\\')) {
    join(line.substr(0, line.size() - 1));
    // Mata looks past blank lines for the continuation.
    do line = take_physical();
    while (line.empty() && !at_end());
  }
  join(line);
  return trim(joined_);
}

void LogicalLines::join(std::string_view line) {
  if (joined_.size() + line.size() >= max_joined_size) {
    throw LimitError("a continued line is longer than " +
                     std::to_string(max_joined_size / mebibyte) + " MiB");
  }
  joined_.append(line).append(" ");
}

std::optional<bool> constant_of(std::string_view word) {
  if (word.starts_with('\\')) word.remove_prefix(1);
  if (equal_ignoring_case(word, "true")) return true;
  return equal_ignoring_case(word, "false") ? std::optional(false) : std::nullopt;
}

Name take_name(std::string_view& text, Bar bar) {
  return take_first(text, [bar](char character) { return is_in_name(character, bar); });
}

Name take_symbol(std::string_view& text) {
  return take_first(text, [](char character) { return !is_blank(character) && character != '"'; });
}

Name take_last_name(std::string_view& text, Bar bar) {
  std::size_t start = text.size();
  if (text.ends_with('"')) {
    start = find_marks(text).last_opening_quote;
  } else {
    while (start > 0 && is_in_name(text[start - 1], bar)) --start;
  }
  std::string_view last = text.substr(start);
  text = trim(text.substr(0, start));
  return take_name(last, bar);
}

}  // namespace simrel::formats::mata
