#include "formats/hoa/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "model/guards/limits.hpp"
#include "model/guards/splitting.hpp"

namespace simrel::formats::hoa {

Lexer::Lexer(const Source& source, std::string_view text, std::uint64_t first_line)
    : source_(&source), rest_(text), line_(first_line), next_{.line = first_line} {
  advance();
}

bool Lexer::at_boundary() const {
  return at(Token::Kind::header) || at(Token::Kind::end_of_text) || next_.text.starts_with("--");
}

Token Lexer::take() {
  const Token token = next_;
  advance();
  return token;
}

bool Lexer::accept(std::string_view text) {
  if (!at(text)) return false;
  advance();
  return true;
}

std::uint64_t Lexer::take_number(std::string_view what) {
  if (!at_number()) fail_expecting(what);
  const auto number = parse_number(next_.text);
  if (!number) fail(fmt::format("the number {} is too large", excerpt(next_.text)));
  advance();
  return *number;
}

std::string Lexer::take_string(std::string_view what) {
  if (!at(Token::Kind::string)) fail_expecting(what);
  const std::string_view quoted = take().text;
  std::string text;
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
    if (quoted[at] == '\\') ++at;
    text += quoted[at];
  }
  return text;
}

std::string_view Lexer::take_label() {
  const std::uint64_t first_line = next_.line;
  label_.clear();
  while (!rest_.starts_with(']')) {
    if (rest_.empty() || rest_.starts_with('[')) source_->fail(first_line, "a '[' has no ']'");
    check_length(first_line, label_.size() + 1);
    if (rest_.starts_with("/*")) {
      skip_comment();
      label_ += ' ';
    } else {
      label_ += rest_.front();
      consume(1);
    }
  }
  consume(1);
  advance();
  return label_;
}

std::string Lexer::take_values() {
  std::string text;
  while (!at_boundary()) {
    check_length(next_.line, text.size() + next_.text.size());
    text.append(text.empty() ? "" : " ").append(take().text);
  }
  return text;
}

void Lexer::check_length(std::uint64_t line, std::size_t length) const {
  if (length > guards::max_guard_length)
    at_line(*source_, line, [&] { guards::check_guard_length(length); });
}

void Lexer::fail(std::string cause) const { source_->fail(next_.line, std::move(cause)); }

void Lexer::fail_expecting(std::string_view what) const {
  fail(fmt::format("expected {}, but found {}", what,
                   at(Token::Kind::end_of_text) ? "the end of the file" : excerpt(next_.text)));
}

void Lexer::advance() {
  skip_blanks_and_comments();
  if (rest_.empty()) {
    next_ = {.line = next_.line};
    return;
  }
  constexpr std::string_view body = "--BODY--";
  const char first = rest_.front();
  const auto run = [&](auto belongs) {
    return static_cast<std::size_t>(std::find_if_not(rest_.begin() + 1, rest_.end(), belongs) -
                                    rest_.begin());
  };
  Token::Kind kind = Token::Kind::word;
  std::size_t length = 0;
  if (is_digit(first)) {
    length = run(is_digit);
  } else if (equal_ignoring_case(rest_.substr(0, body.size()), body)) {
    length = body.size();
  } else if (is_in_word(first) || first == '@') {
    length = run(is_in_word);
    if (rest_.substr(length).starts_with(':')) {
      kind = Token::Kind::header;
      ++length;
    }
  } else if (first == '"') {
    kind = Token::Kind::string;
    length = string_length();
  } else {
    kind = Token::Kind::symbol;
    // With the rest of its UTF-8 sequence, for the message.
    length = run([](char character) { return (character & 0xC0) == 0x80; });
  }
  next_ = {kind, rest_.substr(0, length), line_};
  consume(length);
}

void Lexer::skip_blanks_and_comments() {
  while (!rest_.empty()) {
    if (is_blank(rest_.front())) {
      consume(1);
    } else if (rest_.starts_with("/*")) {
      skip_comment();
    } else {
      return;
    }
  }
}

void Lexer::skip_comment() {
  const std::uint64_t first_line = line_;
  std::size_t depth = 0;
  do {
    if (rest_.empty()) source_->fail(first_line, "a comment has no closing '*/'");
    const bool opens = rest_.starts_with("/*");
    const bool closes = rest_.starts_with("*/");
    if (opens) ++depth;
    if (closes) --depth;
    consume(opens || closes ? 2 : 1);
  } while (depth > 0);
}

std::size_t Lexer::string_length() const {
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    if (rest_[at] == '"') return at + 1;
    if (rest_[at] == '\\') ++at;
  }
  source_->fail(line_, "a string has no closing quote");
}

void Lexer::consume(std::size_t length) {
  for (const char character : rest_.substr(0, length)) line_ += character == '\n' ? 1 : 0;
  rest_.remove_prefix(length);
}

}  // namespace simrel::formats::hoa
