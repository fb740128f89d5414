// A word of a Timbuk automaton is a term a(b(c)), and so begins with a constant.
#include <algorithm>
#include <utility>

#include "simrel/reference/meaning.hpp"

namespace simrel::reference::meaning {
namespace {

Model with_constant_as_letter(const Model& model, const std::string& constant) {
  if (constant.empty()) return model;
  ModelParts parts = model.parts();
  const auto letter =
      static_cast<Action>(std::ranges::find(parts.actions, constant) - parts.actions.begin());
  if (to_index(letter) == parts.actions.size()) parts.actions.push_back(constant);
  const State root{parts.state_count++};
  parts.state_names.clear();
  parts.players.clear();
  parts.start_symbol = "";
  for (const State start : std::exchange(parts.initial, {root})) {
    parts.transitions.push_back({root, letter, start});
  }
  return Model(std::move(parts));
}

}  // namespace

std::pair<Model, Model> with_common_beginning(const Model& first, const Model& second) {
  const std::optional<std::string>& left = first.parts().start_symbol;
  const std::optional<std::string>& right = second.parts().start_symbol;
  if (!left || !right || left == right) return {first, second};
  return {with_constant_as_letter(first, *left), with_constant_as_letter(second, *right)};
}

}  // namespace simrel::reference::meaning
