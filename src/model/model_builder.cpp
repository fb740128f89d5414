#include <utility>

#include "base/require.hpp"
#include "simrel/model.hpp"

namespace simrel {

ModelBuilder::ModelBuilder(std::uint32_t state_count) {
  parts_.state_count = state_count;
  parts_.labels.emplace_back();  // Label 0 is the empty set.
}

State ModelBuilder::add_state(std::vector<std::string> atoms) {
  const State state{parts_.state_count++};
  if (!atoms.empty()) set_atoms(state, std::move(atoms));
  return state;
}

ModelBuilder& ModelBuilder::set_atoms(State state, std::vector<std::string> atoms) {
  require(to_index(state) < parts_.state_count, "the state is not in the model");
  parts_.state_labels.resize(parts_.state_count);
  parts_.state_labels[to_index(state)] = static_cast<Label>(parts_.labels.size());
  parts_.labels.push_back(std::move(atoms));
  return *this;
}

ModelBuilder& ModelBuilder::add_transition(State from, std::string_view action, State to) {
  auto known = actions_.find(action);
  if (known == actions_.end()) {
    known = actions_.emplace(action, static_cast<Action>(parts_.actions.size())).first;
    parts_.actions.emplace_back(action);
  }
  parts_.transitions.push_back({from, known->second, to});
  return *this;
}

ModelBuilder& ModelBuilder::add_transition(State from, State to) {
  return add_transition(from, "", to);
}

ModelBuilder& ModelBuilder::add_initial(State state) {
  parts_.initial.push_back(state);
  return *this;
}

ModelBuilder& ModelBuilder::add_accepting(State state) {
  if (parts_.acceptance == Acceptance::none) parts_.acceptance = Acceptance::finite_words;
  parts_.accepting.push_back(state);
  return *this;
}

ModelBuilder& ModelBuilder::set_acceptance(Acceptance acceptance) {
  parts_.acceptance = acceptance;
  return *this;
}

Model ModelBuilder::build() const {
  ModelParts parts = parts_;
  if (!parts.state_labels.empty()) parts.state_labels.resize(parts.state_count);
  return Model(std::move(parts));
}

}  // namespace simrel
