// A counterexample on the models as the user gave them. This works on names, so it checks all that
// lies between the input and the word.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>
#include "base/lists.hpp"
#include "base/meter.hpp"
#include "simrel/language.hpp"

namespace simrel::inclusion {

class Replay {
 public:
  /// For infinite words, the model must have a generalized Büchi condition.
  Replay(const Model& model, bool is_weak, Meter& meter);

  [[nodiscard]] bool accepts(const Word& word);

 private:
  using States = std::vector<State>;

  /// For each action, whether it spells the letter, atoms apart.
  [[nodiscard]] const std::vector<bool>& actions_for(const Word::Letter& letter);
  [[nodiscard]] bool is_silent(const Transition& step) const;
  [[nodiscard]] bool spells(const Transition& step, const Word::Letter& letter,
                            const std::vector<bool>& actions) const;

  /// The states, each once, and those that silent steps lead to.
  [[nodiscard]] States closed(States stack);
  [[nodiscard]] bool accepts_for_ever(const States& starts, const std::vector<Word::Letter>& cycle);

  Model model_;
  Meter& meter_;
  /// For each state, the places of its transitions.
  Lists<std::uint32_t> places_;
  std::optional<Action> tau_;
  /// As the length of the word in question has it.
  std::optional<Action> epsilon_;
  std::map<std::string, std::vector<bool>> actions_;
  std::vector<bool> is_listed_;
};

/// Cuts pieces out of an infinite word for as long as it `still_serves`, within a budget of work.
/// The result is written with the shortest prefix and cycle that spell it.
[[nodiscard]] Word shortened(Word word, const std::function<bool(const Word&)>& still_serves,
                             Meter& meter);

}  // namespace simrel::inclusion
