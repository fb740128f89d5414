#include "languages/inclusion/replay.hpp"

#include <algorithm>
#include <utility>

#include "base/graph.hpp"
#include "languages/words/degeneralize.hpp"
#include "model/actions.hpp"
#include "model/graphs.hpp"
#include "model/guards/formula.hpp"
#include "model/states.hpp"

namespace simrel::inclusion {
namespace {

bool satisfies(const std::vector<std::string>& valuation, const std::string& guard) {
  using Kind = guards::Instruction::Kind;
  NameTable propositions;
  std::vector<bool> stack;
  for (const auto [kind, value] : guards::parse_guard_name(guard, propositions)) {
    if (kind == Kind::constant) {
      stack.push_back(value == 1);
    } else if (kind == Kind::proposition) {
      stack.push_back(std::binary_search(valuation.begin(), valuation.end(), propositions[value]));
    } else if (kind == Kind::negation) {
      stack.back().flip();
    } else {
      const auto true_count = std::count(stack.end() - value, stack.end(), true);
      stack.resize(stack.size() - value);
      stack.push_back(kind == Kind::conjunction ? true_count == value : true_count > 0);
    }
  }
  return stack.back();
}

}  // namespace

Replay::Replay(const Model& model, bool is_weak, Meter& meter)
    : model_(model),
      meter_(meter),
      places_(places_by_source(model)),
      tau_(is_weak ? find_internal_action(model) : std::nullopt),
      is_listed_(model.state_count()) {}

const std::vector<bool>& Replay::actions_for(const Word::Letter& letter) {
  const auto [entry, is_new] = actions_.try_emplace(letter.action);
  if (!is_new) return entry->second;
  for (const std::string& name : model_.parts().actions) {
    meter_.add(name.size());
    entry->second.push_back(model_.parts().propositions ? satisfies(letter.valuation, name)
                                                        : name == letter.action);
  }
  return entry->second;
}

bool Replay::is_silent(const Transition& step) const {
  return (step.action == tau_ || step.action == epsilon_) &&
         model_.label(step.from) == model_.label(step.to);
}

bool Replay::spells(const Transition& step, const Word::Letter& letter,
                    const std::vector<bool>& actions) const {
  return actions[to_index(step.action)] && !is_silent(step) &&
         std::ranges::equal(model_.atoms(step.to), letter.atoms);
}

Replay::States Replay::closed(States stack) {
  States states;
  while (!stack.empty()) {
    const State state = stack.back();
    stack.pop_back();
    if (is_listed_[to_index(state)]) continue;
    is_listed_[to_index(state)] = true;
    states.push_back(state);
    meter_.add(4 + places_.of(state).size());
    for (const std::uint32_t place : places_.of(state)) {
      if (is_silent(model_.transitions()[place])) stack.push_back(model_.transitions()[place].to);
    }
  }
  for (const State state : states) is_listed_[to_index(state)] = false;
  return states;
}

bool Replay::accepts(const Word& word) {
  const bool is_automaton = model_.parts().acceptance != Acceptance::none;
  epsilon_ = is_automaton && word.cycle.empty() ? model_.find_action(epsilon) : std::nullopt;
  States states = starts_of(model_);
  meter_.add(states.size() + model_.action_count() + word.prefix.size() + word.cycle.size());
  std::erase_if(states,
                [&](State state) { return !std::ranges::equal(model_.atoms(state), word.atoms); });
  states = closed(std::move(states));
  for (auto letter = word.prefix.begin(); letter != word.prefix.end() && !states.empty();
       ++letter) {
    const std::vector<bool>& actions = actions_for(*letter);
    States next;
    for (const State state : states) {
      for (const std::uint32_t place : places_.of(state)) {
        const Transition& step = model_.transitions()[place];
        if (spells(step, *letter, actions)) next.push_back(step.to);
      }
    }
    states = closed(std::move(next));
  }
  if (!word.cycle.empty()) return accepts_for_ever(states, word.cycle);
  return std::ranges::any_of(
      states, [&](State state) { return !is_automaton || model_.is_accepting(state); });
}

// The runs are the paths of a graph of states and places in the cycle. One accepts if a component
// has a visible step, and steps that meet all the demands of the condition.
bool Replay::accepts_for_ever(const States& starts, const std::vector<Word::Letter>& cycle) {
  const std::optional<Preference> demands = words::demands_of(model_.condition());
  if (!demands) return false;
  PairNumbering<State, std::uint32_t> vertices;
  for (const State start : starts) vertices.number_of(start, 0);
  Digraph graph;
  std::vector<std::uint32_t> place_of_edge;
  for (; graph.vertex_count < vertices.size(); ++graph.vertex_count) {
    const auto [state, position] = vertices[graph.vertex_count];
    const std::vector<bool>& actions = actions_for(cycle[position]);
    meter_.add(16 + places_.of(state).size());
    for (const std::uint32_t place : places_.of(state)) {
      const Transition& step = model_.transitions()[place];
      if (!is_silent(step) && !spells(step, cycle[position], actions)) continue;
      const auto next =
          static_cast<std::uint32_t>(is_silent(step) ? position : (position + 1) % cycle.size());
      graph.edges.push_back({graph.vertex_count, vertices.number_of(step.to, next)});
      place_of_edge.push_back(place);
    }
  }

  const Components components = graph.components();
  std::vector<Preference> unmet(components.count, *demands);
  std::vector<bool> is_audible(components.count);
  for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
    const std::uint32_t component = components.of_vertex[graph.edges[edge].from];
    if (component != components.of_vertex[graph.edges[edge].to]) continue;
    const Transition& step = model_.transitions()[place_of_edge[edge]];
    const Marks marks = model_.marks(step.from) | model_.transition_marks(place_of_edge[edge]);
    unmet[component] = {unmet[component].inside - marks, unmet[component].outside & marks};
    if (!is_silent(step)) is_audible[component] = true;
    if (is_audible[component] && unmet[component].used().empty()) return true;
  }
  return false;
}

}  // namespace simrel::inclusion
