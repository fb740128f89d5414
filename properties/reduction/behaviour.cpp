#include "behaviour.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <set>
#include <string>
#include <utility>

namespace simrel::behaviour {
namespace {

States only(State state) { return States{1} << to_index(state); }

States all_states(const Model& model) { return (States{1} << model.state_count()) - 1; }

States set_of(const std::vector<State>& states) {
  States set = 0;
  for (const State state : states) set |= only(state);
  return set;
}

States image(const std::vector<States>& relation, States set) {
  States result = 0;
  for (; set != 0; set &= set - 1) result |= relation[std::countr_zero(set)];
  return result;
}

// Where a word leads from each state: by any run, and by one that meets acceptance.
struct Effect {
  explicit Effect(std::size_t state_count) : any(state_count), accepting(state_count) {}

  [[nodiscard]] Effect then(const Effect& next) const {
    Effect both(any.size());
    for (std::size_t state = 0; state < any.size(); ++state) {
      both.any[state] = image(next.any, any[state]);
      both.accepting[state] = image(next.accepting, any[state]) | image(next.any, accepting[state]);
    }
    return both;
  }

  // The word, any number of times.
  [[nodiscard]] Effect star() const {
    Effect closure = *this;
    for (std::size_t state = 0; state < any.size(); ++state) {
      closure.any[state] |= States{1} << state;
    }
    for (std::size_t length = 1; length < 2 * any.size(); length *= 2) {
      closure = closure.then(closure);
    }
    return closure;
  }

  std::vector<States> any;
  std::vector<States> accepting;
};

struct Automaton {
  Automaton(const Model& model, Tau tau) : start(set_of(model.parts().initial)) {
    const ModelParts& parts = model.parts();
    const bool is_automaton = parts.acceptance != Acceptance::none;
    accepting = is_automaton ? set_of(parts.accepting) : all_states(model);
    if (!is_automaton && start == 0) start = all_states(model);

    letters.assign(model.action_count(), Effect(model.state_count()));
    for (std::size_t index = 0; index < parts.transitions.size(); ++index) {
      const auto [from, action, to] = parts.transitions[index];
      const bool marked =
          !parts.accepting_transitions.empty() && parts.accepting_transitions[index];
      Effect& letter = letters[to_index(action)];
      letter.any[to_index(from)] |= only(to);
      letter.accepting[to_index(from)] |= marked ? only(to) : only(to) & accepting;
    }
    const std::optional<Action> silent = model.find_action("tau");
    if (tau == Tau::letter || !silent) return;
    const Effect drift = letters[to_index(*silent)].star();
    letters.erase(letters.begin() + to_index(*silent));
    for (Effect& letter : letters) letter = letter.then(drift);
    start = image(drift.any, start);
  }

  States start;
  States accepting;
  std::vector<Effect> letters;
};

// The pairs of sets to which one word leads in the two automata.
std::set<std::pair<States, States>> subset_pairs(const Automaton& left, const Automaton& right) {
  std::vector<std::pair<States, States>> open{{left.start, right.start}};
  std::set<std::pair<States, States>> pairs;
  while (!open.empty()) {
    const std::pair<States, States> sets = open.back();
    open.pop_back();
    if (!pairs.insert(sets).second) continue;
    for (std::size_t letter = 0; letter < left.letters.size(); ++letter) {
      open.emplace_back(image(left.letters[letter].any, sets.first),
                        image(right.letters[letter].any, sets.second));
    }
  }
  return pairs;
}

// For each word v of up to three letters, the states from which v v v ... is accepted.
std::vector<States> accepting_periods(const Automaton& automaton) {
  std::vector<Effect> words = automaton.letters;
  const std::size_t count = words.size();
  for (std::size_t shorter = 0; shorter < count + count * count; ++shorter) {
    for (const Effect& letter : automaton.letters) words.push_back(words[shorter].then(letter));
  }
  std::vector<States> result;
  for (const Effect& word : words) {
    const Effect rounds = word.star();
    States on_cycle = 0;
    for (std::size_t state = 0; state < word.any.size(); ++state) {
      on_cycle |= rounds.accepting[state] & States{1} << state;
    }
    States& sources = result.emplace_back();
    for (std::size_t state = 0; state < word.any.size(); ++state) {
      if ((rounds.any[state] & on_cycle) != 0) sources |= States{1} << state;
    }
  }
  return result;
}

States all_next(const Model& model, States set) {
  States result = all_states(model);
  for (const Transition& step : model.transitions()) {
    if ((set & only(step.to)) == 0) result &= ~only(step.from);
  }
  return result;
}

// The fixpoint of Z = goal | (guard & AX Z) that is reached from `set`.
States until(const Model& model, States guard, States goal, States set) {
  for (std::uint32_t round = 0; round <= model.state_count(); ++round) {
    set = goal | (guard & all_next(model, set));
  }
  return set;
}

}  // namespace

bool same_finite_words(const Model& left, const Model& right, Tau tau) {
  const Automaton first(left, tau);
  const Automaton second(right, tau);
  return std::ranges::all_of(subset_pairs(first, second), [&](std::pair<States, States> sets) {
    return ((sets.first & first.accepting) == 0) == ((sets.second & second.accepting) == 0);
  });
}

bool same_lassos(const Model& left, const Model& right, Tau tau) {
  const Automaton first(left, tau);
  const Automaton second(right, tau);
  const std::vector<States> of_first = accepting_periods(first);
  const std::vector<States> of_second = accepting_periods(second);
  for (const auto& [in_first, in_second] : subset_pairs(first, second)) {
    for (std::size_t word = 0; word < of_first.size(); ++word) {
      if (((in_first & of_first[word]) == 0) != ((in_second & of_second[word]) == 0)) return false;
    }
  }
  return true;
}

std::vector<States> actl_truth(const Model& model, std::uint32_t seed) {
  std::vector<States> truth;
  for (const char* atom : {"p0", "p1", "p2"}) {
    States holds = 0;
    for (std::uint32_t state = 0; state < model.state_count(); ++state) {
      if (std::ranges::count(model.atoms(State{state}), atom) > 0) holds |= only(State{state});
    }
    truth.insert(truth.end(), {holds, all_states(model) & ~holds});
  }
  std::minstd_rand random(seed);
  for (int round = 0; round < 10; ++round) {
    const States left = truth[random() % truth.size()];
    const States right = truth[random() % truth.size()];
    truth.insert(truth.end(), {left & right, left | right, all_next(model, left),
                               until(model, left, right, 0),                    // A(left U right)
                               until(model, left, right, all_states(model))});  // A(left W right)
  }
  return truth;
}

}  // namespace simrel::behaviour
