// The JSON model, preorder files and DOT.
#include "base/text/quoting.hpp"
#include "formats/input/limits.hpp"
#include "reading.hpp"
#include "simrel/simulation.hpp"

namespace simrel::testing {
namespace {

TEST(JsonModel, KeysComeInAnyOrderAndStatesByNameOrPlace) {
  const Model model = json(R"({"transitions": [["b", "go", "a"], ["a", 1], [1, "b"]],
      "Accepting": "a", "initial": [1], "labels": [["q", "p"], "p"], "states": ["a", "b"]})");
  EXPECT_EQ(model, Model(ModelParts{.state_count = 2,
                                    .state_names = {"a", "b"},
                                    .actions = {"go", ""},
                                    .transitions = {{State{1}, Action{0}, State{0}},
                                                    {State{0}, Action{1}, State{1}},
                                                    {State{1}, Action{1}, State{1}}},
                                    .labels = {{"p", "q"}, {"p"}},
                                    .state_labels = {Label{0}, Label{1}},
                                    .initial = {State{1}},
                                    .acceptance = Acceptance::finite_words,
                                    .accepting = {State{0}}}));
}

TEST(JsonModel, AtomsThatJoinToTheSameTextAreDifferentLabels) {
  const Model model =
      json(R"({"states": 4, "transitions": [], "labels": [["a", "b"], ["ab"], [""], []]})");
  EXPECT_EQ(model.parts().labels.size(), 4U);
}

TEST(JsonModel, AWholeNumberMayHaveAPoint) {
  EXPECT_EQ(json(R"({"states": 2.0, "transitions": [[0.0, 1e0]]})"),
            json(R"({"states": 2, "transitions": [[0, 1]]})"));
}

TEST(JsonModel, HoldsEveryPartOfAModel) {
  using namespace std::string_literals;
  ModelParts parts{
      .state_count = 3,
      .first_state_number = 1,
      .actions = {"unused", "", "\"\\\n\0é"s},
      .transitions = {{State{0}, Action{2}, State{1}}, {State{1}, Action{1}, State{1}}},
      .labels = {{"p", "\t"}, {}},
      .state_labels = {Label{0}, Label{1}, Label{0}},
      .initial = {State{0}, State{2}},
      .acceptance = Acceptance::buchi,
      .accepting = {State{1}},
      .accepting_transitions = {false, true}};
  const auto expect_round_trip = [](const Model& model) {
    EXPECT_EQ(json(to_text(model, Format::json)), model);
  };
  expect_round_trip(Model(parts));
  parts.state_names = {"2", "", "0"};
  expect_round_trip(Model(parts));
  parts.actions = {"x & y", "x & !y", "!x"};
  parts.propositions = {"x", "y"};
  expect_round_trip(Model(parts));
  expect_round_trip(Model());
  expect_round_trip(Model(ModelParts{.acceptance = Acceptance::finite_words}));
}

TEST(JsonModel, AnUnknownKeyIsSkippedWithAWarningAndNullIsAbsent) {
  const std::string text =
      "{\"states\": 1, \"accepting\": null,\n\"meta\": {\"states\": [{}, 2]}, \"transitions\": []}";
  EXPECT_EQ(json(text), Model(ModelParts{.state_count = 1}));
  EXPECT_THAT(warnings("m.json", text), ElementsAre("m.json:2: ignored the unknown key 'meta'"));
}

TEST(JsonModel, AMistakeIsReportedWithItsLineAndCause) {
  // Each text is the second line of a model.
  for (const auto& [text, message] : std::vector<Refused>{
           {R"("transitions": [[0, 1],])", "not valid JSON: unexpected ']'"},
           {R"("transitions": []} {)", "not valid JSON"},
           {R"("transitions": [] // none)", "not valid JSON, which has no comments"},
           {R"("transitions": [[0, 'a', 1]])", "not valid JSON: unexpected '''"},
           {R"("transitions": [[0, 2]])", "state 2 is out of range"},
           {R"("transitions": [[0, 4294967296]])", "state 4294967296 is out of range"},
           {R"("transitions": [[0, "x"]])", "\"states\" lists no state named 'x'"},
           {R"("transitions": [[0]])", "\"transitions\" must be"},
           {R"("transitions": [[0, "a", 1, 1]])", "\"transitions\" must be"},
           {R"("transitions": [[0, -1]])", "\"transitions\" must be"},
           {R"("transitions": [[0, 0.5]])", "\"transitions\" must be"},
           {R"("transitions": [[0, [1]]])", "\"transitions\" must be"},
           {R"("transitions": [{"from": 0}])", "\"transitions\" must be"},
           {R"("transitions": [0, 1])", "\"transitions\" must be"},
           {R"("transitions": null)", "\"transitions\" must be"},
           {R"("transitions": [[0, 1, 1]])", "an action must be a string"},
           {R"("transitions": [], "states": 2)", "the key \"states\" appears twice"},
           {"\"transitions\": [], \"initial\": 7\n", "state 7 is out of range"},
           {R"("transitions": [], "labels": [["p"]])", "\"labels\" has 1 entries for 2 states"},
           {R"("transitions": [], "labels": [[1], []])", "\"labels\" must be"},
           {R"("transitions": [], "acceptance": "rabin")", "\"acceptance\" must be"},
           {R"("transitions": [], "actions": ["a", "a"])", "the action 'a' is listed twice"},
           {R"("transitions": [], "accepting_transitions": [0])", "there is no transition 0"},
           {R"("transitions": [[0, 0]], "acceptance": "finite", "accepting_transitions": [0])",
            "accepting transitions need"},
           {R"("transitions": [[0, "x &", 0]], "propositions": ["x"])", ""},
       }) {
    EXPECT_THAT(refusal("m.json", "{\"states\": 2,\n" + text + "\n}"),
                StartsWith("m.json:2: " + message))
        << text;
  }
  EXPECT_EQ(refusal("m.json", R"({"states": 2})"), "m.json:1: the key \"transitions\" is missing");
  EXPECT_EQ(refusal("m.json", R"({"states": ["a", "a"]})"),
            "m.json:1: the state 'a' is listed twice");
  EXPECT_EQ(refusal("m.json", "[]"), "m.json:1: expected a JSON object, in braces");
  EXPECT_THAT(refusal("m.json", ""), StartsWith("m.json:1: not valid JSON"));
}

TEST(JsonModel, SizeAndNestingHaveLimits) {
  for (const auto& [text, cause] : std::vector<Refused>{
           {R"({"states": 3000000000, "transitions": []})", "promises 3000000000 states"},
           {R"({"states": 4000001, "transitions": []})", "promises 4000001 states"},
           {"{\"x\": " + std::string(formats::max_nesting, '['), "nest deeper"},
           {"{\"" + std::string(formats::max_piece_size + 1, 'x'), "past the limit of 16 MiB"},
       }) {
    EXPECT_THAT(refusal<LimitError>("m.json", text), HasSubstr(cause));
  }
}

// "b c" and "" are equivalent, below "a", which is below "top".
Model chain() {
  return json(R"({"states": ["top", "b c", "a", ""],
                  "transitions": [["top", "x", "a"], ["top", "y", "a"], ["a", "x", ""]]})");
}

TEST(PreorderFile, JsonHasClassesByLeastStateAndOnlyCoveringPairs) {
  EXPECT_EQ(to_text(simulation_preorder(chain()), chain(), PreorderFormat::json), R"({
  "classes": [
    ["top"],
    ["b c", ""],
    ["a"]
  ],
  "order": [
    [1, 2],
    [2, 0]
  ]
}
)");
}

TEST(PreorderFile, PairsListsEveryPairWithTheSimulatingStateSecond) {
  EXPECT_EQ(to_text(simulation_preorder(chain()), chain(), PreorderFormat::pairs), R"(top top
"b c" top
"b c" "b c"
"b c" a
"b c" ""
a top
a a
"" top
"" "b c"
"" a
"" ""
)");
}

TEST(PreorderFile, IsReadBackInEitherFormatWhateverTheStatesAreCalled) {
  ModelParts from_one = chain().parts();
  from_one.state_names.clear();
  from_one.first_state_number = 1;
  ModelParts odd = chain().parts();
  odd.state_names = {"{", "\"\\", "0", "\n"};
  const Preorder preorder = simulation_preorder(chain());
  for (const Model& model : {chain(), Model(from_one), Model(odd)}) {
    EXPECT_EQ(parse_preorder(to_text(preorder, model, PreorderFormat::json), model), preorder);
    EXPECT_EQ(parse_preorder(to_text(preorder, model, PreorderFormat::pairs), model, "p.pairs"),
              preorder);
  }
  EXPECT_THAT(to_text(preorder, Model(from_one), PreorderFormat::pairs), StartsWith("1 1\n2 1\n"));
}

TEST(PreorderFile, IsClosedWhenItIsRead) {
  const Preorder expected = simulation_preorder(chain());
  EXPECT_EQ(parse_preorder("\"\" \"b c\"\n\n\"b c\"\t\"\"\n\"\" a\na top", chain()), expected);
  EXPECT_EQ(parse_preorder(
                R"({"order": [[0, 1], [1, 0], [1, 2], [2, 3]], "classes": [[3], [1], [2], [0]]})",
                chain()),
            expected);
}

TEST(PreorderFile, AMistakeIsReportedWithItsLineAndCause) {
  const Model model = ModelBuilder(2).build();
  for (const auto& [text, message] : std::vector<Refused>{
           {"", "p: the file is empty"},
           {" \n", "p: the file is empty"},
           {"0 1\n0 2", "p:2: the model has no state '2'"},
           {"0", "p:1: expected two states"},
           {"0 1 1", "p:1: expected two states"},
           {"0 \"1\\", "p:1: '\"1\\' is not a JSON string"},
           {R"({"order": []})", "p:1: the key \"classes\" is missing"},
           {R"({"classes": [[0]]})", "p:1: state '1' is in no class"},
           {"{\"classes\": [[0],\n[1, 0]]}", "p:2: state '0' is listed twice"},
           {R"({"classes": [[0, 1], []]})", "p:1: \"classes\" must be"},
           {R"({"classes": [0, 1]})", "p:1: \"classes\" must be"},
           {R"({"classes": [[0], [1]], "order": [[0]]})", "p:1: \"order\" must be"},
           {R"({"classes": [[0], [1]], "order": [[0, 4294967296]]})", "p:1: there is no class"},
       }) {
    const std::string& bytes = text;
    EXPECT_THAT(failure_of([&] { return parse_preorder(bytes, model, "p"); }), StartsWith(message));
  }
}

TEST(PreorderFile, MustBeOnTheStatesOfTheModel) {
  EXPECT_THROW(static_cast<void>(to_text(Preorder(), chain(), PreorderFormat::json)), UsageError);
}

TEST(Dot, TheHasseDiagramPointsUpwards) {
  EXPECT_THAT(to_text(simulation_preorder(chain()), chain(), PreorderFormat::dot),
              HasSubstr("  0 [label=\"top\"];\n  1 [label=\"b c, \"];\n  2 [label=\"a\"];\n  1 -> "
                        "2;\n  2 -> 0;\n}"));
}

TEST(Dot, ShowsEveryPartOfAModel) {
  EXPECT_EQ(to_text(json(R"({"states": ["s", "t"], "initial": [1], "labels": [["p", "q"], []],
      "accepting": [1], "accepting_transitions": [1], "transitions": [[0, "a", 1], [1, 0]]})"),
                    Format::dot),
            R"(digraph model {
  rankdir=LR;
  0 [label="s\n{p, q}"];
  1 [label="t", peripheries=2];
  start1 [shape=point];
  start1 -> 1;
  0 -> 1 [label="a"];
  1 -> 0 [label="", color="black:invis:black"];
}
)");
}

TEST(Quoting, NamesStayText) {
  EXPECT_EQ(text::dot_string("\"]; x [a=\\N&lt;\x01\\"), R"("\"]; x [a=\\N&amp;lt;\\x01\\")");
  EXPECT_EQ(text::dot_string("\uFFFF\uFFFE\uFFFF"), R"("\\uffff\\ufffe\\uffff")");
  EXPECT_EQ(text::json_string("\"\\\t\xE9é"), R"("\"\\\u0009éé")");
}

}  // namespace
}  // namespace simrel::testing
