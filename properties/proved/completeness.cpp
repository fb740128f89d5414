// The proved checker accepts every answer of the commands, by the way that their notes give.
#include "automata.hpp"
#include "questions.hpp"
#include "support/certified_run.hpp"

namespace simrel::properties {
namespace {

using testing::certified_run;
using testing::TempFolder;

class EveryAnswer : public ::testing::TestWithParam<Relation> {
 protected:
  static bool has_internal_moves() {
    return GetParam() == Relation::weak || GetParam() == Relation::branching ||
           GetParam() == Relation::coupled || GetParam() == Relation::branching_bisimulation;
  }

  static Alphabet alphabet() {
    return has_internal_moves() && !one_in(4) ? Alphabet::plain : some_alphabet();
  }

  /// Writes the model in some format that holds it. Returns the file's name, and what it holds.
  [[nodiscard]] std::pair<std::string, Model> saved(const std::string& stem,
                                                    const Model& model) const {
    const File file = file_of(model);
    const std::string name = stem + "." + std::string(format_name(file.format));
    // JSON may have guards that overlap.
    const std::string text = to_text(file.format == Format::json ? model : file.model, file.format);
    RC_LOG() << text;
    return {name, read_model(folder_.write(name, text))};
  }

  /// What the checker has no theorem for.
  static bool has_marks_and_internal_moves(const Model& model, const Options& options) {
    const Model hidden = hide(model, options.internal_actions);
    return options.relation == Relation::weak && model.has_transition_marks() &&
           std::ranges::any_of(hidden.transitions(), [&](const Transition& each) {
             return hidden.name(each.action) == internal_action;
           });
  }

  TempFolder folder_;
};

TEST_P(EveryAnswer, OfPreorderIsVerifiedWithTheCountsOfTheDefinition) {
  check(50, {{"verified", 0.7}, {"from an initial preorder", 0.2}}, [&](Tally& tally) {
    const auto [name, model] =
        saved("model", over(alphabet(), case_for(GetParam(), most_states).model));
    Options options = some_options(GetParam(), model);
    Arguments command = Arguments{"preorder", name} + flags_of(options);
    if (one_in(2)) {
      options.initial = *preorders(model.state_count());
      command = command + Arguments{"--initial", "initial.json"};
      write_preorder(*options.initial, model, folder_ / "initial.json");
    }
    const auto truth =
        testing::unless_refused([&] { return testing::by_definition(model, options); });
    const auto [run, check] = certified_run(folder_, command);
    RC_LOG() << run << check;
    RC_ASSERT(run.exit_code == (truth ? 0 : 2));
    if (!truth) return;
    RC_ASSERT(check.exit_code == 0);
    // The model of weak moves has more states.
    if (has_marks_and_internal_moves(model, options)) return;
    RC_ASSERT(has_counts(check, *truth));
    tally.count_if(true, "verified");
    tally.count_if(options.initial.has_value(), "from an initial preorder");
  });
}

TEST_P(EveryAnswer, OfCompareIsVerifiedWithTheVerdictOfTheDefinition) {
  check(80, {{"true", 0.1}, {"false", 0.1}}, [&](Tally& tally) {
    const Model drawn = case_for(GetParam(), most_states).model;
    const auto [one, other] = one_in(2) ? some_pair(most_states, has_internal_moves())
                                        : std::pair(drawn, changed(changed(changed(drawn))));
    const Alphabet letters = alphabet();
    const auto [first_name, first] = saved("first", over(letters, one));
    const auto [second_name, second] = saved("second", over(letters, other));
    const Options options = some_options(GetParam(), first);
    const bool equivalence = one_in(2);
    const auto [run, check] =
        certified_run(folder_, Arguments{"compare", first_name, second_name} + flags_of(options) +
                                   Arguments(equivalence ? 1 : 0, "--equivalence"));
    RC_LOG() << run << check;
    const std::optional<bool> truth = verdict_by_definition(first, second, options, equivalence);
    if (!truth) {
      RC_ASSERT(run.exit_code == 2);
    } else if (has_marks_and_internal_moves(testing::side_by_side(first, second, GetParam()).model,
                                            options)) {
      RC_ASSERT(run.exit_code == 3);
    } else {
      RC_ASSERT(run.exit_code == (*truth ? 0 : 1));
      RC_ASSERT(says(check, *truth));
      tally.count_if(true, *truth ? "true" : "false");
    }
  });
}

TEST_P(EveryAnswer, OfReduceIsVerifiedAsEquivalentToTheFileThatItWrote) {
  check(50, {{"verified", 0.6}, {"smaller", 0.2}}, [&](Tally& tally) {
    const auto [name, model] =
        saved("model", over(alphabet(), case_for(GetParam(), most_states).model));
    const Options options = some_options(GetParam(), model);
    const std::string output = one_in(3) ? "result.json" : "result" + name.substr(name.find('.'));
    const Arguments command = Arguments{"reduce", name, "-o", output} + flags_of(options) +
                              Arguments(one_in(3) ? 1 : 0, "--quotient");
    const auto [run, check] = certified_run(folder_, command);
    RC_LOG() << run << check;
    if (!testing::unless_refused([&] { return testing::by_definition(model, options); })) {
      RC_ASSERT(run.exit_code == 2);
    } else if (has_marks_and_internal_moves(model, options)) {
      RC_ASSERT(run.exit_code == 3);
    } else if (run.err.find("format cannot hold") == std::string::npos) {
      const Model result = read_model(folder_ / output);
      RC_ASSERT(run.exit_code == 0);
      RC_ASSERT(says(check, true));
      RC_ASSERT(verdict_by_definition(model, result, options, true) == std::optional(true));
      tally.count_if(true, "verified");
      tally.count_if(result.state_count() < model.state_count(), "smaller");
    }
  });
}

INSTANTIATE_TEST_SUITE_P(, EveryAnswer, ::testing::ValuesIn(certified_relations),
                         [](const auto& each) { return word_for(each.param); });

}  // namespace
}  // namespace simrel::properties
