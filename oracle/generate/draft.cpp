#include "draft.hpp"

#include <utility>

namespace simrel::generators {

Acceptance acceptance_of(Kind kind) {
  if (kind == Kind::finite_automaton) return Acceptance::finite_words;
  if (kind == Kind::state_buchi || kind == Kind::transition_buchi) return Acceptance::buchi;
  return Acceptance::none;
}

bool has_atoms(Kind kind) { return kind == Kind::kripke || kind == Kind::lts_with_atoms; }

void name_actions(ModelParts& parts, std::uint32_t count) {
  constexpr std::size_t letters = 26;
  for (std::size_t next = parts.actions.size(); next < count; ++next) {
    parts.actions.push_back(next < letters ? std::string(1, static_cast<char>('a' + next))
                                           : "a" + std::to_string(next));
  }
}

std::string atom_name(std::uint32_t colour) { return "p" + std::to_string(colour); }

Draft::Draft(Kind kind, std::uint32_t state_count) : kind_(kind) {
  parts_.state_count = state_count;
  parts_.acceptance = acceptance_of(kind);
  if (state_count > 0) parts_.initial = {State{0}};
  if (kind == Kind::kripke) parts_.actions = {""};
  if (has_atoms(kind)) {
    parts_.labels = {{atom_name(0)}};
    parts_.state_labels.resize(state_count, Label{0});
  }
}

void Draft::reserve(std::uint64_t move_count) { parts_.transitions.reserve(move_count); }

void Draft::add(const Move& move) {
  const std::uint32_t action = kind_ == Kind::kripke ? 0 : move.action;
  name_actions(parts_, action + 1);
  parts_.transitions.push_back({State{move.from}, Action{action}, State{move.to}});
  if (kind_ == Kind::transition_buchi) parts_.accepting_transitions.push_back(move.marked);
}

void Draft::paint(std::uint32_t state, std::uint32_t colour) {
  if (has_atoms(kind_)) {
    for (auto next = static_cast<std::uint32_t>(parts_.labels.size()); next <= colour; ++next) {
      parts_.labels.push_back({atom_name(next)});
    }
    parts_.state_labels[state] = Label{colour};
  } else if (kind_ == Kind::finite_automaton || kind_ == Kind::state_buchi) {
    if (colour % 2 == 1) parts_.accepting.push_back(State{state});
  }
}

Model Draft::finish() && { return Model(std::move(parts_)); }

}  // namespace simrel::generators
