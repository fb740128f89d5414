#include <algorithm>

#include "formats/output/automata.hpp"
#include "formats/output/respelling.hpp"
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
std::string start_symbol(const std::vector<std::string>& symbols) {
  std::string name = "x";
  while (std::ranges::find(symbols, name) != symbols.end()) name += '_';
  return name;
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
  const std::string start = start_symbol(symbols);
  out << "Ops";
  for (const std::string& symbol : symbols) out << ' ' << symbol << ":1";
  out << ' ' << start << ":0\n\nAutomaton A\nStates";
  for (const std::string& state : states) out << ' ' << state;
  out << "\nFinal States";
  for (const State state : written_accepting_states(model)) out << ' ' << states[to_index(state)];
  out << "\nTransitions\n";
  for (const State state : starts_of(model)) {
    out << start << " -> " << states[to_index(state)] << '\n';
  }
  for (const auto [from, action, to] : model.transitions()) {
    out << symbols[to_index(action)] << '(' << states[to_index(from)] << ") -> "
        << states[to_index(to)] << '\n';
  }
}

}  // namespace simrel::formats
