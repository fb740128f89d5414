// Qualities that are inherited upwards: being initial under backward simulation, and being
// entered by a marked transition. Each is a part of the initial relation, never an action.
#include <algorithm>
#include <numeric>
#include <utility>

#include "model/indexed.hpp"
#include "model/preorder_layout.hpp"
#include "problem/encodings.hpp"
#include "problem/fresh_names.hpp"

namespace simrel::problem {
namespace {

std::vector<State> first_states(std::uint32_t count) {
  std::vector<State> states(count);
  for (std::uint32_t state = 0; state < count; ++state) states[state] = State{state};
  return states;
}

Preorder all_equivalent(std::uint32_t state_count) {
  return Preorder::closure_of({first_states(state_count)}, {});
}

// Stacks two copies of `order`, and puts a state into the upper one if it meets the condition.
Preorder meet(const Preorder& order, const std::vector<bool>& holds) {
  const detail::PreorderLayout& layout = order.layout();
  const std::uint32_t count = layout.rank_count();
  detail::PreorderLayout stacked;
  stacked.rank_of_state.resize(2 * std::size_t{count});
  std::iota(stacked.rank_of_state.begin(), stacked.rank_of_state.end(), 0U);
  for (const std::uint32_t rank : stacked.rank_of_state) {
    const Intervals row = layout.row(rank % count);
    if (rank < count) {
      for (const Interval ranks : row) stacked.extend_row(ranks);
    }
    for (const Interval ranks : row) stacked.extend_row({count + ranks.begin, count + ranks.end});
    stacked.end_row();
  }
  std::vector<State> image(holds.size());
  for (std::size_t state = 0; state < holds.size(); ++state) {
    image[state] = State{layout.rank_of_state[state] + (holds[state] ? count : 0)};
  }
  return Preorder(std::move(stacked)).pull_back(image);
}

// Gives each new state what its original has, but for transitions.
void describe_copies(const std::vector<State>& original_of, Problem& problem, ModelParts& parts) {
  const Model& model = problem.model;
  auto names = FreshNames::for_states(model);
  parts.state_count = static_cast<std::uint32_t>(original_of.size());
  for (std::uint32_t copy = model.state_count(); copy < parts.state_count; ++copy) {
    const State original = original_of[copy];
    if (!parts.state_names.empty()) parts.state_names.push_back(names.take(model.name(original)));
    if (!parts.state_labels.empty()) parts.state_labels.push_back(model.label(original));
    if (model.is_accepting(original)) parts.accepting.push_back(State{copy});
    for (Condition& each : problem.conditions) each.holds.push_back(each.holds[to_index(original)]);
  }
  if (problem.initial) problem.initial = problem.initial->pull_back(original_of);
  if (problem.image.empty()) problem.image = first_states(model.state_count());
}

}  // namespace

// Acceptance takes the condition if it tells no states apart, for then the model alone is the
// whole problem.
Problem impose(Problem problem, ModelParts parts, Condition condition) {
  const std::vector<bool>& holds = condition.holds;
  if (parts.accepting.empty() || parts.accepting.size() == parts.state_count) {
    if (parts.acceptance == Acceptance::none) parts.acceptance = Acceptance::finite_words;
    parts.accepting = first_states(parts.state_count);
    std::erase_if(parts.accepting, [&](State state) { return !holds[to_index(state)]; });
    problem.accepting_means = condition.quality;
  } else if (std::adjacent_find(holds.begin(), holds.end(), std::not_equal_to()) != holds.end()) {
    problem.initial =
        meet(problem.initial ? *problem.initial : all_equivalent(parts.state_count), holds);
    problem.conditions.push_back(std::move(condition));
  }
  problem.model = Model(std::move(parts));
  return problem;
}

Problem backward(Problem problem) {
  ModelParts parts = problem.model.parts();
  for (Transition& transition : parts.transitions) std::swap(transition.from, transition.to);
  Condition condition{Quality::initial, std::vector<bool>(parts.state_count)};
  for (const State state : parts.initial) condition.holds[to_index(state)] = true;
  // The reverse of a finite automaton starts where the original accepts. An infinite run has no
  // end to start from, and its accepting states matter all along the way.
  if (parts.acceptance == Acceptance::finite_words) {
    parts.initial = std::exchange(parts.accepting, {});
  }
  return impose(std::move(problem), std::move(parts), std::move(condition));
}

Problem without_marks(Problem problem) {
  if (problem.model.parts().accepting_transitions.empty()) return problem;
  ModelParts parts = problem.model.parts();
  const std::vector<bool> marks = std::exchange(parts.accepting_transitions, {});
  const std::uint32_t state_count = parts.state_count;

  std::vector<State> original_of = first_states(state_count);
  Indexed<State, std::optional<State>> copy_of(state_count);
  for (std::size_t index = 0; index < marks.size(); ++index) {
    if (!marks[index]) continue;
    State& target = parts.transitions[index].to;
    if (!copy_of[target]) {
      copy_of[target] = static_cast<State>(original_of.size());
      original_of.push_back(target);
    }
    target = *copy_of[target];
  }
  for (std::size_t index = 0; index < marks.size(); ++index) {
    const auto [from, action, to] = parts.transitions[index];
    if (copy_of[from]) parts.transitions.push_back({*copy_of[from], action, to});
  }
  require_size(original_of.size(), parts.transitions.size());
  describe_copies(original_of, problem, parts);

  Condition condition{Quality::marked, std::vector<bool>(state_count)};
  condition.holds.resize(parts.state_count, true);
  return impose(std::move(problem), std::move(parts), std::move(condition));
}

}  // namespace simrel::problem
