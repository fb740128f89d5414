// What holds in every format: files as editors save them, detection, and the mistakes that other
// tools have shipped.
#include <map>

#include "reading.hpp"
#include "simrel/reduce.hpp"
#include "support/files.hpp"

namespace simrel::testing {
namespace {

struct Sample {
  Format format;
  /// In Latin-1. A '~' stands for a blank between tokens.
  std::string text;
  /// The same with its keywords in another case.
  std::string other_case;
};

const std::vector<Sample>& samples() {
  static const std::vector<Sample> all = {
      {Format::aut, "des~(0,2,2)\n(0,~\"caf\xE9\",1)\n(1,b,1)\n",
       "DES (0,2,2)\n(0,\"caf\xE9\",1)\n(1,b,1)\n"},
      {Format::json, "{\"states\":~2,\n\"transitions\":~[[0,\"caf\xE9\",1]]}\n"},
      {Format::fsm, "n(2)~Nat~\"0\"~\"1\"\n---\n0\n1\n---\n1~2~\"caf\xE9\"\n---\n2\n"},
      {Format::ba, "q\ncaf\xE9,~p~->~q\nb,q->q\np\n"},
      {Format::mata, "@NFA\n%Initial~p\n%Final~\\true\np~caf\xE9~\\\nq\nq~b~q\n",
       "@nfa\n%INITIAL p\n%final \\TRUE\np caf\xE9 q\nq b q\n"},
      {Format::mata, "@NFA-bits\n%Final~!p~&~!r\np~(caf\xE9~&~a1)~q\nq~true~q\n",
       "@nfa-BITS\n%FINAL !p & !r\np (caf\xE9 & a1) q\nq True q\n"},
      {Format::hoa,
       "HOA:~v1\nStates:~2\nStart:~1\nAP:~1~\"caf\xE9\"\nAcceptance:~1~Inf(0)\n--BODY--\n"
       "State:~0~{0}\n[0~&~t]~1\n--END--\n",
       "hoa: V1 states: 2 START: 1 ap: 1 \"caf\xE9\" acceptance: 1 INF(0) --body-- "
       "state: 0 {0} [0 & T] 1 --end--"},
  };
  return all;
}

std::string replaced(std::string_view text, char old, std::string_view replacement) {
  std::string result;
  for (const char& character : text) {
    result += character == old ? replacement : std::string_view(&character, 1);
  }
  return result;
}

std::string utf8(std::string_view latin1) { return replaced(latin1, '\xE9', "\xC3\xA9"); }

std::string utf16(std::string_view latin1, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char character : latin1) {
    bytes += big_endian ? std::string{'\0', character} : std::string{character, '\0'};
  }
  return bytes;
}

std::map<std::string, std::string> variations(const Sample& sample) {
  const std::string latin1 = replaced(sample.text, '~', " ");
  const std::string clean = utf8(latin1);
  return {
      {"clean", clean},
      {"byte-order mark", "\xEF\xBB\xBF" + clean},
      {"UTF-16LE", utf16(replaced(latin1, '\n', "\r\n"), false)},
      {"UTF-16BE", utf16(latin1, true)},
      {"Latin-1", latin1},
      {"CRLF", replaced(clean, '\n', "\r\n")},
      {"CR", replaced(clean, '\n', "\r")},
      {"tabs", utf8(replaced(sample.text, '~', "\t \t"))},
      {"blank lines", "\n\n" + replaced(clean, '\n', "\n\n")},
      {"padded lines", " " + replaced(clean, '\n', " \t\n  ")},
      {"no final newline", clean.substr(0, clean.size() - 1)},
      {"keywords in another case", sample.other_case.empty() ? clean : utf8(sample.other_case)},
      {"gzip", gzip(clean)},
  };
}

Model clean_model(const Sample& sample) {
  return read(sample.format, variations(sample).at("clean"));
}

TEST(OrdinaryFiles, GiveTheSameModelAsCleanOnes) {
  for (const Sample& sample : samples()) {
    EXPECT_TRUE(mentions(moves(clean_model(sample)), "caf\xC3\xA9"));
    for (const auto& [name, bytes] : variations(sample)) {
      EXPECT_EQ(read(sample.format, bytes), clean_model(sample)) << name << " of " << sample.text;
    }
  }
}

TEST(OrdinaryFiles, MayHaveTheirExtensionInAnotherCase) {
  EXPECT_EQ(accepting(parse_model("p\nq\n", {}, "ONLY.NAMES.BA")), "q");
  EXPECT_EQ(format_of_path("x.Mata"), Format::mata);
  EXPECT_EQ(format_of_path("x.VTF.GZ"), Format::vtf);
}

TEST(Detection, TellsEveryFormatFromItsContent) {
  for (const Sample& sample : samples()) {
    for (const auto& [name, bytes] : variations(sample)) {
      EXPECT_EQ(parse_model(bytes, {}, "model.txt"), clean_model(sample))
          << name << " of " << sample.text;
    }
  }
}

TEST(Detection, LooksPastComments) {
  EXPECT_EQ(moves(parse_model("# a,b->c\n@NFA\np a q\n")), "p <a> q");
  EXPECT_EQ(moves(parse_model("% @NFA\na,p->q\n")), "p <a> q");
  EXPECT_EQ(
      parse_model("/* a,b->c */ HOA: v1 States: 2 Acceptance: 0 t --BODY-- --END--").state_count(),
      2U);
}

TEST(Detection, IsNotMisledByNames) {
  EXPECT_EQ(moves(parse_model("{0,1}\na,{0,1}->{1}\n")), "{0,1} <a> {1}");
  EXPECT_EQ(moves(parse_model("design,p->q\n")), "p <design> q");
  EXPECT_EQ(moves(parse_model("@,p->q\n")), "p <@> q");
  EXPECT_EQ(atoms(parse_model("f(1) Pair(A,B) -> C \"g\"\n---\n0\n---\n"), 0), Strings{"f=g"});
  EXPECT_EQ(atoms(parse_model("des(1) Nat \"4\"\n---\n0\n---\n"), 0), Strings{"des=4"});
}

TEST(Detection, FindsAnFsmFileWhoseFirstDividerIsFarIn) {
  EXPECT_EQ(parse_model("n(1) \"" + std::string(3'000'000, 'x') + "\"\n---\n---\n").state_count(),
            1U);
}

TEST(Detection, DoesNotGuess) {
  EXPECT_THROW(std::ignore = parse_model("just some\nlines of text\n"), InputError);
  EXPECT_THROW(std::ignore = parse_model("digraph G {\n a,b->c\n}\n"), InputError);
  EXPECT_THROW(std::ignore = parse_model("Ops a:0 f:2\nTransitions\nf(p,q) -> r\n"), InputError);
}

TEST(ShippedMistakes, AcceptanceCollidesWithNoRealSymbol) {
  for (const std::string symbol :
       {"0", "1", "-1", "4294967295", "accept", "final", "\"\"", "tau"}) {
    const Model model = read(Format::mata, replaced("@NFA\n%Final p\nq ~ q\nq ~ p\n", '~', symbol));
    EXPECT_FALSE(below(model, "p", "q")) << symbol;
    EXPECT_FALSE(below(model, "q", "p")) << symbol;
    EXPECT_EQ(model.action_count(), 1U);
  }
}

TEST(ShippedMistakes, NoArrayIsSizedByTheValueOfASymbol) {
  const Model model = read(Format::mata, "@NFA\nq99999999999 18446744073709551615 q4000000000\n");
  EXPECT_EQ(model.action_count(), 1U);
  EXPECT_EQ(simulation_preorder(model).class_count(), 2U);
  EXPECT_EQ(read(Format::ba, "4000000000,[4000000000]->[0]\n").state_count(), 2U);
}

TEST(ShippedMistakes, StatesWithNoTransitionsCauseNoCrash) {
  for (const char* text : {"des (0,0,3)\n", "---\n---\n---\n3\n", "@NFA\n%States p q r\n",
                           "HOA: v1 States: 3 Acceptance: 1 Inf(0) --BODY-- --END--"}) {
    EXPECT_EQ(simulation_preorder(parse_model(text)).state_pair_count(), 9U) << text;
  }
}

TEST(ShippedMistakes, NoInitialStateNoFinalStateAndNoTransitionCauseNoCrash) {
  for (const char* text : {"@NFA-explicit\n%Alphabet-auto\n%Initial\n%Final\n", "@NFA-bits",
                           "HOA: v1 Acceptance: 1 Inf(0) --BODY-- --END--"}) {
    const Model model = parse_model(text);
    EXPECT_EQ(simulation_preorder(model).class_count(), 0U) << text;
    EXPECT_EQ(through(Format::mata, reduce(model).model, true).state_count(), 0U) << text;
  }
}

TEST(ShippedMistakes, NoIndexHasOnlySixteenBits) {
  constexpr std::uint32_t last = 66'000;
  ModelBuilder builder(last + 1);
  for (std::uint32_t state = 0; state < last; ++state) {
    builder.add_transition(State{state}, "a" + std::to_string(state), State{last});
  }
  const Model model = builder.add_initial(State{0}).build();
  for (const Format format : {Format::aut, Format::fsm, Format::ba, Format::mata}) {
    const Model back = through(format, model, true);
    EXPECT_EQ(back.action_count(), last);
    EXPECT_EQ(simulation_preorder(back).class_count(), last + 1) << format_name(format);
  }
}

TEST(ShippedMistakes, NoRangeCheckIsLostAndNoCountIsOffByOne) {
  const auto files = [](int last) -> Strings {
    const std::string state = std::to_string(last);
    return {
        "des (0,1,2)\n(0,a," + state + ")\n",
        "des (" + state + ",0,2)\n",
        "des (0," + state + ",1)\n(0,a,0)\n",
        "{\"states\": 2, \"transitions\": [[0, " + state + "]]}",
        "n(0)\n---\n0\n---\n1 " + state + " \"a\"\n",
        "n(2) \"a\" \"b\"\n---\n" + state + "\n---\n",
        "HOA: v1 States: 2 Acceptance: 0 t --BODY-- State: 0 [t] " + state + " --END--",
        "HOA: v1 AP: 2 \"p\" \"q\" Acceptance: 0 t --BODY-- State: [" + state + "] 0 --END--",
    };
  };
  for (const std::string& text : files(1)) EXPECT_NO_THROW(std::ignore = parse_model(text)) << text;
  for (const std::string& text : files(2)) {
    EXPECT_THROW(std::ignore = parse_model(text), InputError) << text;
  }
}

TEST(ShippedMistakes, BlanksAtTheEndOfAFileCauseNoHang) {
  for (const Sample& sample : samples()) {
    for (const char* blanks : {" ", "\t", "\n \n ", "\r", "\f\v"}) {
      if (sample.format == Format::json && blanks[0] == '\f') continue;
      EXPECT_EQ(parse_model(variations(sample).at("clean") + blanks), clean_model(sample));
    }
  }
  EXPECT_EQ(accepting(read(Format::mata, "@NFA\n%Final p \\\n \n ")), "p");
}

}  // namespace
}  // namespace simrel::testing
