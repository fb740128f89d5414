#include "meaning/state_labels.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "meaning/guard.hpp"
#include "meaning/runs.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::reference::meaning {
namespace {

bool is_kripke_structure(const Model& model) {
  return !model.parts().propositions &&
         std::ranges::all_of(model.transitions(),
                             [&](Transition step) { return model.name(step.action).empty(); });
}

std::optional<Names> declared_by(const Model& model) {
  const ModelParts& parts = model.parts();
  const auto& list = parts.propositions ? parts.propositions : parts.state_propositions;
  return list ? std::optional(Names(list->begin(), list->end())) : std::nullopt;
}

// The propositions that the states of a Kripke structure fix. Nothing if it is none, or if neither
// model reads valuations.
std::optional<Names> fixed_by(const Model& model, const Model& other) {
  if (!is_kripke_structure(model)) return std::nullopt;
  if (std::optional<Names> own = declared_by(model)) return own;
  std::optional<Names> all = declared_by(other);
  for (std::uint32_t state = 0; all && state < model.state_count(); ++state) {
    all->merge(atoms_of(model, State{state}));
  }
  return all;
}

Model with_labels_on_edges(const Model& model, const Model& other) {
  const std::optional<Names> fixed = fixed_by(model, other);
  if (!fixed) return model;
  ModelParts parts = model.parts();
  parts.labels.clear();
  parts.state_labels.clear();
  parts.state_propositions.reset();
  parts.propositions.emplace(fixed->begin(), fixed->end());
  parts.actions.clear();
  std::map<Names, Action> guards;
  for (Transition& step : parts.transitions) {
    const Names atoms = atoms_of(model, step.from);
    const auto [guard, is_new] = guards.try_emplace(atoms, static_cast<Action>(guards.size()));
    step.action = guard->second;
    if (!is_new) continue;
    Assignment valuation;
    for (const std::string& name : *fixed) valuation[name] = atoms.contains(name);
    parts.actions.push_back(guard_text(valuation));
  }
  return Model(std::move(parts));
}

std::pair<Model, Model> with_guards(const Model& first, const Model& second) {
  // NOLINTNEXTLINE(readability-suspicious-call-argument): the other way round.
  return {with_labels_on_edges(first, second), with_labels_on_edges(second, first)};
}

}  // namespace

std::pair<Model, Model> with_guards_where_needed(const Model& first, const Model& second) {
  const bool has_guards = first.parts().propositions || second.parts().propositions;
  const std::optional<Names> left = fixed_by(first, second);
  // NOLINTNEXTLINE(readability-suspicious-call-argument): the other way round.
  const std::optional<Names> right = fixed_by(second, first);
  if (has_guards || (left && right && left != right)) return with_guards(first, second);
  return {first, second};
}

std::pair<Model, Model> with_common_letters(const Model& first, const Model& second,
                                            const Names& silent) {
  const auto [left, right] = with_common_beginning(first, second);
  return silent.contains("") ? with_guards_where_needed(left, right) : with_guards(left, right);
}

}  // namespace simrel::reference::meaning
