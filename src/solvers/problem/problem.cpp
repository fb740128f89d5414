#include "solvers/problem/problem.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "model/marks.hpp"
#include "model/preorder_layout.hpp"
#include "model/states.hpp"
#include "model/transforms/fresh_names.hpp"
#include "solvers/sa/initial_relation.hpp"

namespace simrel::problem {
namespace {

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

// The qualities that the condition gives to a state or a transition with these marks.
Preference qualities_of(Marks marks, Preference wanted) {
  return {marks & wanted.inside, wanted.outside - marks};
}

// A condition for each quality that some state has.
void add_conditions(const std::vector<Preference>& qualities, bool of_move,
                    std::vector<Condition>& conditions) {
  for (const auto& [kind, sets] : {std::pair(Quality::Kind::inside_set, &Preference::inside),
                                   std::pair(Quality::Kind::outside_set, &Preference::outside)}) {
    Marks occurring;
    for (const Preference& each : qualities) occurring = occurring | each.*sets;
    for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
      if (!occurring.contains(set)) continue;
      Condition& condition = conditions.emplace_back(Condition{{kind, set, of_move}});
      for (const Preference& each : qualities)
        condition.holds.push_back((each.*sets).contains(set));
    }
  }
}

std::vector<Condition> conditions_on_states(const Problem& problem) {
  const ModelParts& parts = problem.model.parts();
  std::vector<Condition> conditions;
  if (!parts.accepting.empty()) {
    conditions.push_back({Quality{}, flags_of(problem.model, parts.accepting)});
  }
  const Preference wanted = preference_of(parts.condition);
  std::vector<Preference> qualities;
  qualities.reserve(parts.state_marks.size());
  for (const Marks marks : parts.state_marks) qualities.push_back(qualities_of(marks, wanted));
  add_conditions(qualities, /*of_move=*/false, conditions);
  conditions.insert(conditions.end(), problem.conditions.begin(), problem.conditions.end());
  return conditions;
}

// Gives each copy what its original has, but for transitions.
void describe_copies(const Model& model, Plain& result, ModelParts& parts) {
  auto names = FreshNames::for_states(model);
  parts.state_count = static_cast<std::uint32_t>(result.originals.size());
  parts.players = {};
  for (std::uint32_t copy = model.state_count(); copy < parts.state_count; ++copy) {
    const State original = result.originals[copy];
    if (!parts.state_names.empty()) parts.state_names.push_back(names.take(model.name(original)));
    if (!parts.state_labels.empty()) parts.state_labels.push_back(model.label(original));
    if (model.is_accepting(original)) parts.accepting.push_back(State{copy});
    for (Condition& each : result.conditions) each.holds.push_back(each.holds[to_index(original)]);
  }
  if (result.initial) result.initial = result.initial->pull_back(result.originals);
}

void copy_targets(const Model& model, Plain& result, ModelParts& parts) {
  const Preference wanted = preference_of(model.condition());
  const std::size_t own_transitions = parts.transitions.size();
  result.originals = first_states(model.state_count());
  std::vector<Preference> qualities(model.state_count());
  std::vector<std::map<Marks, State>> copies(model.state_count());
  for (std::size_t place = 0; place < own_transitions; ++place) {
    const Marks marks = model.transition_marks(place) & wanted.used();
    if (qualities_of(marks, wanted).used().empty()) continue;
    State& target = parts.transitions[place].to;
    const auto [entry, is_new] =
        copies[to_index(target)].try_emplace(marks, static_cast<State>(qualities.size()));
    if (is_new) {
      result.originals.push_back(target);
      qualities.push_back(qualities_of(marks, wanted));
    }
    target = entry->second;
  }
  std::uint64_t count = own_transitions;
  for (const Transition& each : parts.transitions) count += copies[to_index(each.from)].size();
  require_size(qualities.size(), count);
  parts.transitions.reserve(count);
  for (std::size_t place = 0; place < own_transitions; ++place) {
    const auto [from, action, to] = parts.transitions[place];
    for (const auto& copy : copies[to_index(from)]) {
      parts.transitions.push_back({copy.second, action, to});
    }
  }
  describe_copies(model, result, parts);
  add_conditions(qualities, /*of_move=*/true, result.conditions);
}

// Acceptance takes the condition if it tells no states apart, for then the model alone may be the
// whole problem.
void impose(const std::vector<bool>& holds, ModelParts& parts, std::optional<Preorder>& initial) {
  if (parts.accepting.empty() || parts.accepting.size() == parts.state_count) {
    if (parts.acceptance == Acceptance::none) parts.acceptance = Acceptance::finite_words;
    parts.accepting = states_with(holds);
  } else if (std::adjacent_find(holds.begin(), holds.end(), std::not_equal_to()) != holds.end()) {
    initial = meet(initial ? *initial : detail::all_equivalent(parts.state_count), holds);
  }
}

}  // namespace

Plain plain(const Problem& problem) {
  const Model& model = problem.model;
  const bool is_general = model.parts().acceptance == Acceptance::general;
  Plain result{model, problem.initial, conditions_on_states(problem), {}, model.state_count()};
  if (!is_general && !model.has_transition_marks() && problem.conditions.empty()) return result;

  ModelParts parts = model.parts();
  parts.accepting_transitions = {};
  parts.state_marks = parts.transition_marks = {};
  parts.acceptance_sets = 0;
  parts.condition = {};
  if (is_general) parts.acceptance = Acceptance::finite_words;
  if (model.has_transition_marks()) copy_targets(model, result, parts);
  // Accepting states are the first condition, and are in their place already.
  const std::size_t first = model.parts().accepting.empty() ? 0 : 1;
  for (const Condition& each : std::span(result.conditions).subspan(first)) {
    impose(each.holds, parts, result.initial);
  }
  result.model = Model(std::move(parts));
  return result;
}

Preorder initial_relation(const Problem& problem) {
  const ModelParts& parts = problem.model.parts();
  ModelParts states{
      .state_count = parts.state_count, .labels = parts.labels, .state_labels = parts.state_labels};
  std::optional<Preorder> initial = problem.initial;
  for (const Condition& each : conditions_on_states(problem)) impose(each.holds, states, initial);
  Meter unlimited;
  return Preorder(sa::initial_relation(Model(std::move(states)), initial, unlimited));
}

Solved solve(const Problem& problem, Meter& meter, const sa::Settings& settings) {
  Plain form = plain(problem);
  Solution found = sa::run(form.model, form.initial, meter, settings).solution;
  return {std::move(form), settings.enabled, std::move(found.preorder), found.statistics};
}

Solution Solved::solution() const {
  if (plain.originals.empty()) return {preorder, statistics};
  return {preorder.pull_back(first_states(plain.original_count)), statistics};
}

Solution after(const Statistics& earlier, Solution stage) {
  Statistics& whole = stage.statistics;
  // SA also counts the copies that marked transitions enter.
  whole.initial_blocks = std::max(whole.initial_blocks, earlier.initial_blocks);
  whole.steps += earlier.steps;
  whole.transitions_scanned += earlier.transitions_scanned;
  whole.work += earlier.work;
  whole.kept_side_steps += earlier.kept_side_steps;
  whole.lost_side_steps += earlier.lost_side_steps;
  return stage;
}

}  // namespace simrel::problem
