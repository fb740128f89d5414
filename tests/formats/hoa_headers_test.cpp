// HOA's headers: those that change the meaning, and those that writing and reducing must keep.
#include "reading.hpp"
#include "simrel/reduce.hpp"
#include "simrel/transform.hpp"
#include "support/files.hpp"

namespace simrel::testing {
namespace {

std::string with_headers(const std::string& headers, const std::string& body = "State: 0 [0] 0") {
  return "HOA: v1 Start: 0 AP: 2 \"p\" \"q\" Acceptance: 0 t\n" + headers + " --BODY-- " + body +
         " --END--";
}

std::string warnings_of_writing(const Model& model, Format format) {
  std::string all;
  const auto hear = [&](const std::string& message) { all += message + '\n'; };
  const TempFolder folder;
  write_model(model, folder / "model", {.format = format, .on_warning = hear});
  return all;
}

std::vector<Reduction> reductions_of(const Model& model) {
  std::vector<Reduction> all{reduce_language(model), reduce_language(model, {.lookahead = 4})};
  for (const Relation relation :
       {Relation::strong, Relation::ready, Relation::backward, Relation::weak, Relation::branching,
        Relation::coupled, Relation::bisimulation, Relation::delayed}) {
    all.push_back(reduce(model, {relation}));
    all.push_back(quotient(model, {relation}));
  }
  return all;
}

TEST(HoaHeaders, AnAlphabetAndAnUnknownHeaderWithACapitalAreRefused) {
  EXPECT_TRUE(refused(hoa, "HOA: v1.1\nAlphabet: 2 \"a\" \"b\" Acceptance: 0 t --BODY-- --END--", 2,
                      "'Alphabet:'"));
  EXPECT_TRUE(refused(hoa, with_headers("Fair: 1"), 2, "header 'Fair:'"));
  EXPECT_EQ(warnings(hoa, with_headers(R"(Tool: "x" "1" spot.hint: 1 t "State:")")), "");
}

TEST(HoaHeaders, StartInLowerCaseIsAmbiguousUnlessTheWholeFileIs) {
  EXPECT_TRUE(refused(hoa, with_headers("start: 1"), 2, "write 'Start:'"));
  EXPECT_EQ(initial(read(hoa, "hoa: v1 start: 1 acceptance: 0 t --body-- --end--")), "1");
}

TEST(HoaHeaders, ADividerInsideAnIdentifierDividesNothing) {
  for (const std::string word : {"bar--ABORT--", "bar--END--", "_1--ABORT--", "t--BODY--"}) {
    const std::string text = with_headers("foo: " + word);
    EXPECT_EQ(read(hoa, text).parts().headers, Strings{"foo: " + word});
    EXPECT_EQ(warnings(hoa, text), "");
  }
  EXPECT_EQ(moves(read(hoa, with_headers("Alias: @1--END-- 0", "State: 0 [@1--END--] 0"))),
            "0 <p> 0");
  const std::string tight =
      "HOA: v1 States: 2--ABORT--HOA: v1 Acceptance: 0 t States: 1--BODY----END--";
  EXPECT_EQ(read(hoa, tight).state_count(), 1U);
}

TEST(HoaHeaders, APropositionThatIsNeverTrueSurvivesConversionAndReduction) {
  const Model model = read(hoa, with_headers("", "State: [!0&1] 0 1 State: [!0&1] 1 0"));
  EXPECT_EQ(through(hoa, through(Format::json, model)), model);
  for (const Reduction& small : reductions_of(model)) {
    EXPECT_TRUE(mentions(to_text(small.model, hoa), "AP: 2 \"p\" \"q\"\n"));
    EXPECT_TRUE(mentions(to_text(small.model, hoa), "State: [!0&1] 0\n"));
  }
  EXPECT_TRUE(mentions(warnings_of_writing(model, Format::fsm), "'AP:'"));
  EXPECT_EQ(keep_atoms(model, {"q"}).parts().state_propositions, Strings{"q"});
}

TEST(HoaHeaders, WritingFiniteTracesAsInfiniteWordsGetsAWarningIfSomeAreLost) {
  ModelBuilder builder(2);
  builder.add_transition(State{0}, State{1});
  EXPECT_TRUE(mentions(warnings_of_writing(builder.build(), hoa), "without successors"));
  EXPECT_EQ(warnings_of_writing(builder.add_transition(State{1}, State{1}).build(), hoa), "");
}

TEST(HoaHeaders, AGameKeepsItsPlayersApartAndItsControllablePropositions) {
  for (const std::string body :
       {"State: 0 [t] 1 State: 1 [t] 2 State: 2 [t] 3 State: 3 [t] 0",
        "State: [0&1] 0 1 State: [0&1] 1 2 State: [0&1] 2 3 State: [0&1] 3 0"}) {
    const Model game =
        read(hoa, with_headers("Start: 2 controllable-AP: 1 spot-state-player: 0 1 0 1", body));
    EXPECT_EQ(game.parts().controllable, Strings{"q"});
    EXPECT_EQ(through(hoa, through(Format::json, game)), game);
    EXPECT_EQ(simulation_preorder(game).class_count(), 1U);
    for (const Reduction& small : reductions_of(game)) {
      EXPECT_EQ(atoms_of(small.model), atoms_of(game));
      EXPECT_TRUE(
          mentions(to_text(small.model, hoa), "controllable-AP: 1\nspot-state-player: 0 1\n"));
    }
  }
}

TEST(HoaHeaders, AGameWithMarksOnItsEdgesHasAPreorderAndADerivedProblem) {
  const Model game = read(hoa, R"(HOA: v1 Start: 0 AP: 1 "p" Acceptance: 1 Inf(0) controllable-AP: 0
      spot-state-player: 0 1 --BODY-- State: 0 [t] 1 {0} [t] 0 State: 1 [t] 0 {0} [t] 1 --END--)");
  EXPECT_EQ(simulation_preorder(game).class_count(), 1U);
  EXPECT_FALSE(strong_problem(game, {}).model.parts().controllable);
  EXPECT_EQ(reduce(game).model.parts().players, (std::vector{false, true}));
}

TEST(HoaHeaders, AFormatWithoutGamesSaysWhatItLeavesOut) {
  const Model game =
      read(hoa, with_headers("controllable-AP: spot-state-player: 1", "State: [0&1] 0 0"));
  const std::string said = warnings_of_writing(game, Format::fsm);
  EXPECT_TRUE(mentions(said, "'controllable-AP:'"));
  EXPECT_TRUE(mentions(said, "'spot-state-player:'"));
  EXPECT_EQ(warnings_of_writing(game, hoa) + warnings_of_writing(game, Format::json), "");
}

TEST(HoaHeaders, EachIsKeptWhileItHolds) {
  const Model model = read(hoa, with_headers(R"(name: "Gp" tool: "x" properties: implicit-labels
      deterministic !complete stutter-invariant spot.highlight.states: 0 1 spot.highlight.edges: 1 1)"));
  const std::string converted = to_text(through(Format::json, model), hoa);
  EXPECT_TRUE(converted.starts_with("HOA: v1.1\n"));
  EXPECT_TRUE(mentions(converted,
                       "properties: trans-labels explicit-labels state-acc deterministic "
                       "stutter-invariant\nname: \"Gp\"\nspot.highlight.states: 0 1\n--BODY--"));
  EXPECT_TRUE(mentions(warnings_of_writing(model, hoa), "'spot.highlight.edges:' is left out"));

  const Reduction small = reduce(model);
  EXPECT_EQ(small.model.parts().headers,
            (Strings{"name: \"Gp\"", "properties: stutter-invariant"}));
  ASSERT_EQ(small.notes.size(), 2U);
  EXPECT_TRUE(mentions(small.notes.front(), "'spot.highlight.states:' was left out"));
}

TEST(HoaHeaders, MalformedGamesAreNamed) {
  EXPECT_TRUE(refused(hoa, with_headers("controllable-AP: 2"), 2, "no proposition 2"));
  EXPECT_TRUE(refused(hoa, with_headers("spot-state-player: 0 1"), 2, "2 values for 1 states"));
  EXPECT_TRUE(refused(hoa, with_headers("spot-state-player: 2"), 2, "the player 0 or 1"));
}

TEST(HoaHeaders, JsonRefusesDeclarationsThatDoNotFitTheModel) {
  const auto is_refused = [](const std::string& members, std::string_view cause) {
    return refused(Format::json, "{\"states\": 1, \"transitions\": [[0, 0]],\n" + members + "}", 2,
                   cause);
  };
  EXPECT_TRUE(is_refused(R"("labels": [["p"]], "state_propositions": ["q"])", "every atom"));
  EXPECT_TRUE(is_refused(R"("controllable": ["q"])", "not among the propositions"));
  EXPECT_TRUE(is_refused(R"("players": [0, 1])", "2 entries for 1 states"));
  EXPECT_TRUE(is_refused(R"("players": [2])", "0 or 1"));
  EXPECT_TRUE(is_refused(R"("headers": ["name: \"x\" Start: 1"])", "HOA headers"));
}

}  // namespace
}  // namespace simrel::testing
