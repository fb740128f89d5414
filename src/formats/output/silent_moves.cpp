#include "formats/output/silent_moves.hpp"

#include <algorithm>
#include <utility>

#include "base/text/quoting.hpp"

namespace simrel::formats {

bool has_move_by(const Model& model, std::string_view action) {
  const std::optional<Action> found = model.find_action(action);
  return found && !model.parts().propositions &&
         std::ranges::any_of(model.transitions(),
                             [&](const Transition& move) { return move.action == *found; });
}

Model with_internal_name(const Model& model, const std::string& name) {
  if (name == internal_action) return model;
  if (has_move_by(model, name)) {
    throw OutputError("the internal action cannot be written as " + excerpt(name) +
                      ", which is a visible action of the model; if it is internal too, hide it "
                      "(--tau)");
  }
  if (!has_move_by(model, internal_action)) return model;
  ModelParts parts = model.parts();
  // An action that labels nothing may have the name, so the two change places.
  for (std::string& action : parts.actions) {
    if (action == internal_action) {
      action = name;
    } else if (action == name) {
      action = internal_action;
    }
  }
  return Model(std::move(parts));
}

}  // namespace simrel::formats
