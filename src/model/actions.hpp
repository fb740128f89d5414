// The actions whose names mean something.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "simrel/model.hpp"

namespace simrel {

/// The name of the empty word as an action of an automaton.
inline constexpr std::string_view epsilon = "()";

/// The action "tau", unless there is none or it is the guard of a symbolic alphabet.
[[nodiscard]] inline std::optional<Action> find_internal_action(const Model& model) {
  return model.parts().propositions ? std::nullopt : model.find_action(internal_action);
}

/// mCRL2's multi-action "send(1)|log" does two things at once. These are the parts between each "|"
/// outside parentheses. A name with an empty part or unmatched parentheses is its own only part.
[[nodiscard]] inline std::vector<std::string_view> multi_action_parts(std::string_view name) {
  std::vector<std::string_view> parts;
  std::size_t depth = 0;
  std::size_t start = 0;
  for (std::size_t place = 0; place < name.size(); ++place) {
    if (name[place] == '(') ++depth;
    if (name[place] == ')' && depth-- == 0) return {name};
    if (name[place] == '|' && depth == 0) {
      parts.push_back(name.substr(start, place - start));
      start = place + 1;
    }
  }
  parts.push_back(name.substr(start));
  if (depth > 0 || std::find(parts.begin(), parts.end(), "") != parts.end()) return {name};
  return parts;
}

/// There must be a part.
[[nodiscard]] inline std::string multi_action_of(const std::vector<std::string_view>& parts) {
  std::string name(parts.front());
  for (std::size_t next = 1; next < parts.size(); ++next) name.append("|").append(parts[next]);
  return name;
}

}  // namespace simrel
