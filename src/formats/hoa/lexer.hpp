// The tokens of HOA. Line breaks mean nothing, comments nest, and keywords may be in any case.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/text/lines.hpp"
#include "formats/input/source.hpp"

namespace simrel::formats::hoa {

[[nodiscard]] inline bool is_in_word(char c) {
  return is_word_character(c) || c == '-' || c == '.';
}

struct Token {
  enum class Kind : std::uint8_t {
    end_of_text,
    header,  ///< With its colon: "States:".
    word,    ///< An identifier, a number, an alias, or a divider such as "--BODY--".
    string,  ///< With its quotes.
    symbol,  ///< Any other character.
  };

  Kind kind = Kind::end_of_text;
  std::string_view text;
  std::uint64_t line = 1;
};

class Lexer {
 public:
  Lexer(const Source& source, std::string_view text, std::uint64_t first_line);

  [[nodiscard]] const Token& peek() const { return next_; }
  [[nodiscard]] bool at(Token::Kind kind) const { return next_.kind == kind; }
  [[nodiscard]] bool at(std::string_view text) const {
    return equal_ignoring_case(next_.text, text);
  }
  [[nodiscard]] bool at_number() const { return !next_.text.empty() && is_digit(next_.text[0]); }
  /// Whether the values of a header have ended.
  [[nodiscard]] bool at_boundary() const;

  Token take();
  /// Takes the next token if it is `text`.
  bool accept(std::string_view text);

  /// These fail unless the token is of the kind. `what` names it for the message.
  /// @{
  std::uint64_t take_number(std::string_view what);
  std::string take_string(std::string_view what);
  /// @}

  /// At a '[': the text up to the next ']', without comments. Valid until the next call.
  std::string_view take_label();

  /// The tokens up to the next header, with blanks between them.
  std::string take_values();

  /// Throws InputError at the next token.
  [[noreturn]] void fail(std::string cause) const;
  [[noreturn]] void fail_expecting(std::string_view what) const;

 private:
  void check_length(std::uint64_t line, std::size_t length) const;
  void advance();
  void skip_blanks_and_comments();
  void skip_comment();
  [[nodiscard]] std::size_t string_length() const;
  void consume(std::size_t length);

  const Source* source_;
  std::string_view rest_;
  std::uint64_t line_;
  Token next_;
  std::string label_;
};

}  // namespace simrel::formats::hoa
