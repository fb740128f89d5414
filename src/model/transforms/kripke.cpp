// The transformation of the paper's section 8.
#include <utility>

#include "base/require.hpp"
#include "model/preorder_layout.hpp"
#include "model/states.hpp"
#include "model/transforms/fresh_names.hpp"
#include "simrel/detail/transforms.hpp"

namespace simrel {
namespace {

void label_new_states(const Model& model, ModelParts& kripke) {
  kripke.labels = model.parts().labels;
  if (kripke.labels.empty()) kripke.labels.emplace_back();
  const auto first_new = static_cast<std::uint32_t>(kripke.labels.size());
  auto atoms = FreshNames::for_atoms(model);
  for (const std::string& action : model.parts().actions) {
    kripke.labels.push_back({atoms.take(action.empty() ? "step" : action)});
  }
  kripke.state_labels = model.parts().state_labels;
  kripke.state_labels.reserve(kripke.state_count);
  kripke.state_labels.resize(model.state_count());
  for (const Transition& transition : model.transitions()) {
    kripke.state_labels.push_back(Label{first_new + to_index(transition.action)});
  }
}

void mark_states(const Model& model, ModelParts& kripke) {
  if (!model.has_state_marks() && !model.has_transition_marks()) return;
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    kripke.state_marks.push_back(model.marks(State{state}));
  }
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    kripke.state_marks.push_back(model.transition_marks(place));
  }
}

void name_new_states(const Model& model, ModelParts& kripke) {
  kripke.first_state_number = model.parts().first_state_number;
  kripke.state_names = model.parts().state_names;
  if (kripke.state_names.empty()) return;
  auto names = FreshNames::for_states(model);
  for (std::size_t index = 0; index < model.transitions().size(); ++index) {
    kripke.state_names.push_back(names.take("t" + std::to_string(index)));
  }
}

}  // namespace

Model to_kripke(const Model& model) {
  const ModelParts& parts = model.parts();
  const std::uint64_t count = parts.transitions.size();
  require_size(parts.state_count + count, 2 * count);

  ModelParts kripke;
  kripke.state_count = static_cast<std::uint32_t>(parts.state_count + count);
  kripke.actions = {""};
  kripke.initial = parts.initial;
  kripke.acceptance = parts.acceptance;
  kripke.acceptance_sets = parts.acceptance_sets;
  kripke.condition = parts.condition;
  kripke.transitions.reserve(2 * count);
  for (std::uint32_t index = 0; index < count; ++index) {
    const State middle{parts.state_count + index};
    kripke.transitions.push_back({parts.transitions[index].from, Action{0}, middle});
    kripke.transitions.push_back({middle, Action{0}, parts.transitions[index].to});
  }
  label_new_states(model, kripke);
  mark_states(model, kripke);
  name_new_states(model, kripke);
  return Model(std::move(kripke));
}

Preorder extend_to_kripke(const Model& model, const Preorder& initial) {
  require(initial.state_count() == model.state_count(),
          "the initial preorder must have the states of the model");
  if (model.transitions().empty()) return initial;
  detail::PreorderLayout layout = initial.layout();
  const std::uint32_t rank = layout.rank_count();
  layout.rank_of_state.resize(model.state_count() + model.transitions().size(), rank);
  layout.extend_row({rank, rank + 1});
  layout.end_row();
  return Preorder(std::move(layout));
}

}  // namespace simrel
