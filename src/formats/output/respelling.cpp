#include "formats/output/respelling.hpp"

#include <algorithm>

#include "base/text/name_table.hpp"
#include "base/text/utf8.hpp"

namespace simrel::formats {

std::string without(std::string_view name, std::string_view forbidden) {
  std::string result(name);
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t length = utf8_length(name.substr(at));
    if (length == 0 || name[at] == '\n' || name[at] == '\r' || name[at] == '\0' ||
        forbidden.find(name[at]) != std::string_view::npos) {
      result[at] = '_';
    }
    at += std::max<std::size_t>(length, 1);
  }
  return result;
}

std::vector<std::string> respell_all(std::vector<std::string> names, Respell respell) {
  if (spells_all(names, respell)) return names;
  NameTable taken;
  for (const std::string& name : names) taken.intern(name);
  // One counter for all, so that many names with one respelling cost no repeated search.
  std::size_t suffix = 1;
  for (std::string& name : names) {
    const std::string near = respell(name);
    if (near == name) continue;
    for (name = near; taken.find(name);) name = respell(near + '_' + std::to_string(++suffix));
    taken.intern(name);
  }
  return names;
}

std::vector<std::string> respell_states(const Model& model, Respell respell) {
  std::vector<std::string> names;
  names.reserve(model.state_count());
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    names.push_back(model.name(State{state}));
  }
  return respell_all(std::move(names), respell);
}

bool spells_all(const std::vector<std::string>& names, Respell respell) {
  return std::ranges::all_of(names, [&](const std::string& name) { return respell(name) == name; });
}

bool spells_actions(const Model& model, Respell respell) {
  std::vector<bool> seen(model.action_count());
  for (const Transition& transition : model.transitions()) {
    if (seen[to_index(transition.action)]) continue;
    seen[to_index(transition.action)] = true;
    const std::string& name = model.name(transition.action);
    if (respell(name) != name) return false;
  }
  return true;
}

}  // namespace simrel::formats
