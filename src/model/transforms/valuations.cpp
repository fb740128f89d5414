#include "model/transforms/side_by_side.hpp"

#include <algorithm>

#include "base/text/name_table.hpp"
#include "model/declarations.hpp"
#include "model/guards/limits.hpp"
#include "model/guards/printer.hpp"
#include "simrel/detail/transforms.hpp"

namespace simrel {
namespace {

std::vector<std::string> fixed_propositions(const Model& model, const Model& other) {
  if (model.parts().state_propositions) return *model.parts().state_propositions;
  NameTable names;
  for (const std::string& name : declared_propositions(other.parts())) names.intern(name);
  for (const std::string& atom : atoms_of(model)) names.intern(atom);
  return names.names();
}

Model with_guards(const Model& model, const Model& other) {
  if (model.parts().propositions) return model;
  ModelParts parts = model.parts();
  const auto& propositions = parts.propositions.emplace(fixed_propositions(model, other));
  const guards::Spelling words = guards::spelling_of_names(propositions);
  if (parts.labels.empty()) parts.labels.emplace_back();
  parts.actions.clear();
  std::size_t bytes = 0;
  for (const std::vector<std::string>& atoms : std::exchange(parts.labels, {})) {
    parts.actions.push_back(guards::valuation_text(words, guards::values_of(propositions, atoms)));
    bytes += parts.actions.back().size();
    if (bytes > guards::max_guard_text) {
      throw LimitError("as guards, the labels of the states take more than " +
                       std::to_string(guards::max_guard_text) + " bytes");
    }
  }
  for (Transition& step : parts.transitions) step.action = Action{to_index(model.label(step.from))};
  parts.state_labels = {};
  return Model(std::move(parts));
}

}  // namespace

std::pair<Model, Model> with_atoms_as_guards(const Model& first, const Model& second,
                                             SamePropositions same) {
  const auto has_plain_actions = [](const Model& model) {
    return !model.parts().propositions && !is_kripke_structure(model.parts());
  };
  const auto sorted_propositions = [](const Model& model, const Model& other) {
    std::vector<std::string> names = fixed_propositions(model, other);
    std::ranges::sort(names);
    return names;
  };
  if ((!reads_valuations(first.parts()) && !reads_valuations(second.parts())) ||
      has_plain_actions(first) || has_plain_actions(second) ||
      (same == SamePropositions::keep_atoms && !first.parts().propositions &&
       !second.parts().propositions &&
       sorted_propositions(first, second) == sorted_propositions(second, first))) {
    return {first, second};
  }
  return {with_guards(first, second), with_guards(second, first)};
}

}  // namespace simrel
