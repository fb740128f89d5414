#include "formats/detection.hpp"

#include "base/text/lines.hpp"

namespace simrel::formats {
namespace {

bool starts_with(std::string_view text, std::string_view keyword) {
  return equal_ignoring_case(text.substr(0, keyword.size()), keyword);
}

// Whether the keyword comes first, and then, after any blanks, one of `followers`.
bool opens_with(std::string_view text, std::string_view keyword, std::string_view followers) {
  return starts_with(text, keyword) &&
         trim(text.substr(keyword.size())).find_first_of(followers) == 0;
}

bool starts_with_word(std::string_view text, std::string_view word) {
  return starts_with(text, word) && (text.size() == word.size() || is_blank(text[word.size()]));
}

bool is_ba_transition(std::string_view line) {
  const std::size_t arrow = line.find("->");
  return arrow != absent && line.find(',') < arrow;
}

// "name(3) Sort "value" ...".
bool is_fsm_parameter(std::string_view text) {
  const std::string_view first = text.substr(0, text.find('\n'));
  const std::size_t open = first.find('(');
  const std::size_t close = first.find(')', open);
  return close != absent && parse_number(first.substr(open + 1, close - open - 1)) &&
         first.find('"', close) != absent;
}

// The parameters alone may be longer than the text that is here.
bool is_fsm(std::string_view text) {
  for (Lines lines(text); const auto line = lines.next();) {
    if (*line == "---") return true;
  }
  return is_fsm_parameter(text);
}

bool is_mata(std::string_view text) {
  Lines lines(text);
  const std::string_view first = next_uncommented(lines);
  return first.starts_with('@') && !is_ba_transition(first.substr(0, first.find('#')));
}

// The first word may also be a state of a .ba file, whose transitions then come unannounced.
bool is_timbuk(std::string_view text) {
  Lines lines(text);
  const std::string_view first = next_uncommented(lines);
  if (!starts_with_word(first, "Ops") && !starts_with_word(first, "Automaton")) return false;
  for (std::optional<std::string_view> line = first; line; line = lines.next()) {
    if (is_ba_transition(*line)) return false;
    if (starts_with_word(*line, "Transitions")) break;
  }
  return true;
}

// Without a transition, a .ba file is a list of names, like any text.
bool is_ba(std::string_view text) {
  Lines lines(text);
  for (int tried = 0; tried < 100; ++tried) {
    std::optional<std::string_view> line = lines.next();
    while (line && line->starts_with('%') && !line->starts_with("%,")) line = lines.next();
    if (line && is_ba_transition(*line)) return true;
  }
  return false;
}

}  // namespace

std::string_view next_uncommented(Lines& lines) {
  std::optional<std::string_view> line = lines.next();
  while (line && line->front() == '#') line = lines.next();
  return line.value_or("");
}

std::optional<Format> detect_format(std::string_view start) {
  const std::string_view text = trim(start);
  if (opens_with(text, "{", "\"}")) return Format::json;
  // A parameter of an .fsm file may be called "des" too, but has one number in its parentheses.
  if (opens_with(text, "des", "(") && !is_fsm_parameter(text)) return Format::aut;
  if (starts_with(text, "HOA:") || text.starts_with("/*") || starts_with(text, "--ABORT--")) {
    return Format::hoa;
  }
  if (opens_with(text, "digraph", "{") || starts_with_word(text, "digraph") ||
      starts_with(text, "strict digraph")) {
    return Format::dot;
  }
  if (is_mata(text)) return Format::mata;
  if (is_timbuk(text)) return Format::timbuk;
  if (is_fsm(text)) return Format::fsm;
  if (is_ba(text)) return Format::ba;
  return std::nullopt;
}

}  // namespace simrel::formats
