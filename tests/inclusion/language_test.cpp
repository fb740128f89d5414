// simrel compare --language, as a program and as a call.
#include <gmock/gmock.h>

#include <sstream>

#include "languages/inclusion/inclusion.hpp"
#include "languages/inclusion/replay.hpp"
#include "simrel/io.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;

class Languages : public ::testing::Test {
 protected:
  static Outcome ask(const std::string& first, const std::string& second,
                     std::vector<std::string> options = {}) {
    options.insert(options.begin(), {"compare", first, second, "--language"});
    return run_simrel(options);
  }

  std::string file(const std::string& extension, const std::string& text) {
    return folder.write("m" + std::to_string(++files) + extension, text);
  }

  std::string hoa(const std::string& acceptance, const std::string& body,
                  const std::string& propositions = "1 \"p\"") {
    return file(".hoa", "HOA: v1 Start: 0 AP: " + propositions + " Acceptance: " + acceptance +
                            " --BODY-- " + body + " --END--\n");
  }

  TempFolder folder;
  int files = 0;
  std::string late = source_file("examples/lets_you_choose.aut");
  std::string early = source_file("examples/chooses_for_you.aut");
  std::string always_again =
      file(".ba", "[0]\nb,[0]->[0]\na,[0]->[1]\na,[1]->[1]\nb,[1]->[0]\n[1]\n");
  std::string in_the_end =
      file(".ba", "[0]\na,[0]->[0]\nb,[0]->[0]\na,[0]->[1]\na,[1]->[1]\n[1]\n");
  std::string ends_in_a =
      file(".mata", "@NFA-explicit\n%Initial p\n%Final q\np a p\np b p\np a q\n");
};

TEST_F(Languages, MayBeEqualWhereSimulationFails) {
  EXPECT_EQ(run_simrel({"compare", late, early}).exit_code, 1);
  const Outcome outcome = ask(late, early, {"--equivalence"});
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_EQ(outcome.out, "true\n");
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(ask(late, early, {"--json"}).out, "{\"holds\": true}\n");
}

TEST_F(Languages, DifferByAShortestWord) {
  const std::string tea = file(".aut", "des (0,2,3)\n(0,coin,1)\n(1,tea,2)\n");
  const Outcome outcome = ask(late, tea);
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_EQ(outcome.out,
            "false\nThis is a word of " + late + ", and not of " + tea + ":\ncoin coffee\n");
  EXPECT_EQ(ask(tea, late, {"--equivalence", "--json"}).out,
            R"({"holds": false, "not_included": "second", "word": ["coin", "coffee"]})"
            "\n");
}

TEST_F(Languages, OfBuchiAutomataDifferByALasso) {
  EXPECT_EQ(ask(in_the_end, always_again).out, "true\n");
  EXPECT_THAT(ask(always_again, in_the_end).out, EndsWith(":\ncycle{a b}\n"));
  EXPECT_EQ(ask(always_again, in_the_end, {"--json"}).out,
            R"({"holds": false, "not_included": "first", "word": [], "cycle": ["a", "b"]})"
            "\n");
}

TEST_F(Languages, OfFiniteAndOfInfiniteWordsAreComparedOnlyWithFinite) {
  const Outcome outcome = ask(ends_in_a, always_again);
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err, HasSubstr("--finite"));
  EXPECT_EQ(ask(ends_in_a, always_again, {"--finite", "--equivalence"}).out, "true\n");
  EXPECT_EQ(ask(always_again, in_the_end, {"--finite"}).out, "true\n");
  const Outcome marked =
      ask(hoa("1 Inf(0)", "State: 0 [0] 0 {0}"), hoa("0 t", "State: 0"), {"--finite"});
  EXPECT_EQ(marked.exit_code, 2);
  EXPECT_THAT(marked.err, HasSubstr("no finite words"));
}

TEST_F(Languages, HaveTheEmptyWordAndNoLetterForEpsilon) {
  const std::string only_empty = file(".mata", "@NFA-explicit\n%Initial p\n%Final q\np () q\n");
  EXPECT_THAT(ask(only_empty, ends_in_a).out, HasSubstr("The empty word is a word of"));
  EXPECT_THAT(ask(only_empty, ends_in_a, {"--json"}).out, HasSubstr(R"("word": []})"));
  EXPECT_EQ(ask(only_empty, late).out, "true\n");
}

TEST_F(Languages, LeaveOutInternalMovesOnlyUnderWeak) {
  const std::string slow = file(".aut", "des (0,3,4)\n(0,coin,1)\n(1,heat,2)\n(2,tea,3)\n");
  EXPECT_EQ(ask(slow, late, {"--tau", "heat", "--relation", "weak"}).out, "true\n");
  const Outcome outcome = ask(slow, late, {"--tau", "heat"});
  EXPECT_THAT(outcome.out, EndsWith("\ncoin tau\n"));
  EXPECT_THAT(outcome.err, HasSubstr("--relation weak"));
  const std::string with_i = file(".aut", "des (0,2,3)\n(0,i,1)\n(1,coin,2)\n");
  EXPECT_THAT(ask(with_i, late, {"--relation", "weak"}).err,
              HasSubstr("with --tau i the answer is true"));
}

TEST_F(Languages, OfKripkeStructuresHaveTheAtomsOfEachState) {
  const auto ring = [&](const std::string& labels) {
    return file(".json", R"({"states": 2, "initial": [0], "transitions": [[0, 1], [1, 0]],
                             "labels": )" +
                             labels + "}");
  };
  const std::string both = ring(R"([["p"], ["p", "q"]])");
  const std::string one = ring(R"([["p"], ["p"]])");
  const Outcome outcome = ask(both, one);
  EXPECT_THAT(outcome.out, EndsWith("\n{p} {p q}\n"));
  EXPECT_THAT(outcome.err, HasSubstr("--shared-atoms"));
  EXPECT_THAT(ask(both, one, {"--json"}).out,
              EndsWith(R"("word": [""], "start_atoms": ["p"], "word_atoms": [["p", "q"]]})"
                       "\n"));
  EXPECT_THAT(ask(ring(R"([[], ["p"]])"), one).out, EndsWith("\n{}\n"));
  EXPECT_EQ(ask(both, one, {"--shared-atoms"}).out, "true\n");
}

TEST_F(Languages, WithGuardsDifferByValuations) {
  const std::string two = "2 \"p\" \"q r\"";
  const std::string both_again =
      hoa("2 Inf(0) & Inf(1)", "State: 0 [0] 0 {0} [1] 0 {1} [t] 0", two);
  const std::string p_again = hoa("1 Inf(0)", "State: 0 [0] 1 [!0] 0 State: 1 {0} [0] 1 [!0] 0");
  EXPECT_EQ(ask(both_again, p_again).out, "true\n");
  EXPECT_THAT(ask(p_again, both_again, {"--json"}).out, HasSubstr(R"("cycle": ["p & !\"q r\""])"));
  EXPECT_EQ(ask(hoa("0 t", "State: 0 [0] 0"), p_again).out, "true\n");
  EXPECT_THAT(ask(hoa("0 t", "State: 0 [t] 0"), p_again).out, EndsWith("\ncycle{!p}\n"));
  // The one run has an end, so there is no infinite word.
  EXPECT_EQ(ask(hoa("0 t", "State: 0 [0] 1 State: 1"), hoa("0 t", "State: 0")).out, "true\n");
  EXPECT_EQ(ask(hoa("0 f", "State: 0 [t] 0"), p_again).out, "true\n");
  EXPECT_EQ(ask(p_again, hoa("0 f", "State: 0 [t] 0")).exit_code, 1);
}

TEST_F(Languages, UnderOtherConditionsAreRefusedByName) {
  const std::string co_buchi = hoa("1 Fin(0)", "State: 0 [0] 0 {0}");
  const Outcome outcome = ask(hoa("0 t", "State: 0 [t] 0"), co_buchi);
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err,
              HasSubstr(co_buchi + " has the acceptance condition 'Fin(0)' (co-Buchi)"));
  const Model either = read_model(hoa("2 Inf(0) | Inf(1)", "State: 0 [0] 0 {0}"));
  EXPECT_THROW((void)compare_languages(either, either), UsageError);
}

TEST_F(Languages, TakeNoOptionsThatAreAboutSimulation) {
  for (const std::vector<std::string>& options :
       std::vector<std::vector<std::string>>{{"--no-formula"},
                                             {"--mcf", folder / "f.mcf"},
                                             {"--witness", folder / "w.json"},
                                             {"--relation", "ready"},
                                             {"--relation", "fair"},
                                             {"--to-kripke"}}) {
    const Outcome outcome = ask(late, early, options);
    EXPECT_EQ(outcome.exit_code, 2) << outcome;
    EXPECT_THAT(outcome.err, HasSubstr(options.front()));
    EXPECT_EQ(outcome.out, "");
  }
  EXPECT_EQ(run_simrel({"compare", late, early, "--finite"}).exit_code, 2);
  EXPECT_THROW((void)compare_languages({}, {}, {.relation = Relation::branching}), UsageError);
}

TEST_F(Languages, AreSuggestedWhenAutomataAreNotSimulated) {
  EXPECT_THAT(run_simrel({"compare", always_again, in_the_end}).err,
              EndsWith("may still be included in the second. Ask with --language\n"));
  EXPECT_THAT(run_simrel({"compare", always_again, ends_in_a}).err,
              EndsWith("Ask with --language --finite\n"));
  EXPECT_EQ(run_simrel({"compare", late, early}).err, "");
  EXPECT_EQ(run_simrel({"compare", ends_in_a, always_again}).err, "");
  const Outcome refused = run_simrel(
      {"compare", hoa("1 Fin(0)", "State: 0 [t] 0"), hoa("1 Fin(0)", "State: 0 [0] 0 {0}")});
  EXPECT_EQ(refused.exit_code, 1);
  EXPECT_THAT(refused.err, Not(HasSubstr("--language")));
}

TEST(Words, KeepNamesAsText) {
  const Word word{.prefix = {{"a b"}, {"cycle{x}"}, {""}}, .cycle = {{"\x1B[2J"}}};
  EXPECT_EQ(to_text(word), R"("a b" "cycle{x}" "" cycle{"\u001b[2J"})");
}

TEST(Words, AreCutDownToWhatMatters) {
  const auto letters = [](std::string_view text) {
    std::vector<Word::Letter> result;
    for (const char letter : text) result.push_back({std::string(1, letter)});
    return result;
  };
  Meter meter;
  const Word word{{}, letters("ccxbca"), letters("bcabca")};
  const auto is_the_same = [](const Word& other) { return to_text(other) == "c c x cycle{b c a}"; };
  EXPECT_TRUE(is_the_same(inclusion::shortened(word, is_the_same, meter)));
  const auto has_x_and_a = [](const Word& other) {
    return std::ranges::count(other.prefix, "x", &Word::Letter::action) > 0 &&
           std::ranges::count(other.cycle, "a", &Word::Letter::action) > 0;
  };
  EXPECT_EQ(to_text(inclusion::shortened(word, has_x_and_a, meter)), "x cycle{a}");
}

// Accepts a word over a and b unless its length is a positive multiple of all the primes up to 43.
// So a counterexample to "it accepts all" is longer than any search will get, from either end.
Model nearly_everything() {
  ModelBuilder builder(1);
  builder.add_initial(State{0}).add_accepting(State{0});
  for (const int prime : {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43}) {
    const State start = builder.add_state();
    builder.add_initial(start);
    State last = start;
    for (int step = 1; step <= prime; ++step) {
      const State next = step < prime ? builder.add_state() : start;
      builder.add_transition(last, "a", next).add_transition(last, "b", next);
      if (next != start) builder.add_accepting(next);
      last = next;
    }
  }
  return builder.build();
}

Model everything() {
  return ModelBuilder(1)
      .add_initial(State{})
      .add_transition(State{}, "a", State{})
      .add_transition(State{}, "b", State{})
      .build();
}

TEST_F(Languages, ThatAreTooHardEndWithExitCode3AndNoAnswer) {
  write_model(everything(), folder / "all.json");
  write_model(nearly_everything(), folder / "nearly.json");
  for (const std::string limit : {"--time-limit=0.2", "--memory-limit=12M"}) {
    const Outcome outcome = ask(folder / "all.json", folder / "nearly.json", {limit});
    EXPECT_EQ(outcome.exit_code, 3) << outcome;
    EXPECT_EQ(outcome.out, "");
  }
}

TEST(AHardComparison, ReportsItsProgressAndCanBeStopped) {
  EXPECT_THROW((void)compare_languages(everything(), nearly_everything(), {.max_work = 3'000'000}),
               LimitError);
  std::stop_source source;
  const auto on_progress = [&](const Progress& progress) {
    if (progress.blocks > 10'000) source.request_stop();
  };
  EXPECT_THROW((void)compare_languages(everything(), nearly_everything(),
                                       {.monitor = {on_progress, source.get_token()}}),
               Cancelled);
}

TEST(AHardComparison, DoesNotHideAnEasyNoInTheOtherDirection) {
  ModelParts more = nearly_everything().parts();
  more.actions.emplace_back("c");
  more.transitions.push_back({State{}, Action{2}, State{}});
  const LanguageComparison result =
      compare_languages(everything(), Model(more), {.equivalence = true, .max_work = 3'000'000});
  ASSERT_FALSE(result.holds);
  EXPECT_TRUE(result.counterexample->is_of_second);
  EXPECT_EQ(to_text(result.counterexample->word), "c");
}

// Beyond what signatures tell exactly, and what the witness can follow.
TEST(ALargeAutomaton, HasTheWordsOfItselfWithAChoiceMadeEarly) {
  ModelBuilder late;
  ModelBuilder early;
  const std::uint32_t length = 700;
  for (std::uint32_t state = 0; state < length; ++state) {
    late.add_state();
    early.add_state();
    early.add_state();
  }
  for (std::uint32_t state = 0; state < length; ++state) {
    const std::uint32_t next = (state + 1) % length;
    for (const std::uint32_t choice : {0U, 1U}) {
      const std::string action = (choice == 0 ? "a" : "b") + std::string(state == 0 ? "!" : "");
      late.add_transition(State{state}, action, State{next});
      early.add_transition(State{2 * state + choice}, action, State{2 * next});
      early.add_transition(State{2 * state + choice}, action, State{2 * next + 1});
    }
  }
  late.add_initial(State{0}).add_accepting(State{9}).set_acceptance(Acceptance::buchi);
  early.add_initial(State{0}).add_initial(State{1}).add_accepting(State{6});
  early.set_acceptance(Acceptance::buchi);
  const LanguageComparison half = compare_languages(late.build(), early.build());
  ASSERT_FALSE(half.holds);
  EXPECT_EQ(half.counterexample->word.cycle.size(), length);
  EXPECT_TRUE(compare_languages(late.build(), early.add_accepting(State{7}).build()).holds);
}

TEST(TheCorpus, HasTheInclusionsThatPeersFind) {
  const std::optional<std::string> table = corpus_file("../cases/inclusions.tsv");
  if (!table || !exists(*table)) GTEST_SKIP() << "there is no corpus";
  std::istringstream rows(read_file(*table));
  std::string rest;
  std::getline(rows, rest);
  int count = 0;
  for (std::string first, second, verdict; rows >> first >> second >> verdict; ++count) {
    std::getline(rows, rest);
    const LanguageComparison result =
        compare_languages(read_model(*corpus_file("../" + first)),
                          read_model(*corpus_file("../" + second)), {.max_work = 200'000'000});
    EXPECT_EQ(result.holds ? "true" : "false", verdict) << first;
  }
  EXPECT_GE(count, 15);
}

}  // namespace
}  // namespace simrel::testing
