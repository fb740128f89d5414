#include "languages/inclusion/reading.hpp"

#include <unordered_map>
#include <utility>

#include "base/indexed.hpp"
#include "languages/inclusion/rewriting.hpp"
#include "languages/words/degeneralize.hpp"
#include "model/transforms/side_by_side.hpp"

namespace simrel::inclusion {
namespace {

// Gives each letter a symbol when it is first met.
class Alphabet {
 public:
  explicit Alphabet(const Model& both) : unlabelled_(both.action_count(), silence) {}

  Symbol symbol_for(Letter letter) {
    // Most models have no atoms, and should not pay for a hash table.
    const std::uint64_t action = letter.action ? to_index(*letter.action) + 1 : 0;
    Symbol& symbol =
        letter.action && letter.label == Label{}
            ? unlabelled_[*letter.action]
            : labelled_.try_emplace(action << 32U | to_index(letter.label), silence).first->second;
    if (symbol == silence) {
      symbol = static_cast<Symbol>(letters.size());
      letters.push_back(letter);
    }
    return symbol;
  }

  std::vector<Letter> letters;

 private:
  Indexed<Action, Symbol> unlabelled_;
  std::unordered_map<std::uint64_t, Symbol> labelled_;
};

// One of the two models, within their union.
struct Side {
  const Model& model;
  std::uint32_t offset;
  const std::vector<State>& starts;
};

Automaton automaton_of(const Model& both, Side side, Length length, bool is_weak,
                       Alphabet& alphabet) {
  Indexed<Action, bool> is_silent(both.action_count());
  for (const Action action : words::silent_actions(side.model, length, is_weak)) {
    if (const auto shared = both.find_action(side.model.name(action))) is_silent[*shared] = true;
  }
  const auto own = [&](State state) { return State{to_index(state) - side.offset}; };
  const auto is_own = [&](State state) { return to_index(own(state)) < side.model.state_count(); };
  Indexed<State, bool> accepts(both.state_count(), both.parts().acceptance == Acceptance::none);
  for (const State state : both.parts().accepting) accepts[state] = true;

  Draft draft{length, side.model.state_count()};
  for (std::uint32_t state = 0; length == Length::finite && state < draft.state_count; ++state) {
    if (accepts[State{side.offset + state}]) draft.accepting.push_back(State{state});
  }
  const bool has_atoms = !both.parts().state_labels.empty();
  const std::vector<bool>& marks = both.parts().accepting_transitions;
  for (std::size_t place = 0; place < both.transitions().size(); ++place) {
    const auto [from, action, to] = both.transitions()[place];
    if (!is_own(from)) continue;
    const Label label = has_atoms ? both.label(to) : Label{};
    const Symbol symbol = is_silent[action] && both.label(from) == both.label(to)
                              ? silence
                              : alphabet.symbol_for({action, label});
    const bool is_marked = accepts[from] || (!marks.empty() && marks[place]);
    draft.arcs.push_back({own(from), {symbol, own(to), length == Length::infinite && is_marked}});
  }

  if (has_atoms) draft.starts.push_back(State{draft.state_count++});
  for (const State start : side.starts) {
    if (has_atoms) {
      const Symbol symbol = alphabet.symbol_for({std::nullopt, both.label(start)});
      draft.arcs.push_back({draft.starts.front(), {symbol, own(start), false}});
    } else {
      draft.starts.push_back(own(start));
    }
  }
  return trimmed(Automaton(draft));
}

}  // namespace

Reading read(const Model& first, const Model& second, const LanguageOptions& options,
             Meter& meter) {
  const Length length = words::length_of_words(first, second, options.finite);
  const Model left = words::degeneralized(first);
  const Model right = words::degeneralized(second);
  const SideBySide both = side_by_side(left, right);
  Alphabet alphabet(both.model);
  const auto automaton = [&](Side side) {
    const bool is_weak = options.relation == Relation::weak;
    const Automaton whole = automaton_of(both.model, side, length, is_weak, alphabet);
    meter.add(whole.size());
    return with_less_silence(whole, meter);
  };
  return {automaton({left, 0, both.first_starts}),
          automaton({right, left.state_count(), both.second_starts}), both.model,
          std::move(alphabet.letters)};
}

}  // namespace simrel::inclusion
