// Whether a model accepts one word.
#include <algorithm>

#include "meaning/runs.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::reference::meaning {
namespace {

std::string text_of(const Names& names, char opening, char closing) {
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? opening : ',') + name;
  return text.empty() ? text : text + closing;
}

std::string text_of(const std::vector<Letter>& letters) {
  std::string text;
  for (const Letter& letter : letters) {
    text += " " + (letter.valuation.empty() ? '"' + letter.action + '"'
                                            : text_of(letter.valuation, '[', ']'));
    text += text_of(letter.atoms, '{', '}');
  }
  return text;
}

bool has(const Model& first, const Model& second, Acceptance acceptance) {
  return first.parts().acceptance == acceptance || second.parts().acceptance == acceptance;
}

bool reads_valuations(const Model& model) {
  return model.parts().propositions || model.parts().state_propositions;
}

}  // namespace

std::string to_text(const Word& word) {
  const std::string finite = "start" + text_of(word.atoms, '{', '}') + text_of(word.prefix);
  return word.cycle.empty() ? finite : finite + ", then for ever" + text_of(word.cycle);
}

std::vector<State> starts(const Model& model) {
  std::vector<State> states = model.parts().initial;
  if (states.empty() && model.parts().acceptance == Acceptance::none) {
    for (std::uint32_t state = 0; state < model.state_count(); ++state) {
      states.push_back(State{state});
    }
  }
  return states;
}

bool accepts(const Model& model, const Word& word, const Names& silent) {
  const Length length = word.cycle.empty() ? Length::finite : Length::infinite;
  const Runs runs(with_common_letters(model, model, silent).first, silent, length);
  States states = runs.starts_with(word.atoms);
  for (const Letter& letter : word.prefix) states = image(runs.profile(letter), states);
  if (word.cycle.empty()) return runs.may_stop_in(states);

  Profile cycle = runs.profile(word.cycle.front());
  for (std::size_t place = 1; place < word.cycle.size(); ++place) {
    cycle = then(cycle, runs.profile(word.cycle[place]));
  }
  return std::ranges::any_of(runs.accepting_for_ever(cycle),
                             [&](State state) { return states.contains(state); });
}

Length length_of_words(const Model& first, const Model& second) {
  const bool is_infinite =
      has(first, second, Acceptance::buchi) || has(first, second, Acceptance::general);
  if (has(first, second, Acceptance::finite_words)) {
    if (is_infinite) throw UsageError("one automaton reads finite words, and one infinite ones");
    return Length::finite;
  }
  return is_infinite || reads_valuations(first) || reads_valuations(second) ? Length::infinite
                                                                            : Length::finite;
}

}  // namespace simrel::reference::meaning
