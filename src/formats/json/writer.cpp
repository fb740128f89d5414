#include "base/text/output.hpp"
#include "base/text/quoting.hpp"
#include "formats/json/json.hpp"
#include "model/guards/condition.hpp"

namespace simrel::formats {
namespace {

std::vector<std::string> json_strings(const std::vector<std::string>& names) {
  std::vector<std::string> strings;
  strings.reserve(names.size());
  for (const std::string& name : names) strings.push_back(json_string(name));
  return strings;
}

// Whether a reader of the transitions alone finds all the actions, in their order.
bool transitions_imply_actions(const Model& model) {
  std::uint32_t seen = 0;
  for (const Transition& transition : model.transitions()) {
    if (to_index(transition.action) > seen) return false;
    if (to_index(transition.action) == seen) ++seen;
  }
  return seen == model.action_count();
}

std::vector<std::size_t> marked_places(const std::vector<bool>& marks) {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < marks.size(); ++place) {
    if (marks[place]) places.push_back(place);
  }
  return places;
}

}  // namespace

void write_json(const Model& model, Output& out) {
  const ModelParts& parts = model.parts();
  const std::vector<std::string> states = json_strings(parts.state_names);
  const std::vector<std::string> actions = json_strings(parts.actions);
  const auto key = [&](std::string_view name) -> Output& {
    return out << ",\n  \"" << name << "\": ";
  };
  const auto as_it_is = [&](const auto& item) { out << item; };
  const auto as_string = [&](const std::string& name) { out << json_string(name); };
  const auto as_marks = [&](Marks marks) { out << '[' << guards::marks_text(marks, ", ") << ']'; };
  const auto as_state = [&](State state) {
    states.empty() ? out << to_index(state) : out << states[to_index(state)];
  };

  out << "{\n  \"states\": ";
  if (states.empty()) {
    out << parts.state_count;
  } else {
    write_list(out, states, as_it_is);
  }
  if (parts.first_state_number != 0) key("first_state_number") << parts.first_state_number;
  if (!parts.initial.empty()) write_list(key("initial"), parts.initial, as_state);
  if (!parts.state_labels.empty()) {
    write_tall_list(key("labels"), parts.state_count, [&](std::size_t state) {
      write_list(out, model.atoms(static_cast<State>(state)), as_string);
    });
  }
  if (parts.acceptance == Acceptance::buchi) key("acceptance") << "\"buchi\"";
  if (parts.acceptance == Acceptance::general) {
    key("acceptance") << "\"general\"";
    key("acceptance_sets") << parts.acceptance_sets;
    key("condition") << json_string(guards::condition_text(parts.condition));
  } else if (parts.acceptance != Acceptance::none) {
    write_list(key("accepting"), parts.accepting, as_state);
  }
  if (!parts.state_marks.empty()) write_list(key("state_marks"), parts.state_marks, as_marks);
  if (!parts.transition_marks.empty()) {
    write_list(key("transition_marks"), parts.transition_marks, as_marks);
  }
  if (!parts.accepting_transitions.empty()) {
    write_list(key("accepting_transitions"), marked_places(parts.accepting_transitions), as_it_is);
  }
  if (parts.propositions) write_list(key("propositions"), *parts.propositions, as_string);
  if (parts.state_propositions) {
    write_list(key("state_propositions"), *parts.state_propositions, as_string);
  }
  if (parts.controllable) write_list(key("controllable"), *parts.controllable, as_string);
  if (!parts.players.empty()) {
    write_list(key("players"), parts.players, [&](bool player) { out << (player ? '1' : '0'); });
  }
  if (parts.start_symbol) {
    key("start_symbol");
    as_string(*parts.start_symbol);
  }
  if (!parts.headers.empty()) write_list(key("headers"), parts.headers, as_string);
  if (!transitions_imply_actions(model)) write_list(key("actions"), actions, as_it_is);
  write_tall_list(key("transitions"), parts.transitions.size(), [&](std::size_t place) {
    const auto [from, action, to] = parts.transitions[place];
    out << '[';
    as_state(from);
    if (!parts.actions[to_index(action)].empty()) out << ", " << actions[to_index(action)];
    out << ", ";
    as_state(to);
    out << ']';
  });
  out << "\n}\n";
}

}  // namespace simrel::formats
