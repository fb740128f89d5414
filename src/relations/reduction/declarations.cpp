#include "relations/reduction/composition.hpp"

#include <algorithm>
#include <utility>

#include "model/declarations.hpp"
#include "model/transforms/fresh_names.hpp"

namespace simrel::reduction {
namespace {

// Label 2i + p is the old label i for player p.
Model with_players_as_atom(const Model& model, const std::string& atom) {
  ModelParts parts = model.parts();
  if (parts.labels.empty()) parts.labels.emplace_back();
  for (const std::vector<std::string>& atoms : std::exchange(parts.labels, {})) {
    parts.labels.insert(parts.labels.end(), 2, atoms);
    parts.labels.back().push_back(atom);
  }
  parts.state_labels.clear();
  for (const bool player : std::exchange(parts.players, {})) {
    const Label label = model.label(static_cast<State>(parts.state_labels.size()));
    parts.state_labels.push_back(Label{2 * to_index(label) + (player ? 1U : 0U)});
  }
  if (parts.state_propositions) parts.state_propositions->push_back(atom);
  return Model(std::move(parts));
}

}  // namespace

Reduction keeping_declarations(const Model& model,
                               const std::function<Reduction(const Model&)>& reduce) {
  const ModelParts& input = model.parts();
  const bool is_game = !input.players.empty();
  const std::string atom = is_game ? FreshNames::for_atoms(model).take("player 1") : "";
  Reduction result = reduce(is_game ? with_players_as_atom(model, atom) : model);
  if (!is_game && !input.state_propositions && !input.controllable && input.headers.empty() &&
      !input.start_symbol) {
    return result;
  }

  ModelParts parts = result.model.parts();
  if (is_game) {
    for (std::uint32_t state = 0; state < parts.state_count; ++state) {
      parts.players.push_back(std::ranges::binary_search(result.model.atoms(State{state}), atom));
    }
    for (std::vector<std::string>& atoms : parts.labels) std::erase(atoms, atom);
    result.notes.emplace_back(
        "States of different players were kept apart. Only bisimulation is sure to keep the "
        "winner.");
  }
  parts.state_propositions = input.state_propositions;
  parts.controllable = input.controllable;
  parts.headers = input.headers;
  parts.start_symbol = input.start_symbol;
  // Without guards, a relation may have passed over steps.
  const bool has_same_language = input.propositions && parts.acceptance == input.acceptance;
  for (const std::string& name : drop_outdated_headers(parts, has_same_language)) {
    result.notes.push_back("The header '" + name + "' was left out: it may not hold any more.");
  }
  result.model = Model(std::move(parts));
  return result;
}

}  // namespace simrel::reduction
