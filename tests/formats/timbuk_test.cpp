#include "reading.hpp"
#include "simrel/compare.hpp"
#include "simrel/language.hpp"
#include "simrel/reduce.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

constexpr Format timbuk = Format::timbuk;

// The transitions start on line 6.
std::string timbuk_with(const std::string& transitions) {
  return "Ops a:1 b:1 x:0\nAutomaton A\nStates p q:0 r\nFinal States q\nTransitions\n" +
         transitions;
}

TEST(Timbuk, AConstantMakesAStateInitialAndALetterIsAMove) {
  const Model model = read(timbuk, timbuk_with("x -> p\nx() -> q:0\na(p) -> q\nb ( q )->p\n"));
  EXPECT_EQ(model.state_count(), 3U);
  EXPECT_EQ(initial(model), "p q");
  EXPECT_EQ(accepting(model), "q");
  EXPECT_EQ(moves(model), "p <a> q; q <b> p");
  EXPECT_EQ(model.parts().acceptance, Acceptance::finite_words);
}

std::string accepting_r(const std::string& transitions) {
  return "Ops\nAutomaton A\nStates\nFinal States r\nTransitions\n" + transitions;
}

Model ending_in_r(const std::string& transitions) { return read(timbuk, accepting_r(transitions)); }

// A word of the first that is none of the second.
std::string outside(const Model& first, const Model& second) {
  const LanguageComparison result = compare_languages(first, second);
  return result.holds ? "none" : to_text(result.counterexample.value().word);
}

TEST(Timbuk, SeveralConstantsBeginDifferentWords) {
  const Model one = ending_in_r("c -> p\nd -> start\na(p) -> r\nb(start) -> r\n");
  EXPECT_EQ(initial(one), "start_");
  EXPECT_EQ(moves(one), "p <a> r; start <b> r; start_ <c> p; start_ <d> start");
  const Model swapped = ending_in_r("d -> p\nc -> q\na(p) -> r\nb(q) -> r\na(q) -> r\n");
  EXPECT_EQ(outside(one, swapped), "d b");
  EXPECT_FALSE(compare(one, swapped).holds);
}

TEST(Timbuk, TwoFilesAreComparedWithTheirConstants) {
  const Model c = ending_in_r("c -> r\n");
  const Model both = ending_in_r("c -> r\nd -> r\n");
  EXPECT_EQ(outside(c, c), "none");
  EXPECT_EQ(outside(c, ending_in_r("x -> r\n")), "c");
  EXPECT_EQ(outside(c, both), "none");
  EXPECT_EQ(outside(both, c), "d");
  EXPECT_EQ(outside(ending_in_r("x -> p\nc(p) -> r\n"), both), "x c");
  EXPECT_EQ(outside(c, read(Format::vtf, "@NFA\n%Initial p\n%Final p\n")), "none");
  const Comparison yes = compare(c, both, {}, {.witness = true});
  EXPECT_TRUE(yes.holds);
  EXPECT_EQ(yes.witness, (std::vector{StatePair{*c.find_state("r"), *both.find_state("r")}}));
  EXPECT_EQ(to_text(compare(both, c).refutation.value().formula), "<d>true");
  const Comparison no = compare(c, ending_in_r("d -> r\n"));
  EXPECT_FALSE(no.holds);
  EXPECT_FALSE(no.refutation);
}

TEST(Timbuk, TheCommandComparesBySimulationWhateverTheConstants) {
  const TempFolder folder;
  const std::string c = folder.write("c.tmb", accepting_r("c -> r\n"));
  const std::string d = folder.write("d.tmb", accepting_r("d -> r\n"));
  const std::string both = folder.write("both.tmb", accepting_r("c -> r\nd -> r\n"));
  EXPECT_EQ(run_simrel({"compare", c, d}).exit_code, 1);
  EXPECT_EQ(run_simrel({"compare", c, both}).exit_code, 0);
  EXPECT_EQ(run_simrel({"compare", both, c}).exit_code, 1);
}

TEST(Timbuk, WritingAndReducingKeepTheConstants) {
  for (const char* transitions :
       {"c -> r\n", "c -> p\nd -> r\nc(p) -> r\n", "c -> r\nd -> useless\n", "x -> p\nx(p) -> r\n",
        "c -> r\nd -> r\nc(r) -> r\nd(r) -> r\n", "c -> p\nd -> p\nc(p) -> r\nd(p) -> p\n"}) {
    const Model model = ending_in_r(transitions);
    EXPECT_EQ(moves(through(timbuk, model)), moves(model));
    EXPECT_TRUE(through(Format::json, model) == model) << transitions;
    for (const Model& same : {model, reduce(model).model, quotient(model).model,
                              reduce(model, {Relation::backward}).model,
                              reduce_language(model, {.lookahead = 4}).model}) {
      const Model back = through(timbuk, same);
      EXPECT_EQ(outside(model, back) + outside(back, model), "nonenone") << transitions;
    }
  }
  EXPECT_EQ(to_text(ending_in_r("c -> p\nd -> r\nc(p) -> r\n"), timbuk),
            "Ops c:1 c:0 d:0\n\nAutomaton A\nStates r p\nFinal States r\nTransitions\n"
            "c -> p\nd -> r\nc(p) -> r\n");
}

TEST(Timbuk, TwoAutomataThatAreWrittenBeginAlikeThoughOneHasTheLetterX) {
  const Model with_x = read(Format::vtf, "@NFA\n%Initial p\n%Final p\np x p\n");
  const Model without = read(Format::vtf, "@NFA\n%Initial p\n%Final p\n");
  EXPECT_EQ(outside(through(timbuk, without), through(timbuk, with_x)), "none");
}

TEST(Timbuk, ListsMaySpanLinesAndAKeywordMayBeAName) {
  const Model model =
      read(timbuk,
           "Ops\ni:0\nStates: 1\n\nAutomaton\nA\nStates p Final\nq\nFinal States\np\n"
           "Final\nTransitions\ni -> p\nStates(p) -> Final");
  EXPECT_EQ(model.state_count(), 3U);
  EXPECT_EQ(accepting(model), "Final p");
  EXPECT_EQ(moves(model), "p <States> Final");
}

TEST(Timbuk, NamesNeedNoDeclaration) {
  const Model model = read(timbuk, "Ops\nAutomaton A\nStates\nTransitions\ny -> p\nc(p) -> q\n");
  EXPECT_EQ(initial(model), "p");
  EXPECT_EQ(moves(model), "p <c> q");
}

TEST(Timbuk, BothExtensionsAndTheContentTellTheFormat) {
  for (const char* name : {"m.tmb", "m.timbuk", "m"}) {
    EXPECT_EQ(moves(parse_model(timbuk_with("a(p) -> q"), {}, name)), "p <a> q") << name;
  }
  EXPECT_EQ(moves(parse_model("Ops\na,Ops->q\n")), "Ops <a> q");
}

TEST(Timbuk, SeveralAutomataMayShareTheirSymbols) {
  const std::vector<Model> models = parse_models(
      timbuk_with("a(p) -> q\nAutomaton B\nStates s\nTransitions\nb(s) -> s\n") + timbuk_with(""));
  ASSERT_EQ(models.size(), 3U);
  EXPECT_EQ(moves(models[1]), "s <b> s");
  EXPECT_TRUE(refused(timbuk, timbuk_with("") + timbuk_with(""), 6, "second automaton"));
}

TEST(Timbuk, ATreeAutomatonIsRefusedByName) {
  EXPECT_TRUE(refused(timbuk, "Ops a:0 f:2\n", 1, "tree automaton"));
  EXPECT_TRUE(refused(timbuk, timbuk_with("f(p, q) -> r"), 6, "tree automaton"));
}

TEST(Timbuk, MalformedLinesAreNamed) {
  for (const char* line : {"a(p) q", "a(p) ->", "(p) -> q", "a(p -> q", "a(p) -> q r",
                           "a(b(p)) -> q", "a(p) -> q->r"}) {
    EXPECT_TRUE(refused(timbuk, timbuk_with(line), 6, "'symbol(from) -> to'")) << line;
  }
  EXPECT_TRUE(refused(timbuk, timbuk_with("a -> q"), 6, "arity 1"));
  EXPECT_TRUE(refused(timbuk, timbuk_with("x(p) -> q"), 6, "arity 0"));
  EXPECT_TRUE(refused(timbuk, timbuk_with("p -> q"), 6, "empty word"));
  EXPECT_TRUE(refused(timbuk, "Ops a:b\n", 1, "'name:number'"));
  EXPECT_TRUE(refused(timbuk, "Ops\nStates p\nx -> p\n", 3, "before 'Transitions'"));
  EXPECT_TRUE(refused(timbuk, "Ops\nStates p\nStates q\n", 3, "repeated"));
  EXPECT_TRUE(refused(timbuk, "Ops\nStates p Final States p\nTransitions\n", 2, "start a line"));
  EXPECT_TRUE(refused(timbuk, "Ops\nStates p\n", 2, "ends before"));
}

TEST(Timbuk, TheStartSymbolIsNoLetterOfTheModel) {
  ModelBuilder builder(2);
  builder.add_transition(State{0}, "x", State{1}).add_initial(State{0}).add_accepting(State{1});
  EXPECT_EQ(to_text(builder.build(), timbuk),
            "Ops x:1 x_:0\n\nAutomaton A\nStates q0 q1\nFinal States q1\nTransitions\n"
            "x_ -> q0\nx(q0) -> q1\n");
}

TEST(Timbuk, NamesThatNeedQuotesAndTheEmptyWordAreLosses) {
  const Model model = read(Format::vtf, "@NFA\n\"p q\" a p_q\n");
  EXPECT_TRUE(mentions(lost(model, timbuk), "have a blank"));
  EXPECT_EQ(moves(through(timbuk, model, true)), "p_q_2 <a> p_q");
  EXPECT_TRUE(mentions(lost(read(Format::vtf, "@NFA\np () q\n"), timbuk), "empty word"));
}

}  // namespace
}  // namespace simrel::testing
