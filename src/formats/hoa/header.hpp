// What stands between "HOA:" and "--BODY--".
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/hoa/lexer.hpp"

namespace simrel::formats::hoa {

struct Number {
  std::uint64_t value;
  std::uint64_t line;
};

struct Alias {
  std::string_view name;
  /// Not yet parsed, since "AP:" may come later.
  std::string formula;
  std::uint64_t line;
};

struct Header {
  std::optional<Number> state_count;
  std::vector<Number> initial;
  std::vector<std::string> propositions;
  std::vector<Alias> aliases;
  std::uint32_t acceptance_sets = 0;
  AcceptanceCondition condition;
  /// As in ModelParts.
  std::vector<bool> players;
  std::uint64_t players_line = 0;
  std::optional<std::vector<std::string>> controllable;
  /// ModelParts::headers: all but those that a writer makes anew, with one for each property.
  std::vector<std::string> others;
};

/// Takes the header and the "--BODY--" behind it.
[[nodiscard]] Header read_header(const Source& source, Lexer& lexer);

/// The text in the form of Header::others, if it is one header with its values.
[[nodiscard]] std::optional<std::string> one_header(const Source& source, std::string_view text,
                                                    std::uint64_t line);

/// Fails at a '&' between states.
void refuse_alternation(const Lexer& lexer);

}  // namespace simrel::formats::hoa
