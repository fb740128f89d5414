#include "automaton.hpp"

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <utility>

namespace simrel::properties::hoa {

Letters where_true(Proposition proposition) {
  Letters letters;
  for (Valuation each = 0; each < valuation_count; ++each) {
    letters[each] = (each >> proposition & 1U) != 0;
  }
  return letters;
}

Letters freed(Letters letters, Proposition proposition) {
  Letters more = letters;
  for (Valuation each = 0; each < valuation_count; ++each) {
    if (letters[each]) more.set(each ^ 1U << proposition);
  }
  return more;
}

Letters Automaton::letter(std::uint32_t number) const {
  Letters letters = ~Letters();
  for (std::size_t place = 0; place < declared.size(); ++place) {
    const Letters holds = where_true(declared[place]);
    letters &= (number >> place & 1U) != 0 ? holds : ~holds;
  }
  return letters;
}

std::optional<std::uint32_t> Automaton::number_of(Letters label) const {
  for (std::uint32_t number = 0; number < letter_count(); ++number) {
    if (letter(number) == label) return number;
  }
  return std::nullopt;
}

bool Automaton::is_kripke_structure() const {
  return acceptance.text == "0 t" && std::ranges::all_of(states, [&](const Vertex& state) {
           return state.label && number_of(*state.label);
         });
}

bool Automaton::has_state_labels() const {
  return std::ranges::any_of(states, [](const Vertex& state) { return state.label.has_value(); });
}

bool Automaton::has_dead_end() const {
  return std::ranges::any_of(states, [](const Vertex& state) { return state.edges.empty(); });
}

Model semantics_of(const Automaton& automaton) {
  // Under a general condition, a model without an initial state has no run.
  ModelParts parts{.state_count = static_cast<std::uint32_t>(automaton.states.size()),
                   .acceptance = Acceptance::general,
                   .acceptance_sets = automaton.acceptance.sets,
                   .condition = automaton.acceptance.condition};
  parts.propositions.emplace();
  for (const Proposition each : automaton.declared) {
    parts.propositions->emplace_back(proposition_names.at(each));
  }
  for (std::uint32_t number = 0; number < automaton.letter_count(); ++number) {
    std::ostringstream guard;
    guard << "true";
    for (std::size_t place = 0; place < automaton.declared.size(); ++place) {
      guard << ((number >> place & 1U) != 0 ? " & " : " & !")
            << std::quoted(proposition_names.at(automaton.declared[place]));
    }
    parts.actions.push_back(guard.str());
  }
  for (const std::uint32_t start : automaton.starts) parts.initial.push_back(State{start});
  for (std::uint32_t source = 0; source < parts.state_count; ++source) {
    const Vertex& state = automaton.states[source];
    for (const Edge& edge : state.edges) {
      for (std::uint32_t number = 0; number < automaton.letter_count(); ++number) {
        if ((state.label.value_or(edge.label) & automaton.letter(number)).none()) continue;
        parts.transitions.push_back({State{source}, Action{number}, State{edge.target}});
        parts.transition_marks.push_back(state.marks | edge.marks);
      }
    }
  }
  return Model(std::move(parts));
}

}  // namespace simrel::properties::hoa
