#include <algorithm>
#include <map>
#include <optional>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/aut/labels.hpp"
#include "formats/fsm/fsm.hpp"
#include "formats/input/limits.hpp"
#include "formats/output/respelling.hpp"

namespace simrel::formats {
namespace {

// A parameter, and the index of its value in each label.
struct Column {
  NameTable values;
  std::vector<std::uint32_t> of_label;
};

using Columns = std::map<std::string_view, Column>;

std::string_view label_of(std::string_view action) {
  return action.empty() ? fsm_unnamed_label : action;
}

std::string spell_fsm_action(std::string_view name) {
  if (name == fsm_unnamed_label) return '_' + std::string(name);
  const std::string near = without(name, "\"");
  return is_multi_action(label_of(near)) ? sorted_multi_action(near) : without(near, "()|");
}

bool is_mcrl2_identifier(std::string_view name) {
  const auto is_inside = [](char c) { return is_word_character(c) || c == '\'' || c == '@'; };
  return !name.empty() && is_word_character(name[0]) && !is_digit(name[0]) &&
         std::ranges::all_of(name, is_inside);
}

// The parameters that the reader turns into the same atoms, if there are any such.
std::optional<Columns> columns_of_atoms(const Model& model) {
  constexpr std::uint32_t unset = UINT32_MAX;
  const auto& labels = model.parts().labels;
  Columns columns;
  for (std::size_t label = 0; label < labels.size(); ++label) {
    for (const std::string_view atom : labels[label]) {
      const std::string_view name = atom.substr(0, atom.find('='));
      const std::string_view value = name == atom ? "true" : atom.substr(name.size() + 1);
      if (!is_mcrl2_identifier(name) || without(value, "\"") != value ||
          (name != atom && (value == "true" || value == "false"))) {
        return std::nullopt;
      }
      Column& column = columns[name];
      check_label_table(labels.size(), columns.size());
      if (column.of_label.size() > label) return std::nullopt;
      column.of_label.resize(label, unset);
      column.of_label.push_back(column.values.intern(value));
    }
  }
  for (auto& [name, column] : columns) {
    column.of_label.resize(labels.size(), unset);
    for (std::uint32_t& value : column.of_label) {
      if (value == unset) value = column.values.intern("false");
    }
  }
  return columns;
}

// Keeps which states have equal labels, though not what these are.
Columns column_of_label_numbers(const Model& model) {
  Columns columns;
  Column& column = columns["label"];
  for (std::size_t label = 0; label < model.parts().labels.size(); ++label) {
    column.of_label.push_back(column.values.intern(std::to_string(label)));
  }
  return columns;
}

// Without vectors, the highest number that the file mentions is the number of states.
bool mentions_last_state(const Model& model, State initial) {
  const auto is_last = [&](State state) { return to_index(state) + 1 >= model.state_count(); };
  return is_last(initial) || std::ranges::any_of(model.transitions(), [&](Transition transition) {
           return is_last(transition.from) || is_last(transition.to);
         });
}

Columns columns_of(const Model& model, State initial) {
  Columns columns = columns_of_atoms(model).value_or(Columns{});
  if (columns.empty() && !model.parts().labels.empty()) return column_of_label_numbers(model);
  if (columns.empty() && !mentions_last_state(model, initial)) {
    Column& column = columns["labelled"];
    column.of_label.push_back(column.values.intern("false"));
  }
  return columns;
}

void write_parameter(std::string_view name, const std::vector<std::string>& values, Output& out) {
  const bool boolean = std::ranges::all_of(
      values, [](const std::string& value) { return value == "true" || value == "false"; });
  out << name << '(' << values.size() << (boolean ? ") Bool" : ") Value");
  for (const std::string& value : values) out << " \"" << value << '"';
  out << '\n';
}

}  // namespace

Losses fsm_losses(const Model& model) {
  Losses losses = losses_beyond({.atoms = true}, model);
  if (model.state_count() == 0) losses.emplace_back("a model without states");
  if (!columns_of_atoms(model)) {
    losses.emplace_back("atoms other than 'name' and 'name=value', with one value for each name");
  }
  if (!spells_actions(model, spell_fsm_action)) {
    losses.emplace_back(
        "names of actions that mCRL2 would refuse or misread: with a quote, a line end, a stray "
        "')', or empty or unsorted parts around '|'");
  }
  return losses;
}

void write_fsm(const Model& model, Output& out) {
  const State initial = model.initial_states().empty() ? State{0} : model.initial_states().front();
  const Columns columns = columns_of(model, initial);
  for (const auto& [name, column] : columns) write_parameter(name, column.values.names(), out);
  out << "---\n";
  for (std::uint32_t state = 0; state < model.state_count() && !columns.empty(); ++state) {
    std::string_view separator;
    for (const auto& [name, column] : columns) {
      out << separator << column.of_label[to_index(model.label(State{state}))];
      separator = " ";
    }
    out << '\n';
  }
  out << "---\n";
  const std::vector<std::string> actions = respell_all(model.parts().actions, spell_fsm_action);
  for (const auto [from, action, to] : model.transitions()) {
    out << to_index(from) + 1 << ' ' << to_index(to) + 1 << " \""
        << label_of(actions[to_index(action)]) << "\"\n";
  }
  if (initial != State{0}) out << "---\n" << to_index(initial) + 1 << '\n';
}

}  // namespace simrel::formats
