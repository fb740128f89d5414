#include "reading.hpp"
#include "support/files.hpp"

namespace simrel::testing {
namespace {

constexpr Format fsm = Format::fsm;
constexpr Format ba = Format::ba;

constexpr std::string_view with_vectors = R"(on(2) Bool "false" "true"
skipped(0) Nat
f(2) Nat -> List(Nat) "[]" "[1, 2]"
---
0 7 0
1 0 1
1 3 1
---
1 2 "a"
2 1 "a"
3 1 "a"
)";

TEST(Fsm, StatesCountFromOneAndTheFirstIsInitial) {
  const Model model = read(fsm, "---\n---\n1 2 \"a\"\n2 4 \"r(1, true)\"\n");
  EXPECT_EQ(model.state_count(), 4U);
  EXPECT_EQ(moves(model), "1 <a> 2; 2 <r(1, true)> 4");
  EXPECT_EQ(model.parts().initial, std::vector{State{0}});
  EXPECT_TRUE(refused(fsm, "---\n---\n0 1 \"a\"\n", 3, "count from 1"));
}

TEST(Fsm, AFourthSectionNamesTheInitialState) {
  EXPECT_EQ(initial(read(fsm, "---\n---\n1 2 \"a\"\n---\n2\n")), "2");
  EXPECT_EQ(read(fsm, "---\n---\n---\n3\n").state_count(), 3U);
  EXPECT_TRUE(refused(fsm, "---\n---\n---\n1\n2\n", 5, "one initial state"));
  EXPECT_TRUE(refused(fsm, "---\n---\n---\n1\n---\n", 5, "at most three"));
}

TEST(Fsm, AFileOfEmptySectionsHasOneState) { EXPECT_EQ(read(fsm, "---\n---\n").state_count(), 1U); }

TEST(Fsm, VectorsAreLabelsAndACardinalityOfZeroKeepsItsColumn) {
  const Model model = read(fsm, with_vectors);
  EXPECT_EQ(atoms(model, 0), Strings{"f=[]"});
  EXPECT_EQ(atoms(model, 1), (Strings{"f=[1, 2]", "on"}));
  EXPECT_TRUE(below(model, "2", "3"));
  EXPECT_FALSE(below(model, "1", "2"));
}

TEST(Fsm, VectorsCanBeIgnored) {
  const Model model = parse_model(with_vectors, {.format = fsm, .ignore_state_vectors = true});
  EXPECT_EQ(model.state_count(), 3U);
  EXPECT_EQ(simulation_preorder(model).class_count(), 1U);
}

TEST(Fsm, TheSortOfAParameterIsOptional) {
  EXPECT_EQ(atoms(read(fsm, "n(2) \"4\" \"5\"\n---\n1\n---\n"), 0), Strings{"n=5"});
}

TEST(Fsm, MultiActionsAreSorted) {
  EXPECT_EQ(read(fsm, "---\n---\n1 1 \"b|a\"\n1 2 \"a|b\"\n").parts().actions, Strings{"a|b"});
}

TEST(Fsm, DistributionsAreRefusedByName) {
  EXPECT_TRUE(refused(fsm, "---\n---\n1 [1 1/2 2 1/2] \"a\"\n", 3, "probabilistic"));
  EXPECT_TRUE(refused(fsm, "---\n---\n---\n[1 1/2 2 1/2]\n", 4, "probabilistic"));
}

TEST(Fsm, MalformedLinesAreNamed) {
  EXPECT_TRUE(refused(fsm, "1 2 \"a\"\n", 1, "expected a parameter"));
  EXPECT_TRUE(refused(fsm, "---\n", 1, "second '---'"));
  EXPECT_TRUE(refused(fsm, "n(3) \"a\"\n---\n---\n", 1, "cardinality 3, but 1"));
  EXPECT_TRUE(refused(fsm, "n(1) \"a\n---\n---\n", 1, "double quotes"));
  EXPECT_TRUE(refused(fsm, "n(0)\nn(0)\n---\n---\n", 2, "two parameters"));
  EXPECT_TRUE(refused(fsm, "n(1) \"a\"\n---\n1\n---\n", 3, "no value 1"));
  EXPECT_TRUE(refused(fsm, "n(1) \"a\"\n---\n0 0\n---\n", 3, "vector of 1"));
  EXPECT_TRUE(refused(fsm, "n(1) \"a\"\n---\n0\n---\n1 2 \"a\"\n", 5, "no state 2"));
  EXPECT_TRUE(refused(fsm, "---\n---\n1 2\n", 3, "label"));
  EXPECT_TRUE(refused(fsm, "---\n---\n1 2 \"a\n", 3, "label"));
  EXPECT_TRUE(refused(fsm, "---\n---\n1 -2 \"a\"\n", 3, "number of a state"));
}

TEST(Fsm, AHugeStateNumberAllocatesNothing) {
  EXPECT_TRUE(past_limit(fsm, "---\n---\n1 1999999999 \"a\"\n", "file:3:"));
  EXPECT_TRUE(past_limit(fsm, "---\n---\n1 4294967298 \"a\"\n", "file:3:"));
}

TEST(Fsm, LabelsFarLargerThanTheFileAreRefusedBeforeTheyAreBuilt) {
  std::string text = "big(1) \"" + std::string(1'000'000, 'x') + "\"\nn(0)\n---\n";
  for (int state = 0; state < 5'000; ++state) text += "0 " + std::to_string(state) + '\n';
  EXPECT_TRUE(past_limit(fsm, text + "---\n", "state vectors take"));
}

TEST(Fsm, AtomsAreWrittenAsParameters) {
  ModelBuilder builder(2);
  builder.set_atoms(State{0}, {"p", "x=1"}).set_atoms(State{1}, {"x=2"}).add_initial(State{1});
  EXPECT_EQ(to_text(builder.add_transition(State{0}, "a", State{1}).build(), fsm),
            "p(2) Bool \"true\" \"false\"\nx(2) Value \"1\" \"2\"\n---\n0 0\n1 1\n---\n"
            "1 2 \"a\"\n---\n2\n");
}

TEST(Fsm, IsolatedLastStatesAreWritten) {
  const Model back = through(fsm, ModelBuilder(3).add_initial(State{0}).build());
  EXPECT_EQ(back.state_count(), 3U);
  EXPECT_TRUE(back.parts().labels.empty());
}

TEST(Fsm, AtomsThatAreNoParametersAreALossThatKeepsTheClasses) {
  ModelBuilder builder(3);
  const Model model = builder.set_atoms(State{1}, {"x=1", "x=2"}).add_initial(State{0}).build();
  EXPECT_TRUE(mentions(lost(model, fsm), "atoms other than"));
  EXPECT_EQ(simulation_preorder(through(fsm, model, true)), simulation_preorder(model));
}

Model loop_by(const std::string& action) {
  return ModelBuilder(1).add_transition(State{0}, action, State{0}).add_initial(State{0}).build();
}

std::string heard_when_writing_aut(const Model& model) {
  const TempFolder folder;
  std::string heard;
  write_model(model, folder / "m.aut",
              {.on_warning = [&](const std::string& message) { heard += message; }});
  EXPECT_EQ(read_model(folder / "m.aut"), model);
  return heard;
}

TEST(Mcrl2, TheUnnamedStepHasALabelInFsmAndAWarningInAut) {
  EXPECT_EQ(to_text(loop_by(""), fsm), "---\n---\n1 1 \"unnamed_step\"\n");
  EXPECT_EQ(through(fsm, loop_by("")).parts().actions, Strings{""});
  EXPECT_TRUE(mentions(lost(loop_by("unnamed_step"), fsm), "names of actions"));
  EXPECT_TRUE(mentions(heard_when_writing_aut(loop_by("")), "mCRL2 refuses the empty label"));
  EXPECT_EQ(moves(read(fsm, "---\n---\n1 1 \"\"\n")), "1 <> 1");
}

TEST(Mcrl2, ALabelThatIsNoMultiActionIsALossInFsmAndAWarningInAut) {
  for (const auto& [action, near] : std::vector<std::pair<std::string, std::string>>{
           {"a|", "a_"}, {"|a", "_a"}, {"a||b", "a__b"}, {":-)", ":-_"}, {"G !\"x\"", "G !_x_"}}) {
    EXPECT_TRUE(mentions(lost(loop_by(action), fsm), "mCRL2")) << action;
    EXPECT_EQ(through(fsm, loop_by(action), true).parts().actions, Strings{near});
    EXPECT_TRUE(mentions(heard_when_writing_aut(loop_by(action)), "no multi-action"));
  }
  EXPECT_EQ(heard_when_writing_aut(loop_by("a(x||y)|b !1")), "");
  EXPECT_EQ(lost(loop_by("a(x||y)|b !1"), fsm), "");
}

TEST(Ba, AnInitialStateComesFirstAndAcceptingStatesLast) {
  const Model model = read(ba, "q\na,p->q\nb,q->p\np\nlonely\n");
  EXPECT_EQ(moves(model), "p <a> q; q <b> p");
  EXPECT_EQ(initial(model), "q");
  EXPECT_EQ(accepting(model), "lonely p");
  EXPECT_EQ(model.parts().acceptance, Acceptance::buchi);
}

TEST(Ba, ByDefaultTheFirstSourceIsInitialAndEveryStateAccepts) {
  const Model model = read(ba, "a,p->q\na,r->p\n");
  EXPECT_EQ(initial(model), "p");
  EXPECT_EQ(accepting(model), "p q r");
}

TEST(Ba, NamesHoldSpacesBarsBracketsCommasAndHyphens) {
  EXPECT_EQ(moves(read(ba, "0,[0 255|255][0]->[-1]\nf(1,2) , [-1] -> [1,2]\n1,x>y-->z\n")),
            "[-1] <f(1,2)> [1,2]; [0 255|255][0] <0> [-1]; x>y- <1> z");
}

TEST(Ba, APercentSignStartsACommentOnlyInTheFirstColumn) {
  const std::string text = "% x,y->z\n[0]\na,[0]->[p%1]\n%\nb,[0]->[p%2]\n[p%1]\n";
  const Model model = read(ba, text);
  EXPECT_EQ(moves(model), "[0] <a> [p%1]; [0] <b> [p%2]");
  EXPECT_EQ(accepting(model), "[p%1]");
  EXPECT_EQ(warnings(ba, text), "");
  EXPECT_EQ(through(ba, model), model);
}

TEST(Ba, WhatOnlyLooksLikeACommentGetsAWarningAndIsNotWrittenAsOne) {
  EXPECT_TRUE(mentions(warnings(ba, "a,p->q % loop\n"), "file:1: '%' starts a comment only"));
  const Model model = read(ba, "a,p->%q\n %q\n");
  EXPECT_EQ(accepting(model), "%q");
  EXPECT_EQ(accepting(through(ba, model, true)), "_%q");
}

TEST(Ba, APercentSignAloneIsALabel) {
  const std::string text = "0\n%,0->1\n1\n";
  EXPECT_EQ(moves(read(ba, text)), "0 <%> 1");
  EXPECT_EQ(moves(parse_model(text)), "0 <%> 1");
  EXPECT_TRUE(mentions(warnings(ba, text), "file:2: this is read as a move by '%'"));
  EXPECT_TRUE(mentions(lost(read(ba, text), ba), "leading %"));
  EXPECT_EQ(moves(through(ba, read(ba, text), true)), "0 <_%> 1");
}

TEST(Ba, ACommentThatCouldBeAMoveOrAStateGetsAWarning) {
  EXPECT_EQ(moves(read(ba, "a,0->1\n%b,0->1\n")), "0 <a> 1");
  EXPECT_TRUE(mentions(warnings(ba, "a,0->1\n%b,0->1\n"), "file:2: '%b,0->1' is left out"));
  EXPECT_TRUE(mentions(warnings(ba, "a,0->%q\n%q\n"), "file:2: '%q' is left out"));
  EXPECT_EQ(warnings(ba, "%made by hand, a to b\na,0->1\n"), "");
}

TEST(Fsm, AFileWithoutParametersMayListItsStates) {
  const Model model = read(fsm, "---\n0\n1\n2\n---\n1 2 \"a\"\n2 1 \"b\"\n");
  EXPECT_EQ(model.state_count(), 3U);
  EXPECT_EQ(moves(model), "1 <a> 2; 2 <b> 1");
  EXPECT_TRUE(below(model, "3", "1"));
  EXPECT_TRUE(refused(fsm, "---\n0\n---\n1 2 \"a\"\n", 4, "no state 2"));
  EXPECT_TRUE(refused(fsm, "---\n1 2 \"a\"\n---\n", 2, "state vector"));
}

TEST(Ba, SeveralInitialStatesAreReadWithAWarning) {
  EXPECT_EQ(initial(read(ba, "p\nq\na,p->q\n")), "p q");
  EXPECT_TRUE(mentions(warnings(ba, "p\nq\na,p->q\n"), "file:2: several"));
}

TEST(Ba, WithoutTransitionsTheFirstLineIsInitialAndTheOthersAccept) {
  const Model model = read(ba, "p\nq\n");
  EXPECT_EQ(initial(model), "p");
  EXPECT_EQ(accepting(model), "q");
}

TEST(Ba, ABrokenTransitionDoesNotPassForAState) {
  EXPECT_TRUE(refused(ba, "a,p->q\na,q-p\n", 2, "no '->'"));
  EXPECT_TRUE(refused(ba, "a,q>p\na,p->q\n", 1, "no '->'"));
  EXPECT_TRUE(refused(ba, "a,p->q\nq\na,q->p\n", 2, "transition follows on line 3"));
  for (const char* line : {"p->q", ",p->q", "a,->q", "a,p->", "a,p->q->r"}) {
    EXPECT_TRUE(refused(ba, line, 1, "expected 'label,from->to'")) << line;
  }
  EXPECT_TRUE(refused(ba, "% nothing\n", 0, "no state"));
}

ModelBuilder buchi_builder(std::uint32_t states) {
  return ModelBuilder(states)
      .set_acceptance(Acceptance::buchi)
      .add_transition(State{0}, "a", State{1});
}

TEST(Ba, AnEmptyAcceptingSetIsWrittenAsAnUnreachableState) {
  const Model model = buchi_builder(2).add_initial(State{0}).build();
  EXPECT_EQ(to_text(model, ba), "0\na,0->1\n[no accepting state]\n");
  EXPECT_EQ(through(ba, model).state_count(), 2U);
  EXPECT_EQ(accepting(through(ba, model)), "");
}

TEST(Ba, SeveralInitialStatesAreALossThatKeepsTheLanguage) {
  ModelBuilder builder = buchi_builder(2).add_initial(State{0}).add_initial(State{1});
  const Model model =
      builder.add_transition(State{1}, "b", State{1}).add_accepting(State{1}).build();
  EXPECT_EQ(lost(model, ba), "more than one initial state");
  EXPECT_EQ(to_text(model, ba, true),
            "[initial state]\na,[initial state]->1\nb,[initial state]->1\na,0->1\nb,1->1\n1\n");
}

TEST(Ba, NoInitialStateIsALossThatMakesNoOldStateInitial) {
  EXPECT_EQ(lost(buchi_builder(2).build(), ba), "the absence of an initial state");
  EXPECT_EQ(initial(through(ba, buchi_builder(2).build(), true)), "[initial state]");
}

TEST(Ba, AnIsolatedStateIsALoss) {
  EXPECT_TRUE(mentions(lost(buchi_builder(3).add_initial(State{0}).build(), ba), "no transition"));
  EXPECT_EQ(lost(buchi_builder(3).add_initial(State{2}).build(), ba), "");
}

TEST(Ba, ANameThatStartsTheFileDoesNotPassForAnArchive) {
  for (const std::string name : {"PK\3\4", "BZh91AY", "\xEF\xBB\xBFq"}) {
    const Model model = read(ba, "% a comment\n" + name + "\n");
    EXPECT_TRUE(mentions(lost(model, ba), "names of states"));
    EXPECT_EQ(initial(through(ba, model, true)), "_" + name);
    const Preorder preorder = simulation_preorder(model);
    const std::string pairs = to_text(preorder, model, PreorderFormat::pairs);
    EXPECT_TRUE(parse_preorder(pairs, model, "file.pairs") == preorder);
  }
}

TEST(Ba, NamesThatRabitMisreadsAreALossAndStayDistinct) {
  const Model model = read(ba, "a-b,p-1->p_1\na_b,p_1->p>1\n");
  EXPECT_TRUE(mentions(lost(model, ba), "names of states"));
  EXPECT_TRUE(mentions(lost(model, ba), "names of actions"));
  EXPECT_EQ(moves(through(ba, model, true)), "p_1 <a_b> p_1_3; p_1_2 <a_b_2> p_1");
}

}  // namespace
}  // namespace simrel::testing
