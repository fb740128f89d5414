#include <gtest/gtest.h>

#include <utility>

#include "floors.hpp"
#include "language_reduction_checks.hpp"
#include "simrel/properties.hpp"

namespace simrel::properties {
namespace {

// The models' own actions are letters. Two of them can also be ε, or be the guards of one
// proposition, which makes a model without acceptance one over infinite words.
Model with_special_letters(const Model& model) {
  ModelParts parts = model.parts();
  if (parts.actions.size() == 2 && !model.find_action("tau") && one_in(3)) {
    parts.actions = {"p", "!p"};
    parts.propositions = {{"p"}};
  } else if (parts.acceptance == Acceptance::finite_words && !parts.actions.empty() && one_in(2)) {
    parts.actions.back() = "()";
  }
  return Model(std::move(parts));
}

class ReduceLanguage : public ::testing::TestWithParam<Kind> {};

// A case that the witness cannot decide is no pass: it misses the floor of "decided".
TEST_P(ReduceLanguage, KeepsTheLanguageAndOftenBeatsPlainReduction) {
  const Floors floors{{"decided", 0.95}, {"smaller", 0.03}, {"not trivial", 0.1}};
  check(250, floors, [](Tally& tally) {
    const bool is_weak = one_in(3);
    const Model model = with_special_letters(
        *models({.kind = GetParam(), .most_states = 7, .internal_moves = is_weak}));
    const std::uint32_t lookahead = one_in(2) ? 1 : 2 + draw_below(11);
    try {
      const std::uint32_t left =
          testing::check_language_reduction(model, {.lookahead = lookahead, .weak = is_weak})
              .model.state_count();
      tally.count_if(!testing::check_each_step(model, lookahead).empty() && left > 1,
                     "not trivial");
      tally.count_if(left < reduce(model).model.state_count(), "smaller");
      tally.count_if(true, "decided");
    } catch (const LimitError&) {
      tally.count_if(false, "decided");
    }
  });
}

INSTANTIATE_TEST_SUITE_P(EveryKind, ReduceLanguage,
                         ::testing::Values(Kind::lts, Kind::kripke, Kind::lts_with_atoms,
                                           Kind::finite_automaton, Kind::state_buchi,
                                           Kind::transition_buchi, Kind::generalized_buchi,
                                           Kind::state_general, Kind::transition_general,
                                           Kind::mixed_general),
                         [](const auto& each) { return std::to_string(to_index(each.param)); });

}  // namespace
}  // namespace simrel::properties
