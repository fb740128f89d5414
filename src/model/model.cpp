#include "simrel/model.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "base/lists.hpp"
#include "base/numbering.hpp"
#include "base/require.hpp"
#include "model/declarations.hpp"
#include "model/marks.hpp"

namespace simrel {
namespace {

bool all_distinct(const std::vector<std::string>& names) {
  Numbering numbering(names.size());
  return std::ranges::all_of(names, [&](const std::string& name) {
    const auto is_name = [&](std::uint32_t number) { return names[number] == name; };
    return numbering.insert(scramble(std::hash<std::string>{}(name)), is_name).second;
  });
}

void check_names(const ModelParts& parts) {
  require(parts.state_names.empty() || parts.state_names.size() == parts.state_count,
          "a model must name all of its states or none");
  require(parts.first_state_number <= max_model_size, "the first state's number is too large");
  require(all_distinct(parts.state_names), "two states have the same name");
  require(all_distinct(parts.actions), "two actions have the same name");
}

void check_transitions(const ModelParts& parts) {
  std::uint32_t last_state = 0;
  std::uint32_t last_action = 0;
  for (const Transition& transition : parts.transitions) {
    last_state = std::max({last_state, to_index(transition.from), to_index(transition.to)});
    last_action = std::max(last_action, to_index(transition.action));
  }
  if (parts.transitions.empty()) return;
  require(last_state < parts.state_count, "a transition has a state that is not in the model");
  require(last_action < parts.actions.size(),
          "a transition has an action that is not in the model");
}

void normalise_states(std::vector<State>& states, std::uint32_t count, const char* otherwise) {
  make_set(states);
  require(states.empty() || to_index(states.back()) < count, otherwise);
}

// Numbers the distinct labels in the order in which states first have them.
void normalise_labels(ModelParts& parts) {
  require(parts.state_labels.empty() || parts.state_labels.size() == parts.state_count,
          "a model must label all of its states or none");
  std::vector<std::vector<std::string>> distinct;
  std::map<std::vector<std::string>, Label> by_atoms;
  std::vector<std::optional<Label>> renamed(parts.labels.size());
  for (Label& label : parts.state_labels) {
    require(to_index(label) < parts.labels.size(), "a state has a label that is not in the model");
    std::optional<Label>& known = renamed[to_index(label)];
    if (!known) {
      std::vector<std::string>& atoms = parts.labels[to_index(label)];
      make_set(atoms);
      const auto [entry, is_new] = by_atoms.try_emplace(atoms, static_cast<Label>(distinct.size()));
      if (is_new) distinct.push_back(std::move(atoms));
      known = entry->second;
    }
    label = *known;
  }
  if (distinct.size() == 1 && distinct.front().empty()) {
    distinct.clear();
    parts.state_labels = {};
  }
  parts.labels = std::move(distinct);
}

void normalise_acceptance(ModelParts& parts) {
  normalise_marks(parts);
  normalise_states(parts.accepting, parts.state_count, "an accepting state is not in the model");
  require(parts.accepting.empty() || parts.acceptance != Acceptance::none,
          "accepting states need an acceptance condition");
  std::vector<bool>& marks = parts.accepting_transitions;
  require(marks.empty() || marks.size() == parts.transitions.size(),
          "a model must have an acceptance mark for all of its transitions or none");
  if (std::find(marks.begin(), marks.end(), true) == marks.end()) marks.clear();
  require(marks.empty() || parts.acceptance == Acceptance::buchi,
          "accepting transitions need Buchi acceptance");
}

template <typename Id>
std::optional<Id> find_name(const std::vector<std::string>& names, std::string_view name) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Id>(found - names.begin());
}

void require_state(const Model& model, State state) {
  require(to_index(state) < model.state_count(), "the state is not in the model");
}

}  // namespace

Model::Model() : Model(ModelParts{}) {}

Model::Model(ModelParts parts) {
  if (parts.state_count > max_model_size || parts.transitions.size() > max_model_size) {
    throw LimitError("a model may have at most " + std::to_string(max_model_size) +
                     " states, and as many transitions");
  }
  check_names(parts);
  check_transitions(parts);
  normalise_labels(parts);
  normalise_states(parts.initial, parts.state_count, "an initial state is not in the model");
  normalise_acceptance(parts);
  normalise_declarations(parts);
  parts_ = std::make_shared<const ModelParts>(std::move(parts));
}

std::uint32_t Model::action_count() const noexcept {
  return static_cast<std::uint32_t>(parts_->actions.size());
}

std::string Model::name(State state) const {
  require_state(*this, state);
  if (!parts_->state_names.empty()) return parts_->state_names[to_index(state)];
  return std::to_string(parts_->first_state_number + to_index(state));
}

const std::string& Model::name(Action action) const {
  require(to_index(action) < action_count(), "the action is not in the model");
  return parts_->actions[to_index(action)];
}

std::optional<State> Model::find_state(std::string_view name) const {
  if (!parts_->state_names.empty()) return find_name<State>(parts_->state_names, name);
  std::uint32_t number = 0;
  const char* const end = name.data() + name.size();
  const auto [stop, failure] = std::from_chars(name.data(), end, number);
  if (failure != std::errc{} || stop != end || number < parts_->first_state_number ||
      number - parts_->first_state_number >= state_count()) {
    return std::nullopt;
  }
  return State{number - parts_->first_state_number};
}

std::optional<Action> Model::find_action(std::string_view name) const {
  return find_name<Action>(parts_->actions, name);
}

Label Model::label(State state) const {
  require_state(*this, state);
  return parts_->state_labels.empty() ? Label{0} : parts_->state_labels[to_index(state)];
}

std::span<const std::string> Model::atoms(State state) const {
  const Label own = label(state);
  if (parts_->labels.empty()) return {};
  return parts_->labels[to_index(own)];
}

bool Model::is_accepting(State state) const {
  require_state(*this, state);
  return std::binary_search(parts_->accepting.begin(), parts_->accepting.end(), state);
}

bool Model::is_initial(State state) const {
  require_state(*this, state);
  return std::binary_search(parts_->initial.begin(), parts_->initial.end(), state);
}

std::uint32_t Model::acceptance_sets() const noexcept {
  if (parts_->acceptance == Acceptance::general) return parts_->acceptance_sets;
  return parts_->acceptance == Acceptance::none ? 0 : 1;
}

AcceptanceCondition Model::condition() const {
  const bool is_set_zero =
      parts_->acceptance == Acceptance::finite_words || parts_->acceptance == Acceptance::buchi;
  return is_set_zero ? AcceptanceCondition{AcceptanceCondition::Kind::inf} : parts_->condition;
}

Marks Model::marks(State state) const {
  if (is_accepting(state)) return Marks::of(0);
  return parts_->state_marks.empty() ? Marks{} : parts_->state_marks[to_index(state)];
}

Marks Model::transition_marks(std::size_t place) const {
  require(place < transitions().size(), "the transition is not in the model");
  if (!parts_->transition_marks.empty()) return parts_->transition_marks[place];
  const std::vector<bool>& accepting = parts_->accepting_transitions;
  return !accepting.empty() && accepting[place] ? Marks::of(0) : Marks{};
}

bool Model::has_state_marks() const noexcept {
  return !parts_->accepting.empty() || !parts_->state_marks.empty();
}

bool Model::has_transition_marks() const noexcept {
  return !parts_->accepting_transitions.empty() || !parts_->transition_marks.empty();
}

}  // namespace simrel
