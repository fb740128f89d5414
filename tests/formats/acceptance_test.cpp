// Acceptance conditions and starting states, in every format.
#include "reading.hpp"

namespace simrel::testing {
namespace {

using Kind = AcceptanceCondition::Kind;

constexpr Format json = Format::json;

std::string hoa_accepting(const std::string& acceptance, const std::string& body = "State: 0") {
  return "HOA: v1 Start: 0 AP: 1 \"p\"\nAcceptance: " + acceptance + "\n--BODY--\n" + body +
         "\n--END--\n";
}

std::string json_with(const std::string& members) {
  return "{\"states\": 1, \"transitions\": [[0, 0]],\n" + members + "}";
}

Model rabin() {
  return read(hoa, hoa_accepting("3 Fin(0) & Inf(!2)", "State: 0 {2 0} [0] 0 {1} [0] 0"));
}

TEST(Condition, ConjunctionBindsMoreTightlyThanDisjunction) {
  const AcceptanceCondition both{.operands = {{Kind::fin, 1}, {Kind::inf, 2, true}}};
  EXPECT_EQ(read(hoa, hoa_accepting("3 Inf(0) | Fin(1) & Inf(!2) | (f)")).condition(),
            (AcceptanceCondition{.kind = Kind::any_of,
                                 .operands = {{Kind::inf, 0}, both, {Kind::any_of}}}));
}

TEST(Condition, OnlyInfOfTheOnlySetIsBuchi) {
  EXPECT_EQ(read(hoa, hoa_accepting("1 ((Inf(0)))")).parts().acceptance, Acceptance::buchi);
  EXPECT_EQ(read(hoa, hoa_accepting("0 t")).parts().acceptance, Acceptance::none);
  for (const char* other : {"2 Inf(0)", "1 Inf(!0)", "1 Fin(0)", "1 t", "0 f"}) {
    EXPECT_EQ(read(hoa, hoa_accepting(other)).parts().acceptance, Acceptance::general) << other;
  }
}

TEST(Condition, MarksStayWhereTheFileHasThem) {
  const Model model = rabin();
  EXPECT_EQ(model.acceptance_sets(), 3U);
  EXPECT_EQ(model.marks(State{0}), Marks::of(0) | Marks::of(2));
  EXPECT_EQ(model.parts().transition_marks, (std::vector{Marks::of(1), Marks{}}));
  EXPECT_EQ(read(hoa, hoa_accepting("64 Inf(63)", "State: 0 {63}")).marks(State{0}), Marks::of(63));
  EXPECT_TRUE(mentions(to_text(model, hoa),
                       "Acceptance: 3 Fin(0) & Inf(!2)\nproperties: trans-labels explicit-labels\n"
                       "--BODY--\nState: 0 {0 2}\n[0] 0\n[0] 0 {1}\n"));
}

TEST(Condition, OnlyTheFormulasOfTheSpecificationHaveAName) {
  for (const auto& [acceptance, name] : std::vector<std::pair<std::string, std::string>>{
           {"0 t", "all"},
           {"0 f", "none"},
           {"1 Fin(0)", "co-Buchi"},
           {"3 Inf(0)&Inf(1)&Inf(2)", "generalized-Buchi 3"},
           {"2 Fin(0)|Fin(1)", "generalized-co-Buchi 2"},
           {"4 (Fin(0)&Inf(1))|(Fin(2)&Inf(3))", "Rabin 2"},
           {"4 (Fin(0)|Inf(1))&(Fin(2)|Inf(3))", "Streett 2"},
           {"3 Inf(0)|(Fin(1)&Inf(2))", "parity min even 3"},
           {"4 Inf(3)|(Fin(2)&(Inf(1)|Fin(0)))", "parity max odd 4"}}) {
    EXPECT_TRUE(
        mentions(to_text(read(hoa, hoa_accepting(acceptance)), hoa), "acc-name: " + name + '\n'));
  }
  for (const char* other : {"2 Inf(1)&Inf(0)", "2 Inf(0)", "1 t", "3 Fin(0)&Inf(1)"}) {
    EXPECT_FALSE(mentions(to_text(read(hoa, hoa_accepting(other)), hoa), "acc-name")) << other;
  }
}

TEST(Condition, MalformedOnesAreNamed) {
  EXPECT_TRUE(refused(hoa, hoa_accepting("1 Inf(1)"), 2, "the set '1', but there are 1"));
  EXPECT_TRUE(refused(hoa, hoa_accepting("11 Inf(1 0)"), 2, "expected ')'"));
  EXPECT_TRUE(refused(hoa, hoa_accepting("1 !Inf(0)"), 2, "expected 'Inf'"));
  EXPECT_TRUE(refused(hoa, hoa_accepting("1 Inf(0) Fin(0)"), 2, "expected '&' or '|'"));
  EXPECT_TRUE(refused(hoa, hoa_accepting("1 (Inf(0)"), 2, "its end"));
  EXPECT_TRUE(refused(hoa, hoa_accepting("1"), 2, "its end"));
}

TEST(Condition, SetsAndNestingHaveLimits) {
  EXPECT_TRUE(
      past_limit(hoa, hoa_accepting("65 t"), "file:2: there are more than 64 acceptance sets"));
  EXPECT_TRUE(
      past_limit(hoa, hoa_accepting("0 " + std::string(100'000, '(')), "nested more than 200"));
  EXPECT_TRUE(past_limit(json, json_with(R"("acceptance_sets": 65)"), "64 acceptance sets"));
  EXPECT_TRUE(past_limit(json, json_with(R"("state_marks": [[64]])"), "64 acceptance sets"));
}

TEST(Condition, JsonHoldsIt) {
  EXPECT_EQ(through(json, rabin()), rabin());
  const Model model =
      read(json, json_with(R"-("transition_marks": [[2]], "condition": "Fin(1)")-"));
  EXPECT_EQ(model.acceptance_sets(), 3U);
  EXPECT_EQ(model.condition(), (AcceptanceCondition{Kind::fin, 1}));
  EXPECT_EQ(model.transition_marks(0), Marks::of(2));
}

TEST(Condition, BothFinAndInfTakeTheComplementOfASet) {
  const auto condition = [](const std::string& text) {
    return read(json, json_with(R"("condition": ")" + text + '"')).condition();
  };
  EXPECT_EQ(condition("Fin(!1)"), (AcceptanceCondition{Kind::fin, 1, true}));
  EXPECT_EQ(condition("Inf(!1)"), (AcceptanceCondition{Kind::inf, 1, true}));
}

TEST(Condition, JsonKeysThatContradictEachOtherAreRefused) {
  for (const auto& [members, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"("acceptance": "general")", "need a \"condition\""},
           {R"("state_marks": [[0]])", "need a \"condition\""},
           {R"("condition": "t", "acceptance": "buchi")", "\"general\""},
           {R"("condition": "t", "accepting": [0])", "not accepting ones"},
           {R"("condition": "t", "accepting_transitions": [0])", "not accepting ones"},
           {R"("condition": "t", "state_marks": [[], []])", "2 entries for 1 states"},
           {R"("condition": "t", "acceptance_sets": 1, "state_marks": [[1]])",
            "no acceptance set 1"},
           {R"-("condition": "Inf(1)", "acceptance_sets": 1)-", "the set '1'"},
           {R"("condition": "t", "state_marks": [0])", "a list of sets"}}) {
    EXPECT_TRUE(refused(json, json_with(members), 2, cause)) << members;
  }
}

TEST(Condition, DotShowsItWithTheMarks) {
  const std::string picture = to_text(rabin(), Format::dot);
  EXPECT_TRUE(mentions(picture, "label=\"Fin(0) &amp; Inf(!2)\";"));
  EXPECT_TRUE(mentions(picture, R"(0 [label="0\nin 0, 2"])"));
  EXPECT_TRUE(mentions(picture, R"(0 -> 0 [label="p\nin 1"])"));
}

TEST(Condition, EveryOtherFormatListsItAsALoss) {
  for (const Format format :
       {Format::aut, Format::fsm, Format::ba, Format::mata, Format::vtf, Format::timbuk}) {
    EXPECT_TRUE(mentions(lost(rabin(), format), "general acceptance condition"));
  }
}

TEST(Start, AFileWithoutOneIsAnAutomatonWithNoRun) {
  const Model model =
      read(hoa, "HOA: v1 AP: 1 \"p\" Acceptance: 0 t --BODY-- State: [0] 0 0 --END--");
  EXPECT_EQ(model.parts().acceptance, Acceptance::general);
  EXPECT_EQ(atoms(model, 0), Strings{"p"});
  EXPECT_EQ(through(hoa, model), model);
}

TEST(Start, AModelThatStartsEverywhereIsWrittenWithEveryStateInitial) {
  const Model model = ModelBuilder(2).add_transition(State{1}, "a", State{0}).build();
  EXPECT_EQ(initial(through(hoa, model, true)), "0 1");
  for (const Format format : {Format::mata, Format::vtf, Format::timbuk}) {
    EXPECT_EQ(initial(through(format, model, true)), "q0 q1");
  }
  EXPECT_EQ(to_text(model, Format::ba, true),
            "[initial state]\na,[initial state]->0\na,1->0\n[initial state]\n0\n1\n");
}

}  // namespace
}  // namespace simrel::testing
