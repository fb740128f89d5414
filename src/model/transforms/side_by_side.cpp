#include "model/transforms/side_by_side.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/indexed.hpp"
#include "base/require.hpp"
#include "model/guards/splitting.hpp"
#include "model/marks.hpp"
#include "model/transforms/conditions.hpp"

namespace simrel {
namespace {

using Kind = AcceptanceCondition::Kind;

// The parts of a model, with its condition spelled out whatever its kind of acceptance, its starts
// for initial states, and only the marks that count.
ModelParts side_of(const Model& model) {
  ModelParts side = parts_with_marks(model);
  side.acceptance_sets = model.acceptance_sets();
  side.condition = model.condition();
  side.initial = starts_of(model);
  const bool is_satisfiable = can_hold(side.condition);
  const Marks used = is_satisfiable ? preference_of(side.condition).used() : Marks{};
  for (std::vector<Marks>* const list : {&side.state_marks, &side.transition_marks}) {
    for (Marks& marks : *list) marks = marks & used;
    if (std::ranges::all_of(*list, &Marks::empty)) *list = {};
  }
  if (!used.empty()) return side;

  const bool accepts_all = is_satisfiable;
  side.acceptance = accepts_all ? Acceptance::none : Acceptance::buchi;
  side.acceptance_sets = accepts_all ? 0 : 1;
  side.condition = {accepts_all ? Kind::all_of : Kind::inf};
  return side;
}

void renumber(const Renumbering& numbers, ModelParts& side) {
  for (std::vector<Marks>* const list : {&side.state_marks, &side.transition_marks}) {
    for (Marks& marks : *list) {
      const Marks before = std::exchange(marks, {});
      for (const auto& [from, to] : numbers) {
        if (before.contains(from)) marks = marks | Marks::of(to);
      }
    }
  }
}

void count_complement_instead(std::uint32_t set, std::uint32_t complement,
                              AcceptanceCondition& condition) {
  for (AcceptanceCondition& operand : condition.operands) {
    count_complement_instead(set, complement, operand);
  }
  if (condition.operands.empty() && preference_of(condition).outside.contains(set)) {
    condition.set = complement;
    condition.complemented = !condition.complemented;
  }
}

// No marks are the best in a set that is used both ways. So the uses in which a step is better off
// outside it go to a new set, which holds just those steps.
std::map<std::uint32_t, std::uint32_t> use_each_set_one_way(ModelParts& side) {
  const Preference wanted = preference_of(side.condition);
  std::vector<Marks>& list =
      side.transition_marks.empty() ? side.state_marks : side.transition_marks;
  std::map<std::uint32_t, std::uint32_t> complements;
  for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
    if (!(wanted.inside & wanted.outside).contains(set)) continue;
    if (side.acceptance_sets == max_acceptance_sets) {
      throw LimitError("the comparison needs more than " + std::to_string(max_acceptance_sets) +
                       " acceptance sets");
    }
    const std::uint32_t complement = side.acceptance_sets++;
    complements[complement] = set;
    count_complement_instead(set, complement, side.condition);
    if (list.empty()) list.resize(side.state_count);
    for (Marks& marks : list) {
      if (!marks.contains(set)) marks = marks | Marks::of(complement);
    }
  }
  return complements;
}

// Gives both sides one condition.
std::map<std::uint32_t, std::uint32_t> agree(ModelParts& first, ModelParts& second) {
  const bool first_is_free = first.acceptance == Acceptance::none;
  const bool second_is_free = second.acceptance == Acceptance::none;
  if (first_is_free && second_is_free) return {};
  if (first_is_free || second_is_free) {
    ModelParts& free = first_is_free ? first : second;
    ModelParts& bound = first_is_free ? second : first;
    std::map<std::uint32_t, std::uint32_t> complements = use_each_set_one_way(bound);
    free.acceptance = bound.acceptance;
    free.acceptance_sets = bound.acceptance_sets;
    free.condition = bound.condition;
    free.state_marks.assign(free.state_count, preference_of(bound.condition).inside);
    return complements;
  }

  const auto [lesser, greater] = std::minmax(first.acceptance, second.acceptance);
  require(lesser != Acceptance::finite_words || greater != Acceptance::general,
          "one model accepts finite words and the other has a condition on infinite runs, so they "
          "cannot be compared");
  const std::optional<Renumbering> numbers = renumbering(second.condition, first.condition);
  require(numbers.has_value(),
          "the two models have different acceptance conditions, so their marks cannot be matched");
  renumber(*numbers, second);
  first.acceptance = greater;
  return {};
}

template <typename Item>
void append_padded(std::vector<Item>& whole, std::size_t size_before,
                   const std::vector<Item>& part) {
  if (part.empty()) return;
  whole.resize(size_before);
  whole.insert(whole.end(), part.begin(), part.end());
}

void append(const ModelParts& side, ModelParts& whole,
            std::unordered_map<std::string, Action>& actions) {
  const std::uint32_t offset = whole.state_count;
  const auto moved = [offset](State state) { return State{offset + to_index(state)}; };
  append_padded(whole.state_marks, offset, side.state_marks);
  append_padded(whole.transition_marks, whole.transitions.size(), side.transition_marks);
  whole.state_count += side.state_count;

  Indexed<Action, Action> renamed;
  for (const std::string& name : side.actions) {
    const auto [entry, is_new] = actions.try_emplace(name, static_cast<Action>(actions.size()));
    if (is_new) whole.actions.push_back(name);
    renamed.push_back(entry->second);
  }
  for (const auto [from, action, to] : side.transitions) {
    whole.transitions.push_back({moved(from), renamed[action], moved(to)});
  }
  if (side.propositions) whole.propositions = side.propositions;
  for (const State state : side.initial) whole.initial.push_back(moved(state));

  // Label 0 is the empty set. Model's constructor merges the labels that are equal.
  const auto first_label = static_cast<std::uint32_t>(whole.labels.size());
  whole.labels.insert(whole.labels.end(), side.labels.begin(), side.labels.end());
  for (const Label label : side.state_labels) {
    whole.state_labels.push_back(Label{first_label + to_index(label)});
  }
  whole.state_labels.resize(whole.state_count);
}

}  // namespace

void move_marks_to_transitions(ModelParts& parts) {
  const std::vector<Marks> of_states = std::exchange(parts.state_marks, {});
  if (of_states.empty()) return;
  parts.transition_marks.resize(parts.transitions.size());
  for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
    Marks& marks = parts.transition_marks[place];
    marks = marks | of_states[to_index(parts.transitions[place].from)];
  }
}

std::pair<Model, Model> with_common_letters(const Model& first, const Model& second) {
  const auto [one, other] = with_atoms_as_guards(first, second, SamePropositions::keep_atoms);
  return guards::with_common_alphabet(one, other);
}

SideBySide side_by_side(const Model& first, const Model& second, Direction direction) {
  require(!begin_differently(first, second),
          "the two Timbuk automata begin with different constants, which no certificate covers");
  const auto [first_letters, second_letters] = with_common_letters(first, second);
  ModelParts left = side_of(first_letters);
  ModelParts right = side_of(second_letters);
  const std::size_t transitions = left.transitions.size() + right.transitions.size();
  require_size(std::uint64_t{left.state_count} + right.state_count, transitions);

  const bool is_on_transitions = !left.transition_marks.empty() || !right.transition_marks.empty();
  const auto place_marks = [&] {
    if (!is_on_transitions) return;
    move_marks_to_transitions(left);
    move_marks_to_transitions(right);
  };
  place_marks();
  SideBySide result{.complements = agree(left, right)};
  place_marks();

  ModelParts whole{.labels = {{}}, .acceptance = left.acceptance};
  if (whole.acceptance == Acceptance::general) {
    whole.acceptance_sets = left.acceptance_sets;
    whole.condition = left.condition;
  }
  whole.transitions.reserve(transitions);
  std::unordered_map<std::string, Action> actions;
  append(left, whole, actions);
  append(right, whole, actions);
  if (!whole.state_marks.empty()) whole.state_marks.resize(whole.state_count);
  if (!whole.transition_marks.empty()) whole.transition_marks.resize(transitions);
  result.model = Model(std::move(whole));

  result.first_starts = starts_of(first, direction);
  result.second_starts = starts_of(second, direction);
  for (State& state : result.second_starts) state = State{first.state_count() + to_index(state)};
  return result;
}

}  // namespace simrel
