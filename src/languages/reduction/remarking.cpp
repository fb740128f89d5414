#include "languages/reduction/edits.hpp"

#include <utility>

#include "languages/reduction/cycles.hpp"
#include "model/graphs.hpp"

namespace simrel::language_reduction {
namespace {

// Calls `edit(marks, is_on_cycle, component)` for each state or for each transition, whichever have
// the marks in this model. A cycle is one within a component.
template <typename Edit>
void edit_marks(const Model& model, const Components& components, ModelParts& parts,
                const Edit& edit) {
  std::vector<bool> is_on_cycle(parts.state_count);
  for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
    const Transition& each = parts.transitions[place];
    const bool is_inside = components.is_on_cycle(edge_of(each));
    if (is_inside) is_on_cycle[to_index(each.from)] = true;
    if (model.has_transition_marks()) {
      edit(parts.transition_marks[place], is_inside, components.of_vertex[to_index(each.from)]);
    }
  }
  for (std::size_t state = 0; state < parts.state_marks.size(); ++state) {
    edit(parts.state_marks[state], is_on_cycle[state], components.of_vertex[state]);
  }
}

Marks complemented_sets(const AcceptanceCondition& condition) {
  Marks sets = condition.complemented ? Marks::of(condition.set) : Marks{};
  for (const AcceptanceCondition& each : condition.operands) sets = sets | complemented_sets(each);
  return sets;
}

}  // namespace

Model with_fewer_marks(const Model& model) {
  const Components components = components_of(model);
  const std::vector<bool> accepts = accepting_components(model, components);
  const bool marks_reject = accepts_unmarked_runs(model.condition());
  ModelParts parts = parts_with_marks(model);
  edit_marks(model, components, parts,
             [&](Marks& marks, bool is_on_cycle, std::uint32_t component) {
               if (!is_on_cycle || (!accepts[component] && !marks_reject)) marks = {};
             });
  return Model(std::move(parts));
}

// A run that passes such places infinitely often is in the set infinitely often. How often it is
// outside the set may change, so the condition must not ask.
Model with_more_marks(const Model& model) {
  const AcceptanceCondition condition = model.condition();
  const Marks sets = preference_of(condition).used() - complemented_sets(condition);
  ModelParts parts = parts_with_marks(model);
  for (std::uint32_t set = 0; set < model.acceptance_sets(); ++set) {
    if (!sets.contains(set)) continue;
    edit_marks(model, components_of(model, Marks::of(set)), parts,
               [&](Marks& marks, bool is_on_cycle, std::uint32_t /*component*/) {
                 if (!is_on_cycle) marks = marks | Marks::of(set);
               });
  }
  return Model(std::move(parts));
}

}  // namespace simrel::language_reduction
