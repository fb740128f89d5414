#include "reading.hpp"

namespace simrel::testing {
namespace {

constexpr Format mata = Format::mata;

std::string final_states(const std::string& keys) {
  return accepting(read(mata, "@NFA-explicit\n" + keys + "\nq0 a q1\nq1 a q2\n"));
}

TEST(Mata, KeysAccumulateWhereverTheyStand) {
  const Model model = read(mata,
                           "# first\n@NFA\n%Initial p\n%Final q\np a q\n%Final r # last\n"
                           "%Initial q\n%States s\n");
  EXPECT_EQ(model.state_count(), 4U);
  EXPECT_EQ(initial(model), "p q");
  EXPECT_EQ(accepting(model), "q r");
  EXPECT_EQ(model.parts().acceptance, Acceptance::finite_words);
}

TEST(Mata, InitialAndFinalMayBeEmptyOrAbsent) {
  EXPECT_EQ(final_states("%Initial\n%Final"), "");
  EXPECT_EQ(initial(read(mata, "@NFA\np a q\n")), "");
}

TEST(Mata, KnownKeysPassQuietlyAndOthersWithAWarning) {
  EXPECT_EQ(warnings(mata, "@NFA\n%Name n\n%Alphabet a:1 x:0\n%Alphabet-auto\n%Symbol-Vars 5\n"),
            "");
  EXPECT_TRUE(mentions(warnings(mata, "@NFA\n%Finale q\n"), "file:2: the unknown key '%Finale'"));
}

TEST(Mata, SymbolsAreNamesNotNumbers) {
  EXPECT_EQ(read(mata, "@NFA\np 00010 q\np 10 q\np & q\n").parts().actions,
            (Strings{"00010", "10", "&"}));
}

TEST(Mata, NamesWithTheSameLastEightCharactersAreDistinct) {
  EXPECT_EQ(moves(read(mata, "@NFA\n12345678 a p12345678\nq12345678 a 12345678\n")),
            "12345678 <a> p12345678; q12345678 <a> 12345678");
}

TEST(Mata, QuotesProtectBlanksOperatorsAndComments) {
  const Model model = read(
      mata, "@NFA\n%Final \"(1, 28)\"\n\"(1, 28)\" \"a #\\\"\\\\\" \"%x\" # c\n\"p\" \"\" p\n");
  EXPECT_EQ(moves(model), "(1, 28) <a #\"\\> %x; p <> p");
  EXPECT_EQ(accepting(model), "(1, 28)");
}

TEST(Mata, ABackslashContinuesALine) {
  EXPECT_EQ(final_states("%Final q0 \\\n\n q1\\\nq2"), "q0 q1 q2");
  EXPECT_TRUE(refused(mata, "@NFA\np \\\n a q\n\np a\n", 5, "'from symbol to'"));
}

TEST(Mata, NegatedFinalStatesMeanAllTheOthers) {
  EXPECT_EQ(final_states("%Final !q0 & !q1"), "q2");
  EXPECT_EQ(final_states("%Final (!q1)"), "q0 q2");
  EXPECT_EQ(final_states("%Final !q0&!q1\n%Final q0"), "q0 q2");
  EXPECT_EQ(final_states("%Final q1 & !q0"), "q1");
  EXPECT_EQ(final_states("%Final q1 & !q1"), "");
  EXPECT_EQ(final_states("%Final q0 | (q1|q2)"), "q0 q1 q2");
}

TEST(Mata, TheNameOfAStateMayHoldABarWhereThereAreNoGuards) {
  for (const std::string type : {"@NFA", "@NFA-explicit"}) {
    const Model model = read(mata, type + "\n%Initial p|q\n%Final r\np|q a r\n");
    EXPECT_EQ(model.state_count(), 2U);
    EXPECT_EQ(initial(model), "p|q");
    EXPECT_EQ(moves(model), "p|q <a> r");
    EXPECT_EQ(moves(through(Format::vtf, model)), moves(model));
    EXPECT_EQ(initial(through(mata, model)), "p|q");
  }
  EXPECT_EQ(accepting(read(mata, "@NFA\n%Final |0> r s|t\nr a |0>\n")), "r s|t |0>");
  EXPECT_EQ(accepting(read(mata, "@NFA\n%Final p|q\n%States p q p|q\n")), "p|q");
}

TEST(Mata, ABarBetweenStatesIsStillADisjunction) {
  EXPECT_EQ(final_states("%Final q0|q2"), "q0 q2");
  EXPECT_EQ(accepting(read(mata, "@NFA\n%Final p | q\np|q a p\n")), "p q");
  EXPECT_EQ(accepting(read(mata, "@NFA\n%Final \\true\n%Initial p|q\n")), "p q");
  EXPECT_TRUE(refused(mata, "@NFA\n%Final p||\np a q\n", 2, ""));
}

TEST(Mata, TwoNamesAreNotCutIntoThree) {
  for (const std::string line : {"p|q r", "p a|q", "p(1) q", "p!a q"}) {
    EXPECT_TRUE(refused(mata, "@NFA\n" + line, 2, "'from symbol to'")) << line;
  }
}

TEST(Mata, ConstantsMeanAllStatesOrNone) {
  EXPECT_EQ(final_states("%Final \\true"), "q0 q1 q2");
  EXPECT_EQ(final_states("%Final true"), "q0 q1 q2");
  EXPECT_EQ(final_states("%Final \\false"), "");
  EXPECT_EQ(final_states("%Final false"), "");
  EXPECT_EQ(read(mata, "@NFA\n%Final false\n").state_count(), 0U);
}

TEST(Mata, AStateCalledTrueIsNotTheConstant) {
  const Model model = read(mata, "@NFA\n%Initial false\n%Final true\nfalse a true\n");
  EXPECT_EQ(initial(model), "false");
  EXPECT_EQ(accepting(model), "true");
}

TEST(Mata, OtherFormulasOverStatesAreRefused) {
  EXPECT_TRUE(refused(mata, "@NFA\n%Final !(p | q)\n", 2, "formula over states"));
  EXPECT_TRUE(refused(mata, "@NFA\n%Final !p | q\n", 2, "formula over states"));
  EXPECT_TRUE(refused(mata, "@NFA\n%Final !p !q\n", 2, "no '&' or '|'"));
  EXPECT_TRUE(refused(mata, "@NFA\n%Final !p\n%Final !q\n", 3, "only one line"));
}

TEST(Mata, GuardsAreSplitIntoMinterms) {
  const Model model = read(mata,
                           "@NFA-bits\np a0 r\nq (a0 & a1) r\nq a0&!a1 & r\n"
                           "r \\false r\nr false r\ns true r\nt(\\true)r\n");
  EXPECT_EQ(model.parts().propositions, (Strings{"a0", "a1"}));
  EXPECT_EQ(model.parts().actions, (Strings{"a0 & a1", "a0 & !a1", "!a0"}));
  EXPECT_EQ(simulation_preorder(model).class_count(), 3U);
  EXPECT_TRUE(below(model, "p", "q") && below(model, "q", "p") && below(model, "q", "t"));
}

TEST(Mata, TheEmptyWordIsAnActionOfItsOwn) {
  const std::string vtf = "@NFA\n%States p q\n%Initial\n%Final\np () q\n";
  const Model model = read(Format::vtf, vtf);
  EXPECT_EQ(moves(model), "p <()> q");
  EXPECT_TRUE(mentions(warnings(Format::vtf, vtf), "file:5: the empty word"));
  EXPECT_EQ(to_text(model, Format::vtf), vtf);
  EXPECT_EQ(through(mata, model), model);
  EXPECT_EQ(moves(read(mata, "@NFA\np e q\n%Epsilon e\n")), "p <()> q");
  EXPECT_TRUE(refused(mata, "@NFA\np () q\n%Epsilon e\n", 3, "two symbols"));
  EXPECT_TRUE(refused(mata, "@NFA\np \"()\" q\n", 0, "reserved"));
}

TEST(Mata, TheEmptyWordIsWrittenAndReadAsMatasLargestSymbol) {
  const Model model = read(mata, "@NFA-explicit\nq0 4294967295 q1\n");
  EXPECT_EQ(moves(model), "q0 <()> q1");
  EXPECT_TRUE(mentions(to_text(model, mata), "%Epsilon 4294967295\n"));
  EXPECT_EQ(through(mata, model), model);
  EXPECT_EQ(moves(read(mata, "@NFA-explicit\n%Epsilon \"()\"\nq0 \"()\" q1\n")), "q0 <()> q1");
  const Model letter = read(Format::vtf, "@NFA\nq0 4294967295 q1\n");
  EXPECT_TRUE(mentions(lost(letter, mata), "'4294967295'"));
  EXPECT_EQ(moves(through(mata, letter, true)), "q0 <_4294967295> q1");
}

TEST(Mata, AConstantIsNoState) {
  for (const char* line :
       {"q1 \\false \\true", "q1 false true", "q1 (\\false) & \\true", "q1 a1 \\false"}) {
    const Model model =
        read(mata, std::string("@NFA-bits\n%Initial q0\n%Final !q0\nq0 a1 q1\n") + line);
    EXPECT_EQ(model.state_count(), 2U) << line;
    EXPECT_EQ(accepting(model), "q1");
    EXPECT_EQ(moves(model), "q0 <a1> q1");
  }
  EXPECT_EQ(accepting(read(mata, "@NFA-bits\n%Final \\true\nq5 \\false \\true\n")), "q5");
  EXPECT_TRUE(refused(mata, "@NFA-bits\nq0 a1 \\true\n", 2, "alternating"));
  EXPECT_TRUE(refused(mata, "@NFA-explicit\nq0 a \\true\n", 2, "alternating"));
  EXPECT_TRUE(refused(mata, "@NFA-bits\n\\true a1 q0\n", 2, "'from symbol to'"));
}

TEST(Mata, AStateOrANodeInsideAGuardIsAlternation) {
  for (const char* lines :
       {"q0 a0 & q1 & q2", "q0 q1 q2", "q0 (a0 | q1) q2", "q0 a0 & n1 q2", "q0 a0 n1",
        "s a0 & t & u\nt a0 u", "s x y\n%Nodes-enum x", "s t u\n%States-enum s t u"}) {
    EXPECT_TRUE(refused(mata, std::string("@NFA-bits\n") + lines, 2, "alternating")) << lines;
  }
  EXPECT_TRUE(refused(mata, "@NFA-explicit\nq0 a & q1 & q2", 2, "alternating"));
}

TEST(Mata, ListedNamesAreWhatTheirListSays) {
  EXPECT_EQ(moves(read(mata, "@NFA-bits\nq0 q1 & n1 q2\n%Alphabet-enum q1 n1\n")),
            "q0 <q1 & n1> q2");
  EXPECT_EQ(moves(read(mata, "@NFA-bits\n%States-enum n1 n2\nn1 q n2\n")), "n1 <q> n2");
}

TEST(Mata, AnExplicitSymbolMayBeJoinedToItsTarget) {
  EXPECT_EQ(moves(read(mata, "@NFA-explicit\nq0 a & q1\nq1 b&q0\n")), "q0 <a> q1; q1 <b> q0");
}

TEST(Mata, EachSectionIsAnAutomatonOfItsOwn) {
  const std::vector<Model> models =
      parse_models("@NFA\n%Final p\np a q\n\n  @NFA-bits # two\nq0 a0 q0\n@NFA");
  ASSERT_EQ(models.size(), 3U);
  EXPECT_EQ(moves(models[0]), "p <a> q");
  EXPECT_EQ(moves(models[1]), "q0 <a0> q0");
  EXPECT_EQ(accepting(models[1]), "");
  EXPECT_EQ(models[2].state_count(), 0U);
}

TEST(Mata, StatesAndPropositionsAreWrittenWithoutQuotesAndKeepTheirNames) {
  const Model model = read(Format::json, R"({"states": ["p q", "r"], "initial": 0, "accepting": 1,
      "propositions": ["r", "x>1 "], "transitions": [[0, "r & !\"x>1 \"", 1]]})");
  EXPECT_EQ(to_text(model, mata), R"(@NFA-bits
%Alphabet-enum r a_x>1_20
%Spelled a_x>1_20 "x>1 "
%Spelled q_p_20q "p q"
%Spelled q_r "r"
%Initial q_p_20q
%Final q_r
q_p_20q (r & !a_x>1_20) q_r
)");
  EXPECT_EQ(through(mata, model), model);
  EXPECT_TRUE(refused(mata, "@NFA\n%Spelled p\n", 2, "%Spelled takes"));
  EXPECT_TRUE(refused(mata, "@NFA\n%Spelled p q\np a q\n", 0, "two words the name 'q'"));
}

TEST(Mata, WhatIsOutOfScopeIsRefusedByName) {
  EXPECT_TRUE(refused(mata, "@AFA-bits\n", 1, "alternating"));
  EXPECT_TRUE(refused(mata, "@NFA\n%Initial p & q\n", 2, "alternating"));
  EXPECT_TRUE(refused(mata, "@NTA\n%Root q\n", 1, "tree automaton"));
  EXPECT_TRUE(refused(mata, "Ops a:0 f:2\n", 1, "looks like .timbuk (--format timbuk)"));
  EXPECT_TRUE(refused(mata, "@NFT-explicit\n", 1, "transducer"));
  EXPECT_TRUE(refused(mata, "@NFA\n%Tracks-auto\n", 2, "transducer"));
  EXPECT_TRUE(refused(mata, "@DPA\n", 1, "probabilistic"));
  EXPECT_TRUE(refused(mata, "@NFA-intervals\n", 1, "'@NFA-intervals'"));
  EXPECT_TRUE(refused(mata, "@NFA\np a q\n@NFA\n", 3, "second automaton"));
}

TEST(Mata, MalformedLinesAreNamed) {
  EXPECT_TRUE(refused(mata, "\np a q\n", 2, "'@NFA'"));
  for (const char* line : {"p", "p a", "p a q r", "p a (q r)", "p a q&r", "p a # q"}) {
    EXPECT_TRUE(refused(mata, std::string("@NFA\n") + line, 2, "'from symbol to'")) << line;
  }
  EXPECT_TRUE(refused(mata, "@NFA\n\"p a q\n", 2, "closing quote"));
  EXPECT_TRUE(refused(mata, "@NFA-bits\np a0 q\np (a0 q\n", 3, "'(' without"));
  EXPECT_TRUE(refused(mata, "@NFA-bits\np a0) q\n", 2, "')' without"));
  EXPECT_TRUE(refused(mata, "@NFA-bits\np a0 a1 q\n", 2, "no '&' or '|'"));
  EXPECT_TRUE(refused(mata, "@NFA-bits\np a0 | a1 & q\n", 2, "only a part"));
}

TEST(Mata, StatesAreEnumeratedOnlyWhereMataNeedsIt) {
  ModelBuilder builder(2);
  builder.add_transition(State{0}, "a b", State{1}).add_initial(State{0}).add_accepting(State{1});
  EXPECT_EQ(to_text(builder.build(), mata),
            "@NFA-explicit\n%Alphabet-auto\n%Initial q0\n%Final q1\nq0 \"a b\" q1\n");
  builder.add_state();
  EXPECT_TRUE(mentions(to_text(builder.build(), mata), "%States-enum q0 q1 q2\n"));
  EXPECT_TRUE(mentions(to_text(read(mata, "@NFA\np a q\n"), mata), "%States-enum p q\n"));
}

TEST(Mata, MintermsAreWrittenBackAsOneGuard) {
  EXPECT_EQ(
      to_text(read(mata, "@NFA-bits\nq0 a0|a1 q1\nq1 a0&a1 q1\nq1 !a0|!a1 q1\n"), mata),
      "@NFA-bits\n%Alphabet-marked a0 a1\n%Initial\n%Final\nq0 (a0 | a1) q1\nq1 (\\true) q1\n");
}

TEST(Mata, ATransitionSystemIsALossAndAcceptsEverywhere) {
  const Model model = ModelBuilder(2).add_transition(State{0}, "a", State{1}).build();
  EXPECT_EQ(lost(model, mata), "the absence of an acceptance condition");
  EXPECT_EQ(accepting(through(mata, model, true)), "q0 q1");
}

}  // namespace
}  // namespace simrel::testing
