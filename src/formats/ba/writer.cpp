#include <algorithm>

#include "base/text/file_kinds.hpp"
#include "base/text/lines.hpp"
#include "formats/ba/ba.hpp"
#include "formats/output/respelling.hpp"
#include "formats/output/spelling.hpp"
#include "model/states.hpp"

namespace simrel::formats {
namespace {

constexpr std::string_view new_initial_state = "[initial state]";

// RABIT cuts lines at each of ",->", and stops reading without a word at a name that has one.
std::string spell_state(std::string_view name) {
  std::string near = without(name, ",->");
  if (near.empty() || near.front() == '%' || near == ba_placeholder || near == new_initial_state ||
      starts_with_signature(near)) {
    return '_' + near;
  }
  if (is_blank(near.front())) near.front() = '_';
  if (is_blank(near.back())) near.back() = '_';
  return near;
}

// The reader looks for the label's end outside brackets, so these must close.
std::string spell_ba_action(std::string_view name) {
  std::size_t depth = 0;
  for (const char character : name) {
    if (character == '(' || character == '[' || character == '{') ++depth;
    if ((character == ')' || character == ']' || character == '}') && depth > 0) --depth;
  }
  return spell_state(depth == 0 ? name : std::string_view(without(name, "([{")));
}

}  // namespace

Losses ba_losses(const Model& model) {
  Losses losses =
      losses_beyond({.state_names = true, .no_acceptance = false, .buchi = true}, model);
  if (model.state_count() == 0) losses.emplace_back("a model without states");
  if (has_unmentioned_state(model)) {
    losses.emplace_back("states that have no transition and are neither initial nor accepting");
  }
  if (!spells_all(model.parts().state_names, spell_state)) {
    losses.emplace_back(
        "names of states that RABIT would misread, such as those with one of ,-> or a leading %");
  }
  if (!spells_actions(model, spell_ba_action)) {
    losses.emplace_back(
        "names of actions that RABIT would misread: empty, or with one of ,-> or a leading %");
  }
  return losses;
}

void write_ba(const Model& model, Output& out) {
  const ModelParts& parts = model.parts();
  const std::vector<std::string> states = respell_states(model, spell_state);
  const std::vector<std::string> actions = respell_all(parts.actions, spell_ba_action);
  const auto write_transition = [&](std::string_view from, const Transition& transition) {
    out << actions[to_index(transition.action)] << ',' << from << "->"
        << states[to_index(transition.to)] << '\n';
  };
  const std::vector<State> initial = starts_of(model);
  const std::vector<State> accepting = written_accepting_states(model);
  const auto is_initial = [&](State state) { return std::ranges::binary_search(initial, state); };

  if (initial.size() == 1) {
    if (starts_like_another_format(states[to_index(initial.front())])) out << "%\n";
    out << states[to_index(initial.front())] << '\n';
  } else {
    // A new state with the moves of all the initial ones accepts the same infinite words.
    out << new_initial_state << '\n';
    for (const Transition& transition : parts.transitions) {
      if (is_initial(transition.from)) write_transition(new_initial_state, transition);
    }
  }
  for (const Transition& transition : parts.transitions) {
    write_transition(states[to_index(transition.from)], transition);
  }
  if (accepting.empty()) out << ba_placeholder << '\n';
  // Over finite words, it must also accept if one of them does.
  if (parts.acceptance != Acceptance::buchi && initial.size() > 1 &&
      std::ranges::any_of(accepting, is_initial))
    out << new_initial_state << '\n';
  for (const State state : accepting) out << states[to_index(state)] << '\n';
}

}  // namespace simrel::formats
