// The states that a JSON model mentions, by place or by name, perhaps before it declares them.
#pragma once

#include <cstdint>
#include <vector>

#include "base/text/name_table.hpp"
#include "formats/json/members.hpp"

namespace simrel::formats {

class StateReferences {
 public:
  explicit StateReferences(const Source& source) : source_(source) {}

  [[nodiscard]] static bool is_state(const JsonToken& token) {
    return token.kind == JsonToken::Kind::natural || token.kind == JsonToken::Kind::string;
  }

  /// A stand-in for the state, until resolve().
  [[nodiscard]] State note(const JsonToken& token);
  [[nodiscard]] std::uint64_t count() const { return count_; }

  /// Replaces the stand-ins in the parts, whose state_count is set, or fails at a line that
  /// mentions an unknown state.
  void resolve(ModelParts& parts, const NameTable& state_names) const;

 private:
  const Source& source_;
  std::uint64_t count_ = 0;
  NameTable names_;
  std::vector<std::uint64_t> line_of_name_;
  std::uint64_t largest_place_ = 0;
  std::uint64_t line_of_largest_ = 0;
};

}  // namespace simrel::formats
