#include "drawing.hpp"

#include <algorithm>

#include "floors.hpp"

namespace simrel::properties::hoa {
namespace {

constexpr std::uint32_t most_states = 4;

enum class Style : std::uint8_t { valuation, state_label, edge_labels, edge_for_each_letter };
constexpr std::uint32_t style_count = 4;

Acceptor some_acceptance(Conditions conditions) {
  using enum AcceptanceCondition::Kind;
  const std::vector<Acceptor> all{
      {"1 Inf(0)", 1, {inf, 0}},
      {"1 (Inf(0))", 1, {inf, 0}},
      {"2 Inf(0) & Inf(1)", 2, {.kind = all_of, .operands = {{inf, 0}, {inf, 1}}}},
      {"1 Inf(!0)", 1, {inf, 0, true}},
      {"1 t", 1, {all_of}},
      {"0 f", 0, {any_of}},
      {"1 Fin(0)", 1, {fin, 0}},
      {"2 Fin(0) & Inf(1)", 2, {.kind = all_of, .operands = {{fin, 0}, {inf, 1}}}}};
  constexpr std::array<std::size_t, 3> counts{2, 6, 8};
  return all[draw_below(counts.at(to_index(conditions)))];
}

Letters some_letter(const Automaton& automaton) {
  return automaton.letter(draw_below(automaton.letter_count()));
}

Letters some_label(const Automaton& automaton) {
  if (one_in(16)) return {};
  Letters label = some_letter(automaton);
  for (const Proposition each : automaton.declared) {
    if (one_in(2)) label = freed(label, each);
  }
  return one_in(3) ? label | some_letter(automaton) : label;
}

Vertex some_state(const Automaton& automaton, Style style) {
  Vertex state;
  if (style == Style::valuation) state.label = some_letter(automaton);
  if (style == Style::state_label) state.label = some_label(automaton);
  if (one_in(8)) return state;
  const bool is_complete = style == Style::edge_for_each_letter;
  state.edges.resize(is_complete ? automaton.letter_count() : 1 + draw_below(3));
  for (std::uint32_t place = 0; place < state.edges.size(); ++place) {
    state.edges[place] = {is_complete ? automaton.letter(place) : some_label(automaton),
                          draw_below(automaton.states.size())};
  }
  return state;
}

// With `0 t`. Without a style, each state has its own.
Automaton some_system(std::optional<Style> style) {
  Automaton automaton{.declared = {0, 1, 2}, .acceptance = {"0 t"}};
  shuffle(automaton.declared);
  automaton.declared.resize(one_in(10) ? 0 : 1 + draw_below(5) / 2);
  automaton.states.resize(1 + draw_below(most_states));
  for (Vertex& state : automaton.states) {
    state = some_state(automaton, style ? *style : static_cast<Style>(draw_below(style_count)));
  }
  if (!one_in(16)) automaton.starts.push_back(draw_below(automaton.states.size()));
  if (one_in(5)) automaton.starts.push_back(draw_below(automaton.states.size()));
  return automaton;
}

void set_acceptance(Automaton& automaton, const Acceptor& acceptance) {
  automaton.acceptance = acceptance;
  const std::uint32_t places = 1 + draw_below(3);
  const auto some_marks = [&](std::uint32_t place) {
    const std::uint32_t choices = 1U << acceptance.sets;
    // NOLINTNEXTLINE(misc-redundant-expression): two draws, so that most sets are there.
    return Marks{(places & place) == 0 ? 0 : draw_below(choices) | draw_below(choices)};
  };
  for (Vertex& state : automaton.states) {
    state.marks = some_marks(1);
    for (Edge& edge : state.edges) edge.marks = some_marks(2);
  }
}

template <typename Change>
void change_labels(Automaton& automaton, Change change) {
  for (Vertex& state : automaton.states) {
    if (state.label) state.label = change(*state.label);
    for (Edge& edge : state.edges) edge.label = change(edge.label);
  }
}

std::optional<Proposition> some_undeclared(const Automaton& automaton) {
  std::vector<Proposition> others{0, 1, 2};
  for (const Proposition each : automaton.declared) std::erase(others, each);
  return others.empty() ? std::nullopt : std::optional(others[draw_below(others.size())]);
}

// It stays free, or each label fixes it.
void declare_another(Automaton& automaton) {
  const std::optional<Proposition> added = some_undeclared(automaton);
  if (!added) return;
  automaton.declared.push_back(*added);
  if (one_in(3)) return;
  const bool is_never_true = one_in(2);
  change_labels(automaton, [&](Letters label) {
    return label & (is_never_true || one_in(2) ? ~where_true(*added) : where_true(*added));
  });
}

void undeclare_last(Automaton& automaton) {
  if (automaton.declared.empty()) return;
  change_labels(automaton, [&](Letters label) { return freed(label, automaton.declared.back()); });
  automaton.declared.pop_back();
}

// The labels go by the same numbers, and so mean something else.
void rename_propositions(Automaton& automaton) {
  const Automaton old = automaton;
  automaton.declared = {0, 1, 2};
  shuffle(automaton.declared);
  automaton.declared.resize(old.declared.size());
  change_labels(automaton, [&](Letters label) {
    Letters renamed;
    for (std::uint32_t number = 0; number < old.letter_count(); ++number) {
      if ((label & old.letter(number)).any()) renamed |= automaton.letter(number);
    }
    return renamed;
  });
}

void move_labels_to_edges(Automaton& automaton) {
  const bool moves_all = !one_in(3);
  for (Vertex& state : automaton.states) {
    if (!moves_all && one_in(2)) continue;
    for (Edge& edge : state.edges) edge.label = state.label.value_or(edge.label);
    state.label.reset();
  }
}

void widen_labels(Automaton& automaton) {
  change_labels(automaton,
                [&](Letters label) { return one_in(2) ? label | some_label(automaton) : label; });
}

void add_dead_end(Automaton& automaton) {
  const auto added = static_cast<std::uint32_t>(automaton.states.size());
  automaton.states[draw_below(added)].edges.push_back({some_label(automaton), added});
  automaton.states.push_back({.label = some_letter(automaton)});
}

void redirect_an_edge(Automaton& automaton) {
  std::vector<Edge>& edges = automaton.states[draw_below(automaton.states.size())].edges;
  if (!edges.empty()) edges[draw_below(edges.size())].target = draw_below(automaton.states.size());
}

}  // namespace

Automaton some_kripke_structure() { return some_system(Style::valuation); }

Automaton some_automaton(Conditions conditions) {
  if (one_in(3)) return some_kripke_structure();
  Automaton automaton = some_system(
      one_in(4) ? std::nullopt : std::optional(static_cast<Style>(draw_below(style_count))));
  if (!one_in(3)) set_acceptance(automaton, some_acceptance(conditions));
  return automaton;
}

Automaton partner_of(const Automaton& automaton, Conditions conditions) {
  if (one_in(8)) return some_automaton(conditions);
  constexpr std::array changes{declare_another,      undeclare_last, rename_propositions,
                               move_labels_to_edges, widen_labels,   add_dead_end,
                               redirect_an_edge};
  Automaton partner = automaton;
  for (std::uint32_t left = 1 + draw_below(2); left > 0; --left) {
    shuffle(partner.declared);
    changes.at(draw_below(changes.size()))(partner);
  }
  if (one_in(3)) set_acceptance(partner, one_in(4) ? Acceptor{"0 t"} : some_acceptance(conditions));
  return partner;
}

}  // namespace simrel::properties::hoa
