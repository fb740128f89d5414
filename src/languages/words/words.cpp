#include "languages/words/words.hpp"

#include "base/require.hpp"
#include "model/actions.hpp"
#include "model/declarations.hpp"

namespace simrel::words {

Length length_of_words(const Model& first, const Model& second, bool finite) {
  const auto has = [&](Acceptance acceptance) {
    return first.parts().acceptance == acceptance || second.parts().acceptance == acceptance;
  };
  if (!finite && !has(Acceptance::finite_words)) {
    const bool is_infinite = reads_valuations(first.parts()) || reads_valuations(second.parts()) ||
                             has(Acceptance::buchi) || has(Acceptance::general);
    return is_infinite ? Length::infinite : Length::finite;
  }
  require(
      !has(Acceptance::general) && !first.has_transition_marks() && !second.has_transition_marks(),
      "an automaton with marks on its transitions, or with a condition other than Büchi's, has "
      "no finite words");
  require(finite || !has(Acceptance::buchi),
          "one automaton reads finite words and the other infinite ones; with --finite, both read "
          "finite words");
  return Length::finite;
}

std::vector<Action> silent_actions(const Model& model, Length length, bool is_weak) {
  std::vector<Action> silent;
  const auto add_if = [&](bool is_silent, std::string_view name) {
    if (!is_silent || model.parts().propositions) return;
    if (const std::optional<Action> action = model.find_action(name)) silent.push_back(*action);
  };
  add_if(is_weak, internal_action);
  add_if(length == Length::finite && model.parts().acceptance != Acceptance::none, epsilon);
  return silent;
}

}  // namespace simrel::words
