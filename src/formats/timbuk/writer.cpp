#include <algorithm>
#include <set>

#include "formats/output/respelling.hpp"
#include "formats/output/spelling.hpp"
#include "formats/timbuk/timbuk.hpp"
#include "model/states.hpp"

namespace simrel::formats {
namespace {

// The format has no quotes.
std::string spell_in_timbuk(std::string_view name) {
  std::string near = name.empty() ? "_" : without(name, " \t\v\f(),:");
  for (std::size_t at = near.find("->"); at != std::string::npos; at = near.find("->", at)) {
    near[at + 1] = '_';
  }
  return near;
}

// The constant by which the initial states are entered.
std::string start_symbol(const Model& model, const std::vector<std::string>& symbols) {
  const std::string own = model.parts().start_symbol.value_or("");
  if (!own.empty() && own != "x") return spell_in_timbuk(own);
  std::string name = "x";
  while (std::ranges::find(symbols, name) != symbols.end()) name += '_';
  return name;
}

// Whether the moves of the initial states are constants. The empty word has none to begin with.
bool begins_with_letters(const Model& model) {
  return model.parts().start_symbol == "" &&
         std::ranges::none_of(model.initial_states(),
                              [&](State state) { return model.is_accepting(state); });
}

}  // namespace

Losses timbuk_losses(const Model& model) {
  Losses losses = losses_beyond({.state_names = true,
                                 .no_initial_state = true,
                                 .several_initial_states = true,
                                 .no_acceptance = false,
                                 .finite_words = true},
                                model);
  if (!spells_all(model.parts().state_names, spell_in_timbuk) ||
      !spells_actions(model, spell_in_timbuk)) {
    losses.emplace_back("names that are empty, or have a blank, '->' or one of (),:");
  }
  return losses;
}

void write_timbuk(const Model& model, Output& out) {
  const std::vector<std::string> states = respell_all(names_with_marker(model), spell_in_timbuk);
  const std::vector<std::string> symbols = respell_all(model.parts().actions, spell_in_timbuk);
  const bool has_letters = begins_with_letters(model);
  std::vector<std::pair<std::string, State>> entries;
  // A state that only stands for the constants is left out.
  std::vector<bool> is_left_out(states.size());
  const std::string start = start_symbol(model, symbols);
  for (const State state : starts_of(model)) {
    is_left_out[to_index(state)] = has_letters;
    if (!has_letters) entries.emplace_back(start, state);
  }
  std::set<std::string> constants;
  if (!has_letters) constants.insert(start);
  for (const auto [from, action, to] : model.transitions()) {
    is_left_out[to_index(to)] = false;
    if (!has_letters || !model.is_initial(from)) continue;
    entries.emplace_back(symbols[to_index(action)], to);
    constants.insert(entries.back().first);
  }
  std::vector<bool> is_letter(symbols.size());
  for (const auto [from, action, to] : model.transitions()) {
    if (!is_left_out[to_index(from)]) is_letter[to_index(action)] = true;
  }

  out << "Ops";
  for (std::size_t action = 0; action < symbols.size(); ++action) {
    if (is_letter[action] || !constants.contains(symbols[action]))
      out << ' ' << symbols[action] << ":1";
  }
  for (const std::string& constant : constants) out << ' ' << constant << ":0";
  out << "\n\nAutomaton A\nStates";
  for (std::size_t state = 0; state < states.size(); ++state) {
    if (!is_left_out[state]) out << ' ' << states[state];
  }
  out << "\nFinal States";
  for (const State state : written_accepting_states(model)) out << ' ' << states[to_index(state)];
  out << "\nTransitions\n";
  for (const auto& [constant, to] : entries)
    out << constant << " -> " << states[to_index(to)] << '\n';
  for (const auto [from, action, to] : model.transitions()) {
    if (is_left_out[to_index(from)]) continue;
    out << symbols[to_index(action)] << '(' << states[to_index(from)] << ") -> "
        << states[to_index(to)] << '\n';
  }
}

}  // namespace simrel::formats
