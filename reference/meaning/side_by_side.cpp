#include "simrel/reference/side_by_side.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <tuple>
#include <utility>

#include "meaning/common_acceptance.hpp"
#include "meaning/guard.hpp"
#include "meaning/state_labels.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::reference {
namespace {

// For each name of an action in either model, the actions of the union that stand for it.
using Alphabet = std::map<std::string, std::vector<Action>>;

Alphabet common_alphabet(const Model& first, const Model& second, ModelParts& whole) {
  Alphabet alphabet;
  const auto add_action = [&](const std::string& name) {
    whole.actions.push_back(name);
    return static_cast<Action>(whole.actions.size() - 1);
  };
  meaning::Names propositions;
  for (const meaning::ValuationGroup& group : meaning::valuation_groups(first, second)) {
    const Action action = add_action(meaning::guard_text(group.example));
    for (const std::string& guard : group.satisfied) alphabet[guard].push_back(action);
    for (const auto& literal : group.example) propositions.insert(literal.first);
  }
  if (!alphabet.empty()) {
    whole.propositions.emplace(propositions.begin(), propositions.end());
    return alphabet;
  }
  for (const Model* model : {&first, &second}) {
    if (model->parts().propositions) continue;
    for (const std::string& name : model->parts().actions) {
      if (!alphabet.contains(name)) alphabet[name] = {add_action(name)};
    }
  }
  return alphabet;
}

std::vector<State> compared_states(const Model& model, Along along) {
  if (along == Along::forward) return meaning::starts(model);
  if (model.parts().acceptance == Acceptance::finite_words) return model.parts().accepting;
  std::vector<State> all(model.state_count());
  for (std::uint32_t state = 0; state < all.size(); ++state) all[state] = State{state};
  return all;
}

// Returns the states to compare, as states of the whole.
std::vector<State> append(const Model& model, const std::string& prefix,
                          const meaning::Marking& marking, Alphabet& alphabet, Along along,
                          ModelParts& whole) {
  const auto shifted = [offset = whole.state_count](State state) {
    return State{offset + to_index(state)};
  };
  whole.state_count += model.state_count();
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    whole.state_names.push_back(prefix + model.name(State{state}));
    whole.state_labels.push_back(static_cast<Label>(whole.labels.size()));
    whole.labels.emplace_back(model.atoms(State{state}).begin(), model.atoms(State{state}).end());
    whole.state_marks.push_back(marking.states[state]);
  }
  for (const State start : meaning::starts(model)) whole.initial.push_back(shifted(start));
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    const Transition step = model.transitions()[place];
    for (const Action action : alphabet[model.name(step.action)]) {
      whole.transitions.push_back({shifted(step.from), action, shifted(step.to)});
      whole.transition_marks.push_back(marking.transitions[place]);
    }
  }
  std::vector<State> compared = compared_states(model, along);
  std::ranges::transform(compared, compared.begin(), shifted);
  return compared;
}

// Whether some state of `upper` simulates each state of `lower`. By classes, because every state of
// both models may be among them.
bool covers(const Preorder& preorder, const std::vector<State>& lower,
            const std::vector<State>& upper) {
  std::vector<bool> is_upper(preorder.class_count());
  for (const State state : upper) is_upper[to_index(preorder.class_of(state))] = true;
  return std::ranges::all_of(lower, [&](State state) {
    const Class own = preorder.class_of(state);
    const auto has_upper = [&](Class other) -> bool { return is_upper[to_index(other)]; };
    return has_upper(own) || std::ranges::any_of(preorder.above(own), has_upper);
  });
}

}  // namespace

bool SideBySide::second_simulates_first(const Preorder& preorder) const {
  return covers(preorder, first_states, second_states);
}

bool SideBySide::first_simulates_second(const Preorder& preorder) const {
  return covers(preorder, second_states, first_states);
}

SideBySide side_by_side(const Model& first, const Model& second, Along along) {
  const auto [left, right] =
      std::apply(meaning::with_guards_where_needed, meaning::with_common_beginning(first, second));
  const meaning::CommonAcceptance common = meaning::common_acceptance(left, right);
  ModelParts whole{.acceptance = common.acceptance};
  if (common.acceptance == Acceptance::general) {
    whole.acceptance_sets = common.sets;
    whole.condition = common.condition;
  }
  Alphabet alphabet = common_alphabet(left, right, whole);
  SideBySide both;
  both.first_states = append(left, "A:", common.markings[0], alphabet, along, whole);
  both.second_states = append(right, "B:", common.markings[1], alphabet, along, whole);
  both.model = Model(std::move(whole));
  return both;
}

}  // namespace simrel::reference
