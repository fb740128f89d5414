#include "editing/edits.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace simrel::oracle {
namespace {

using Image = std::span<const std::optional<State>>;

std::vector<State> map_set(const std::vector<State>& states, Image image) {
  std::vector<State> mapped;
  for (const State state : states) {
    if (const std::optional<State> target = image[to_index(state)]) mapped.push_back(*target);
  }
  return mapped;
}

/// Moves a table that is empty or has an entry for each state.
template <typename Entry>
std::vector<Entry> map_table(const std::vector<Entry>& table, Image image, std::uint32_t count) {
  std::vector<Entry> mapped(table.empty() ? 0 : count);
  for (std::size_t state = table.size(); state-- > 0;) {
    if (image[state]) mapped[to_index(*image[state])] = table[state];
  }
  return mapped;
}

std::vector<std::optional<State>> closing_gap(const Model& model, std::uint32_t first,
                                              std::uint32_t last) {
  std::vector<std::optional<State>> image(model.state_count());
  for (std::uint32_t state = 0; state < image.size(); ++state) {
    if (state < first) image[state] = State{state};
    if (state >= last) image[state] = State{state - (last - first)};
  }
  return image;
}

/// Moves a table that is empty or has an entry for each transition.
template <typename Table>
void pick(Table& table, std::span<const std::size_t> places) {
  if (table.empty()) return;
  Table entries;
  entries.reserve(places.size());
  for (const std::size_t place : places) entries.push_back(table[place]);
  table = std::move(entries);
}

}  // namespace

void pick_transitions(ModelParts& parts, std::span<const std::size_t> places) {
  pick(parts.transitions, places);
  pick(parts.accepting_transitions, places);
  pick(parts.transition_marks, places);
}

State add_state(ModelParts& parts, State like) {
  if (!parts.state_labels.empty()) parts.state_labels.push_back(parts.state_labels[to_index(like)]);
  if (!parts.players.empty()) parts.players.push_back(parts.players[to_index(like)]);
  if (!parts.state_marks.empty()) parts.state_marks.emplace_back();
  return State{parts.state_count++};
}

void add_transition(ModelParts& parts, Transition move) {
  parts.transitions.push_back(move);
  if (!parts.accepting_transitions.empty()) parts.accepting_transitions.push_back(false);
  if (!parts.transition_marks.empty()) parts.transition_marks.emplace_back();
}

Action action_named(ModelParts& parts, const std::string& name) {
  const auto place = std::ranges::find(parts.actions, name) - parts.actions.begin();
  if (place == std::ssize(parts.actions)) parts.actions.push_back(name);
  return static_cast<Action>(place);
}

Model map_states(const Model& model, Image image) {
  const ModelParts& old = model.parts();
  return edited(model, [&](ModelParts& parts) {
    parts.state_count = 0;
    for (const std::optional<State> target : image) {
      if (target) parts.state_count = std::max(parts.state_count, to_index(*target) + 1);
    }
    parts.state_names = map_table(old.state_names, image, parts.state_count);
    parts.state_labels = map_table(old.state_labels, image, parts.state_count);
    parts.players = map_table(old.players, image, parts.state_count);
    parts.initial = map_set(old.initial, image);
    parts.accepting = map_set(old.accepting, image);
    parts.state_marks = map_table(old.state_marks, image, parts.state_count);
    std::vector<std::size_t> kept;
    for (std::size_t place = 0; place < old.transitions.size(); ++place) {
      const auto [from, action, to] = old.transitions[place];
      if (!image[to_index(from)] || !image[to_index(to)]) continue;
      parts.transitions[place] = {*image[to_index(from)], action, *image[to_index(to)]};
      kept.push_back(place);
    }
    pick_transitions(parts, kept);
  });
}

Model without_states(const Model& model, std::uint32_t first, std::uint32_t last) {
  return edited(map_states(model, closing_gap(model, first, last)), [&](ModelParts& parts) {
    if (parts.initial.empty() && !model.initial_states().empty() && parts.state_count > 0) {
      parts.initial = {State{0}};
    }
  });
}

Model merge_states(const Model& model, State kept, State dropped) {
  auto image = closing_gap(model, to_index(dropped), to_index(dropped) + 1);
  image[to_index(dropped)] = image[to_index(kept)];
  return map_states(model, image);
}

Model without_transitions(const Model& model, std::size_t first, std::size_t last) {
  std::vector<std::size_t> kept;
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    if (place < first || place >= last) kept.push_back(place);
  }
  return edited(model, [&](ModelParts& parts) { pick_transitions(parts, kept); });
}

}  // namespace simrel::oracle
