// The JSON model, as far as it has plain actions, atoms and accepting states.
#include <set>

#include "checker/reading/json.hpp"
#include "checker/reading/model.hpp"

namespace checker {
namespace {

/// In a model, a state is its name or its place, counted from 0.
Id read_state(Cursor& json, const Model& model) {
  return json.sees("\"") ? read_state_name(json, model) : json.index(model.states, no_such_state);
}

/// One state or atom may stand for a list of one.
template <typename Read>
void read_one_or_list(Cursor& json, const Read& read_item) {
  if (json.sees("[")) {
    read_list(json, read_item);
  } else {
    read_item();
  }
}

std::vector<Id> read_state_set(Cursor& json, const Model& model) {
  std::vector<Id> states;
  read_one_or_list(json, [&] { states.push_back(read_state(json, model)); });
  std::ranges::sort(states);
  return states;
}

void read_states(Cursor& json, Model& model) {
  if (!json.sees("[")) {
    model.states = json.count();
    return;
  }
  read_list(json, [&] {
    const Id state = intern(model.state_names, read_string(json));
    json.require(state == model.states, "a state is named twice");
    ++model.states;
  });
}

/// The second item of a transition is an action only if it is a string and a third follows.
bool is_at_action(Cursor ahead) {
  if (!ahead.sees("\"")) return false;
  read_string(ahead);
  return ahead.sees(",");
}

void read_transition(Cursor& json, Model& model) {
  json.expect("[");
  const Id from = read_state(json, model);
  json.expect(",");
  std::string action;
  if (is_at_action(json)) {
    action = read_string(json);
    json.expect(",");
  }
  const Id to = read_state(json, model);
  json.expect("]");
  model.transitions.push_back({.action = intern(model.actions, action), .to = to, .from = from});
}

void read_labels(Cursor& json, Model& model) {
  std::map<std::set<std::string>, Id> label_of_atoms;
  read_list(json, [&] {
    std::set<std::string> atoms;
    read_one_or_list(json, [&] { atoms.insert(read_string(json)); });
    label_of_atoms.try_emplace(atoms, static_cast<Id>(label_of_atoms.size()));
    model.labels.push_back(label_of_atoms.at(atoms));
  });
  json.require(model.labels.empty() || model.labels.size() == model.states,
               "expected one label for each state");
}

/// Under both of these, an accepting state needs an accepting state above it.
void read_acceptance(Cursor& json) {
  const std::string kind = lower_case(read_string(json));
  json.require(kind == "finite" || kind == "buchi",
               "only finite and buchi acceptance are supported");
}

}  // namespace

Id read_state_name(Cursor& json, const Model& model) {
  const std::string name = read_string(json);
  const auto found = model.state_names.find(name);
  if (found == model.state_names.end()) {
    json.fail("the model has no state " + quoted(name), json.misfit);
  }
  return found->second;
}

Model read_json_model(Cursor text) {
  Object object(text);
  for (const char* const key : {"propositions", "accepting_transitions", "condition"}) {
    text.require(!object.has(key),
                 "guards, accepting transitions and general acceptance are not supported; simrel "
                 "convert --relation strong writes the model without them");
  }
  Model model;
  object.read("states", [&](Cursor& json) { read_states(json, model); });
  object.read("transitions",
              [&](Cursor& json) { read_list(json, [&] { read_transition(json, model); }); });
  object.read_if_present("labels", [&](Cursor& json) { read_labels(json, model); });
  object.read_if_present("acceptance", read_acceptance);
  object.read_if_present("accepting",
                         [&](Cursor& json) { model.accepting = read_state_set(json, model); });
  object.read_if_present("first_state_number",
                         [&](Cursor& json) { model.first_number = json.count(); });
  // These mean nothing to simulation.
  object.read_if_present("initial", [&](Cursor& json) { read_state_set(json, model); });
  for (const char* const key : {"actions", "state_propositions", "controllable", "headers"}) {
    object.read_if_present(key, read_strings);
  }
  object.read_if_present("players", [](Cursor& json) { read_list(json, [&] { json.count(); }); });
  object.read_if_present("start_symbol", read_string);
  object.finish();
  return model;
}

}  // namespace checker
