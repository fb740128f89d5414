// Files that are not what their name says, or that mean something else than their format does.
#include "reading.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

std::string error_of(std::string_view text, const std::string& name) {
  try {
    return "read as " + moves(parse_model(text, {}, name));
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(MistakenFile, OfLibfsmIsNamed) {
  for (const char* text :
       {"# (ab)*\n\n0 -> 1 \"a\"; # first\n1 -> 0 'b';\n\nstart: 0;\nend: 0, 1;\n",
        "start: 0;\n0 -> 1;\n"}) {
    for (const char* name : {"m.fsm", "m"}) EXPECT_TRUE(mentions(error_of(text, name), "libfsm"));
  }
}

TEST(MistakenFile, OfAutoQIsNamed) {
  for (const char* text :
       {"Ops [1]:2 [0,0,0,0,0]:0\nAutomaton A\nStates 0 1\nFinal States 0\nTransitions\n",
        "Constants\nzero := 0\nRoot States 0\nTransitions\n[1](1, 1) -> 0\n[zero] -> 1\n"}) {
    for (const char* name : {"m.aut", "m"}) EXPECT_TRUE(mentions(error_of(text, name), "AutoQ"));
  }
}

TEST(MistakenFile, InAnotherOfOurFormatsIsNamedAndIsNoListOfStates) {
  const std::vector<std::pair<std::string, std::string>> files{
      {"hoa", "HOA: v1\nStart: 0\nAcceptance: 0 t\n--BODY--\nState: 0\n[t] 0\n--END--\n"},
      {"aut", "des (0,1,1)\n(0,a,0)\n"},
      {"mata", "@NFA\n%Initial p\np a p\n"},
      {"json", R"({"states": 1, "transitions": []})"}};
  for (const auto& [format, text] : files) {
    for (const char* name : {"m.ba", "m.fsm", "m.tmb"}) {
      EXPECT_TRUE(mentions(error_of(text, name), "(--format " + format + ")"));
    }
  }
  EXPECT_EQ(initial(through(Format::ba, read(Format::ba, "%\nHOA:\n"))), "HOA:");
  EXPECT_EQ(error_of("@NFA\np a\n", "m.vtf"),
            "m.vtf:2: expected 'from symbol to', but found 'p a'");
}

TEST(MistakenFile, OfFiniteWordsGetsAHintIfItsBuchiLanguageIsEmpty) {
  const TempFolder folder;
  const std::string a = folder.write("a.ba", "0\na,0->1\n1\n");
  const std::string b = folder.write("b.ba", "0\nb,0->1\n1\n");
  const std::string loop = folder.write("loop.ba", "0\nb,0->0\n0\n");
  const Outcome both = run_simrel({"compare", a, b, "--language", "--equivalence"});
  EXPECT_EQ(both.out, "true\n");
  EXPECT_TRUE(mentions(both.err, "both Büchi languages are empty"));
  EXPECT_TRUE(mentions(both.err, "--finite"));
  EXPECT_TRUE(mentions(run_simrel({"compare", a, loop, "--language"}).err, "the first Büchi"));
  EXPECT_EQ(run_simrel({"compare", loop, loop, "--language"}).err, "");
  EXPECT_EQ(run_simrel({"compare", a, a, "--language", "--finite"}).err, "");

  const auto notes = [&](const std::string& file) {
    return run_simrel({"reduce", file, "--language", "-o", folder / "small.ba", "--json"}).out;
  };
  EXPECT_TRUE(mentions(notes(a), "--finite"));
  EXPECT_FALSE(mentions(notes(loop), "--finite"));
}

TEST(EmptyWord, GetsAWarningOnlyWhereItIsMatchedLikeAnAction) {
  const TempFolder folder;
  const std::string file = folder.write("m.vtf", "@NFA\n%Initial p\n%Final q\np () q\n");
  EXPECT_TRUE(mentions(run_simrel({"compare", file, file}).err, "the empty word"));
  EXPECT_EQ(run_simrel({"compare", file, file, "--language"}).err, "");
  EXPECT_EQ(run_simrel({"reduce", file, "--language", "-o", folder / "small.vtf"}).err, "");
}

}  // namespace
}  // namespace simrel::testing
