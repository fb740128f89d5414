#include <algorithm>
#include <set>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "base/indexed.hpp"
#include "base/require.hpp"
#include "base/text/lines.hpp"
#include "model/actions.hpp"
#include "simrel/detail/transforms.hpp"

namespace simrel {
namespace {

using Names = std::set<std::string_view>;

bool covers(const Names& names, std::string_view part) {
  const std::size_t arguments = part.find('(');
  return names.contains(part) ||
         (arguments > 0 && part.ends_with(')') && names.contains(part.substr(0, arguments)));
}

// CADP writes a gate and its offers, "SEND !1", and has no multi-actions: a '|' is part of an
// offer.
bool covers_gate(const Names& names, std::string_view part) {
  const std::size_t offers = part.find_first_of("!?(");
  return offers != std::string_view::npos && offers > 0 && offers + 1 < part.size() &&
         part[offers] != '(' && names.contains(trim(part.substr(0, offers)));
}

std::string after_hiding(const std::string& action, const Names& names) {
  std::vector<std::string_view> parts = multi_action_parts(action);
  const bool by_gate =
      std::ranges::any_of(parts, [&](std::string_view part) { return covers_gate(names, part); });
  std::erase_if(parts, [&](std::string_view part) { return covers(names, part); });
  if (by_gate || parts.empty() || names.contains(action)) return std::string(internal_action);
  return multi_action_of(parts);
}

}  // namespace

Model hide(const Model& model, const std::vector<std::string>& names) {
  if (names.empty()) return model;
  const Names hidden(names.begin(), names.end());
  Indexed<Action, std::string> actions;
  Indexed<Action, Action> renamed;
  std::unordered_map<std::string, Action> by_name;
  for (const std::string& action : model.parts().actions) {
    const auto [entry, is_new] = by_name.emplace(after_hiding(action, hidden), actions.next_id());
    if (is_new) actions.push_back(entry->first);
    renamed.push_back(entry->second);
  }
  if (actions == model.parts().actions) return model;
  require(!model.parts().propositions, "the letters of a symbolic alphabet cannot be hidden");

  ModelParts parts = model.parts();
  parts.actions = std::move(actions);
  for (Transition& transition : parts.transitions) transition.action = renamed[transition.action];
  return Model(std::move(parts));
}

}  // namespace simrel
