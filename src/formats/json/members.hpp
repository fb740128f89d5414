// The members of a JSON object, as a stream of tokens. Each of simrel's JSON files is one object
// whose members are values, lists of values, or lists of lists, so no tree is ever built.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "formats/input/source.hpp"

namespace simrel::formats {

class TextStream;

struct JsonToken {
  /// A natural is a whole number from 0 that fits in 64 bits. `other` is any other value, and the
  /// start of an object; no member takes one.
  enum class Kind : std::uint8_t { open, close, natural, string, other };

  Kind kind;
  /// The number of lists around it inside the member.
  std::uint32_t depth;
  std::uint64_t line;
  std::uint64_t natural = 0;
  /// A string's value, or how to call a token of Kind::other.
  std::string_view text;

  /// Whether it opens or closes a list at this depth.
  [[nodiscard]] bool is_bracket(std::uint32_t at) const {
    return depth == at && (kind == Kind::open || kind == Kind::close);
  }
  [[nodiscard]] bool is(Kind wanted, std::uint32_t at) const {
    return kind == wanted && depth == at;
  }
};

struct JsonMember {
  /// In any case.
  std::string_view key;
  /// Completes the message "KEY must be ...".
  std::string_view shape;
  /// False if the token does not fit the shape.
  std::function<bool(const JsonToken&)> take;
  bool is_required = false;
};

/// Reads a text that is one object. A key that is not among the members is skipped with a warning;
/// a member that is null counts as absent.
void read_json_members(const Source& source, TextStream& text, std::span<const JsonMember> members);

/// The value of a JSON string that has its quotes. Fails with InputError.
[[nodiscard]] std::string parse_json_string(const Source& source, std::uint64_t line,
                                            std::string_view quoted);

}  // namespace simrel::formats
