// The model, from .aut or JSON. Whatever is read here, simrel reads as the same model or refuses.
#include <set>

#include "cursor.hpp"

namespace checker {
namespace {

constexpr const char* no_such_state = "the model has no such state";

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

/// "b|a" is the action "a|b". A label with an empty part or unmatched parentheses is no
/// multi-action.
std::string multi_action(std::string_view label) {
  std::vector<std::string> parts(1);
  std::ptrdiff_t depth = 0;
  for (const char c : label) {
    depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    if (depth < 0) break;
    c == '|' && depth == 0 ? void(parts.emplace_back()) : parts.back().push_back(c);
  }
  std::ranges::sort(parts);
  if (depth != 0 || parts.front().empty()) return std::string(label);
  for (std::size_t at = 1; at < parts.size(); ++at) parts.front() += "|" + parts[at];
  return parts.front();
}

/// Takes the next line that is not blank. A lone carriage return ends a line too.
Cursor take_line(Cursor& text) {
  text.sees("");
  const auto is_end = [](char c) { return c == '\n' || c == '\r'; };
  const Cursor taken{text.file, {text.rest.begin(), std::ranges::find_if(text.rest, is_end)}};
  text.rest.remove_prefix(taken.rest.size());
  return taken;
}

Model read_aut(Cursor text) {
  Model model;
  Cursor line = take_line(text);
  line.require(lower_case(line.rest.substr(0, 3)) == "des", "expected des (...) or a JSON object");
  line.require(line.rest.find('/') == std::string_view::npos,
               "probabilistic models are not supported");
  line.rest.remove_prefix(3);
  const Id initial = line.expect("(").count(), transitions = line.expect(",").count();
  model.states = line.expect(",").count();
  line.expect(")").expect_end();
  line.require(initial == 0 || initial < model.states, no_such_state);

  std::unordered_map<std::string_view, Id> action_of_label;
  while (!(line = take_line(text)).rest.empty()) {
    const Id from = line.expect("(").index(model.states, no_such_state);
    const std::size_t last_comma = line.expect(",").rest.rfind(',');
    std::string_view label = trim(line.rest.substr(0, last_comma));
    line.require(last_comma != std::string_view::npos && !label.empty(),
                 "expected (from, label, to)");
    if (label.front() == '"') {
      line.require(label.size() > 1 && label.back() == '"', "the label has no closing quote");
      label = label.substr(1, label.size() - 2);
    }
    const auto [action, is_new] = action_of_label.try_emplace(label);
    if (is_new) action->second = intern(model.actions, multi_action(label));
    line.rest.remove_prefix(last_comma + 1);
    line.require(line.rest.find('/') == std::string_view::npos,
                 "probabilistic models are not supported");
    model.transitions.push_back({action->second, line.index(model.states, no_such_state), from});
    line.expect(")").expect_end();
  }
  text.require(model.transitions.size() == transitions,
               "the header promises another number of transitions");
  return model;
}

Model read_json(Cursor text) {
  Model model;
  Object object(text);
  text.require(!object.has("accepting_transitions") && !object.has("propositions"),
               "accepting transitions and guards are not supported; simrel convert --relation "
               "strong writes the model without them");
  const auto state = [&](Cursor& json) { return read_state(json, model, json.sees("\""), 0); };
  const auto one_or_list = [](Cursor& json, const auto& item) {
    json.sees("[") ? json.list(item) : item();
  };
  const auto optional = [&](const std::string& key, const auto& read) {
    if (object.has(key)) object.read(key, read);
  };

  object.read("states", [&](Cursor& json) {
    if (!json.sees("[")) return void(model.states = json.count());
    json.list([&] {
      json.require(intern(model.state_names, json.string()) == model.states++,
                   "a state is named twice");
    });
  });
  object.read("transitions", [&](Cursor& json) {
    json.list([&] {
      const Id from = state(json.expect("["));
      // The second item is the action only if a third follows.
      Cursor ahead = json.expect(",");
      const bool has_action = ahead.sees("\"") && (ahead.string(), ahead.take(","));
      const Id action = intern(model.actions, has_action ? json.string() : "");
      model.transitions.push_back({action, state(has_action ? json.expect(",") : json), from});
      json.expect("]");
    });
  });
  optional("labels", [&](Cursor& json) {
    std::map<std::set<std::string>, Id> labels;
    json.list([&] {
      std::set<std::string> atoms;
      one_or_list(json, [&] { atoms.insert(json.string()); });
      model.labels.push_back(
          labels.try_emplace(atoms, static_cast<Id>(labels.size())).first->second);
    });
    json.require(model.labels.empty() || model.labels.size() == model.states,
                 "expected one label for each state");
  });
  optional("accepting", [&](Cursor& json) {
    one_or_list(json, [&] { model.accepting.push_back(state(json)); });
  });
  std::ranges::sort(model.accepting);
  optional("first_state_number", [&](Cursor& json) { model.first_number = json.count(); });
  // These three mean nothing to simulation.
  optional("initial", [&](Cursor& json) { one_or_list(json, [&] { state(json); }); });
  optional("actions", [&](Cursor& json) { json.list([&] { json.string(); }); });
  optional("acceptance", [&](Cursor& json) { json.string(); });
  object.finish();
  return model;
}

}  // namespace

Id read_state(Cursor& json, const Model& model, bool by_name, Id first_number) {
  if (!by_name) return json.index(model.states, no_such_state, first_number);
  const std::string name = json.string();
  const auto found = model.state_names.find(name);
  if (found == model.state_names.end()) {
    json.fail("the model has no state " + quoted(name), json.misfit);
  }
  return found->second;
}

Model read_model(const File& file) {
  Cursor text = Cursor::open(file, Code::bad_input);
  const std::string name = lower_case(file.name);
  for (const std::string other : {".fsm", ".ba", ".mata", ".vtf", ".hoa", ".dot"}) {
    if (!name.ends_with(other) && !name.ends_with(other + ".gz")) continue;
    text.fail(
        other +
        " files are not supported; simrel convert --relation strong writes the model as .json");
  }
  return text.sees("{") ? read_json(text) : read_aut(text);
}

}  // namespace checker
