#include "formats/input/limits.hpp"
#include "reading.hpp"
#include "support/files.hpp"

namespace simrel::testing {
namespace {

// The action that a label stands for.
std::string action(const std::string& label) {
  return aut("des (0,1,1)\n(0," + label + ",0)\n").name(Action{0});
}

const std::string plain = "des (1,3,3)\n(0,\"a\",1)\n(1,\"b c\",2)\n(0,\"a\",1)\n";

Model plain_model() {
  ModelBuilder builder(3);
  builder.add_transition(State{0}, "a", State{1}).add_transition(State{1}, "b c", State{2});
  return builder.add_transition(State{0}, "a", State{1}).add_initial(State{1}).build();
}

TEST(Aut, KeepsRepeatsAndANonZeroInitialState) { EXPECT_EQ(aut(plain), plain_model()); }

TEST(Aut, BlanksAreFreeBetweenTokens) {
  for (const char* text : {
           "des (1, 3, 3)      \n(0, \"a\", 1)\n(1, \"b c\", 2)\n(0, a, 1)",
           "\n\n DES\t( 1 ,3\t, 3 )\n\n\t( 0 ,\ta , 1 ) \n \n(1,  \"b c\"  ,  2)\n(0,a,\t1)\n  "
           "\n\t ",
           "des(1,3,3)\n(00,a,0000000000000000000000001)\n(1,b c,2)\n(0,a,1)\n",
       }) {
    EXPECT_EQ(aut(text), plain_model()) << text;
  }
}

TEST(Aut, ALabelIsAllBetweenTheFirstCommaAndTheLast) {
  EXPECT_EQ(action("\"r(1, 2), (3,4)\""), "r(1, 2), (3,4)");
  EXPECT_EQ(action("r(1, 2)"), "r(1, 2)");
  EXPECT_EQ(action("\"say \"hi\"\""), "say \"hi\"");
  EXPECT_EQ(action("say !\"hi\""), "say !\"hi\"");
  EXPECT_EQ(action("\" a \""), " a ");
  EXPECT_EQ(action("7"), "7");
  EXPECT_EQ(action("\"\""), "");
}

TEST(Aut, BlanksInsideQuotesTellActionsApart) {
  const std::string text = "des (0,2,1)\n(0,\"x y\",0)\n(0,\"xy\",0)\n";
  EXPECT_EQ(aut(text).action_count(), 2U);
  EXPECT_THAT(warnings("m.aut", text), ElementsAre());
}

TEST(Aut, BareLabelsThatDifferOnlyInBlanksGetAWarning) {
  EXPECT_THAT(warnings("m.aut", "des (0,2,1)\n(0,x y,0)\n(0,xy,0)\n"),
              ElementsAre(HasSubstr("'x y' and 'xy'")));
}

TEST(Aut, MultiActionsAreSortedOutsideParentheses) {
  EXPECT_EQ(action("\"b|a\""), "a|b");
  EXPECT_EQ(action("\"c(z|y)|b|b|a(1)\""), "a(1)|b|b|c(z|y)");
  EXPECT_EQ(action("\"b||a\""), "b||a");
  EXPECT_EQ(action("\"b)|a\""), "b)|a");
  EXPECT_EQ(aut("des (0,2,1)\n(0,a|b,0)\n(0,\"b|a\",0)").action_count(), 1U);
}

TEST(Aut, ModelsWithNoTransitionsOrNoStatesAreRead) {
  EXPECT_EQ(aut("des (0,0,5)").state_count(), 5U);
  EXPECT_EQ(aut("des (0,0,0)"), Model());
}

TEST(Aut, AMistakeIsReportedWithItsLineAndCause) {
  for (const auto& [text, message] : std::vector<Refused>{
           {"", "m.aut:1: the file is empty"},
           {"\n(0,a,1)", "m.aut:2: expected des (initial, transitions, states), found '(0,a,1)'"},
           {"des (0,1)", "m.aut:1: expected des"},
           {"des (0,-1,2)", "m.aut:1: expected a count of transitions, found '-1'"},
           {"des (2,0,2)", "m.aut:1: state '2' is out of range"},
           {"des (0,1,2)\n(0,a,2)", "m.aut:2: state '2' is out of range"},
           {"des (0,1,2)\n(2,a,0)", "m.aut:2: state '2' is out of range"},
           {"des (0,1,2)\n(4294967296,a,0)", "m.aut:2: state '4294967296' is out of range"},
           {"des (0,1,2)\n(18446744073709551616,a,0)", "m.aut:2: state '18446744073709551616' is"},
           {"des (0,1,2)\n(0,a,18446744073709551617)", "m.aut:2: state '18446744073709551617' is"},
           {"des (0,1,2)\n\n(0,a,)", "m.aut:3: expected the number of a state, found ''"},
           {"des (0,1,2)\n(,a,0)", "m.aut:2: expected the number of a state, found ''"},
           {"des (0,1,2)\n(0,1)", "m.aut:2: expected (from, label, to)"},
           {"des (0,1,2)\n(0, 1)", "m.aut:2: expected (from, label, to)"},
           {"des (0,1,2)\n(0,a,1", "m.aut:2: expected (from, label, to)"},
           {"des (0,1,2)\n(0,a,1) x", "m.aut:2: expected (from, label, to)"},
           {"des (0,1,2)\n(0, ,1)", "m.aut:2: the label is missing"},
           {"des (0,1,2)\n(0,\"a,1)", "m.aut:2: the label '\"a' has no closing quote"},
           {"des (0,1,2)\n(0,\",1)", "m.aut:2: the label '\"' has no closing quote"},
           {"des (0,2,2)\n(0,a,1)",
            "m.aut:1: the header promises 2 transitions, but the file has 1"},
           {"des (0,1,2)\n(0,a,1)\n\n(1,a,0)", "m.aut:4: the header promises 1 transitions, and"},
           {"des (0,1,2)\n(0,a,0 1/2 1)", "m.aut:2: probabilistic models are out of scope"},
           {"des (0 1/2 1,0,2)", "m.aut:1: probabilistic models are out of scope"},
           {"des (0,1,2)\n\x1B[2J", "m.aut:2: expected (from, label, to), found '\\x1b[2J'"},
           {"des (0,2000000000,2000000000)\n(0,a,1)", "m.aut:1: the header promises 2000000000"},
       }) {
    EXPECT_THAT(refusal("m.aut", text), StartsWith(message)) << text;
  }
}

TEST(Aut, AHeaderThatPromisesTooMuchIsPastALimit) {
  for (const char* header : {"des (0,1,4000003)", "des (0,1,9000000000)", "des (0,9000000000,1)",
                             "des (0,1,99999999999999999999999)"}) {
    EXPECT_THAT(refusal<LimitError>("m.aut", header + std::string("\n(0,a,0)")),
                StartsWith("m.aut:1: "));
  }
  EXPECT_EQ(aut("des (0,1,4000002)\n(0,a,0)").state_count(), 4'000'002U);
}

TEST(Aut, ALineMayBeLongerThanAPieceButNotThanTheLimit) {
  const std::string name(3 * piece_size, 'a');
  EXPECT_EQ(action(name), name);
  EXPECT_THAT(
      refusal<LimitError>(
          "m.aut", "des (0,1,1)\n(0," + std::string(formats::max_piece_size + piece_size, 'a')),
      StartsWith("m.aut:2: the line is longer"));
}

// Large enough for two threads, with new actions in every piece.
Model large_model() {
  constexpr std::uint32_t size = 80'000;
  ModelParts parts{.state_count = size, .initial = {State{0}}};
  for (std::uint32_t state = 0; state < size; ++state) {
    if (state % 100 == 0) parts.actions.push_back("action " + std::to_string(state));
    parts.transitions.push_back(
        {State{state}, Action{state % 2 == 0 ? state / 100 : 0}, State{state * 7 % size}});
  }
  return Model(std::move(parts));
}

TEST(Aut, TheModelDoesNotDependOnThreadsOrPacking) {
  const Model model = large_model();
  const std::string text = to_text(model, Format::aut);
  for (const std::string& bytes : {text, gzip(text)}) {
    for (const bool parallel : {false, true}) {
      EXPECT_TRUE(parse_model(bytes, {.parallel = parallel}, "m.aut") == model);
    }
  }
}

TEST(Aut, TheFirstMistakeIsReportedWhicheverThreadMeetsIt) {
  const std::string clean = to_text(large_model(), Format::aut);
  for (std::size_t piece = 1; piece < 9; ++piece) {
    // Late in one piece, then early in the next, where the other thread is quicker to find it.
    std::string text = clean;
    const std::size_t first = text.find('(', piece * piece_size - 100);
    text[first] = '[';
    text[text.find('(', piece * piece_size + 100)] = piece % 2 == 0 ? '{' : '\0';
    const std::string_view before = std::string_view(text).substr(0, first);
    const auto line = std::count(before.begin(), before.end(), '\n') + 1;
    EXPECT_THAT(refusal("m.aut", text), StartsWith("m.aut:" + std::to_string(line) + ": expected"));
  }
}

TEST(Aut, IsWrittenWithQuotedLabels) { EXPECT_EQ(to_text(plain_model(), Format::aut), plain); }

TEST(Aut, EachLossIsNamed) {
  const Model model = json(R"({"states": ["p", "q"], "initial": [0, 1], "labels": [["x"], []],
      "acceptance": "buchi", "accepting_transitions": [0], "transitions": [[0, "a\nb", 1]]})");
  EXPECT_THAT(losses(model, Format::aut),
              ElementsAre("the names of the states", "the labels of the states",
                          "more than one initial state", "Büchi acceptance",
                          "accepting transitions", "the action 'a\\x0ab' as it is spelled"));
  EXPECT_THAT(failure_of<OutputError>([&] { return to_text(model, Format::aut); }),
              StartsWith("the .aut format cannot hold the names of the states, nor the labels"));
  EXPECT_EQ(to_text(model, Format::aut, true), "des (0,1,2)\n(0,\"a b\",1)\n");
  EXPECT_THAT(losses(json(R"({"states": 1, "transitions": [[0, "b|a", 0]]})"), Format::aut),
              ElementsAre("the absence of an initial state", HasSubstr("'b|a'")));
}

}  // namespace
}  // namespace simrel::testing
