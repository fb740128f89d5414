#include "simrel/reference/definitions.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <vector>

namespace simrel::reference::definitions {
namespace {

// A transition, or a path with at most one letter, as seen from one of its ends.
struct Step {
  std::optional<Action> letter;
  State other_end;
  bool marked;

  friend auto operator<=>(const Step&, const Step&) = default;
};

using Steps = std::vector<std::set<Step>>;  // By state.
using Condition = std::function<bool(State, State)>;

enum class Direction : std::uint8_t { forward, backward };

Steps transitions_of(const Model& model, Direction direction,
                     std::optional<Action> erased = std::nullopt) {
  if (model.state_count() > max_states) {
    throw LimitError("the definitions take at most " + std::to_string(max_states) + " states");
  }
  const std::vector<bool>& marks = model.parts().accepting_transitions;
  Steps steps(model.state_count());
  for (std::size_t index = 0; index < model.transitions().size(); ++index) {
    const Transition transition = model.transitions()[index];
    const bool forward = direction == Direction::forward;
    Step step{transition.action, forward ? transition.to : transition.from,
              !marks.empty() && marks[index]};
    if (step.letter == erased) step.letter.reset();
    steps[to_index(forward ? transition.from : transition.to)].insert(step);
  }
  return steps;
}

// All the paths from `start` that have at most one letter, the empty path included.
std::set<Step> paths_from(State start, const Steps& transitions) {
  std::vector<Step> to_extend{{std::nullopt, start, false}};
  std::set<Step> paths{to_extend.front()};
  while (!to_extend.empty()) {
    const Step path = to_extend.back();
    to_extend.pop_back();
    for (const Step& next : transitions[to_index(path.other_end)]) {
      if (path.letter && next.letter) continue;
      const Step longer{path.letter ? path.letter : next.letter, next.other_end,
                        path.marked || next.marked};
      if (paths.insert(longer).second) to_extend.push_back(longer);
    }
  }
  return paths;
}

// The greatest relation inside `condition` in which each of the `moves` of s meets one of the
// `answers` of t.
Preorder greatest(const Model& model, const std::optional<Preorder>& initial,
                  const Condition& condition, const Steps& moves, const Steps& answers) {
  const std::uint32_t count = model.state_count();
  std::vector<std::vector<bool>> related(count, std::vector<bool>(count));
  const auto for_each_pair = [count](const auto& visit) {
    for (std::uint32_t s = 0; s < count; ++s) {
      for (std::uint32_t t = 0; t < count; ++t) visit(s, t);
    }
  };
  for_each_pair([&](std::uint32_t s, std::uint32_t t) {
    related[s][t] = std::ranges::equal(model.atoms(State{s}), model.atoms(State{t})) &&
                    (!initial || initial->simulates(State{s}, State{t})) &&
                    condition(State{s}, State{t});
  });

  const auto is_answered = [&](const Step& move, std::uint32_t t) {
    return std::ranges::any_of(answers[t], [&](const Step& answer) {
      return answer.letter == move.letter && (answer.marked || !move.marked) &&
             related[to_index(move.other_end)][to_index(answer.other_end)];
    });
  };
  for (bool changed = true; changed;) {
    changed = false;
    for_each_pair([&](std::uint32_t s, std::uint32_t t) {
      if (!related[s][t]) return;
      related[s][t] =
          std::ranges::all_of(moves[s], [&](const Step& move) { return is_answered(move, t); });
      changed = changed || !related[s][t];
    });
  }
  return Preorder::from_relation(
      count, [&](State s, State t) -> bool { return related[to_index(s)][to_index(t)]; });
}

Condition keeps_acceptance(const Model& model) {
  return [&model](State s, State t) { return !model.is_accepting(s) || model.is_accepting(t); };
}

}  // namespace

Preorder strong(const Model& model, const std::optional<Preorder>& initial) {
  const Steps moves = transitions_of(model, Direction::forward);
  return greatest(model, initial, keeps_acceptance(model), moves, moves);
}

Preorder ready(const Model& model, const std::optional<Preorder>& initial) {
  const Steps moves = transitions_of(model, Direction::forward);
  std::vector<std::set<Action>> enabled(model.state_count());
  for (const Transition& transition : model.transitions()) {
    enabled[to_index(transition.from)].insert(transition.action);
  }
  const auto condition = [&](State s, State t) {
    return keeps_acceptance(model)(s, t) && enabled[to_index(s)] == enabled[to_index(t)];
  };
  return greatest(model, initial, condition, moves, moves);
}

Preorder backward(const Model& model, const std::optional<Preorder>& initial) {
  const Steps moves = transitions_of(model, Direction::backward);
  const auto condition = [&](State s, State t) {
    return (!model.is_initial(s) || model.is_initial(t)) &&
           (model.parts().acceptance != Acceptance::buchi || keeps_acceptance(model)(s, t));
  };
  return greatest(model, initial, condition, moves, moves);
}

Preorder weak(const Model& model, const std::optional<Preorder>& initial) {
  const std::optional<Action> tau =
      model.parts().propositions ? std::nullopt : model.find_action("tau");
  const Steps moves = transitions_of(model, Direction::forward, tau);
  Steps answers;
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    answers.push_back(paths_from(State{state}, moves));
  }
  return greatest(model, initial, keeps_acceptance(model), moves, answers);
}

}  // namespace simrel::reference::definitions
