#include "model/declarations.hpp"

#include <algorithm>
#include <string_view>
#include <unordered_set>

#include "base/require.hpp"

namespace simrel {

bool is_kripke_structure(const ModelParts& parts) {
  return !parts.propositions && std::ranges::all_of(parts.transitions, [&](const Transition& step) {
    return parts.actions[to_index(step.action)].empty();
  });
}

bool reads_valuations(const ModelParts& parts) {
  return parts.propositions || parts.state_propositions;
}

std::span<const std::string> declared_propositions(const ModelParts& parts) {
  if (parts.propositions) return *parts.propositions;
  if (parts.state_propositions) return *parts.state_propositions;
  return {};
}

std::vector<std::string> drop_outdated_headers(ModelParts& parts, bool has_same_language) {
  std::vector<std::string> dropped;
  std::erase_if(parts.headers, [&](const std::string& header) {
    const std::string name = header.substr(0, header.find(':') + 1);
    const bool is_about_language = header == "properties: stutter-invariant" ||
                                   name == "spot.accepted-word:" || name == "spot.rejected-word:";
    if (name == "name:" || name == "acc-name:" || (has_same_language && is_about_language)) {
      return false;
    }
    if (name != "properties:") dropped.push_back(name);
    return true;
  });
  return dropped;
}

void normalise_declarations(ModelParts& parts) {
  require(parts.players.empty() || parts.players.size() == parts.state_count,
          "a model must give a player to all of its states or none");
  if (parts.acceptance != Acceptance::finite_words || parts.propositions ||
      !parts.state_labels.empty() || !parts.players.empty()) {
    parts.start_symbol.reset();
  }
  if (!parts.state_propositions && !parts.controllable) return;
  const std::span<const std::string> list = declared_propositions(parts);
  const std::unordered_set<std::string_view> declared(list.begin(), list.end());
  const auto are_declared = [&](const std::vector<std::string>& names) {
    return std::ranges::all_of(names, [&](const auto& name) { return declared.contains(name); });
  };
  require(declared.size() == list.size(), "two propositions have the same name");
  require(!parts.controllable || are_declared(*parts.controllable),
          "a controllable proposition is not among the propositions");
  if (is_kripke_structure(parts) && std::ranges::all_of(parts.labels, are_declared)) return;
  parts.state_propositions.reset();
  if (!parts.propositions) parts.controllable.reset();
}

}  // namespace simrel
