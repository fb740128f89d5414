#include <functional>
#include <thread>

#include "model/guards/limits.hpp"
#include "model/guards/splitting.hpp"
#include "reading.hpp"
#include "support/process.hpp"

namespace simrel::testing {
namespace {

using guards::with_common_alphabet;
using guards::with_disjoint_guards;
using Piece = std::function<std::string(const std::string& number)>;

// State i has one transition, under guard i, to the last state.
Model symbolic(const Strings& propositions, const Strings& guards) {
  const auto count = static_cast<std::uint32_t>(guards.size());
  ModelParts parts{.state_count = count + 1, .actions = guards, .propositions = propositions};
  for (std::uint32_t guard = 0; guard < count; ++guard) {
    parts.transitions.push_back({State{guard}, Action{guard}, State{count}});
  }
  return Model(parts);
}

std::string repeated(std::size_t count, const std::string& separator, const Piece& piece) {
  std::string text;
  for (std::size_t number = 0; number < count; ++number) {
    text += (number == 0 ? "" : separator) + piece(std::to_string(number));
  }
  return text;
}

std::string bits(const std::string& guard) { return "@NFA-bits\np " + guard + " q\n"; }

std::string variable(const std::string& number) { return "a" + number; }
std::string pair(const std::string& number) { return "a" + number + " & b" + number; }

// Over propositions in this order, the disjunction of the pairs has 2^count nodes.
std::string badly_ordered(std::size_t count) {
  return bits(repeated(count, " | ", pair))
      .insert(10, "%Alphabet-enum " + repeated(count, " ", variable) + '\n');
}

TEST(Guards, OverlappingOnesAreSplitAndUnsatisfiableOnesDropped) {
  EXPECT_EQ(moves(with_disjoint_guards(symbolic({"p", "q"}, {"p", "q", "p & !p"}))),
            "0 <p & !q> 3; 0 <p & q> 3; 1 <!p & q> 3; 1 <p & q> 3");
}

TEST(Guards, TwoSpellingsOfOneGuardAreOneAction) {
  EXPECT_EQ(with_disjoint_guards(symbolic({"p"}, {"p", "!!p"})).parts().actions, Strings{"p"});
}

TEST(Guards, DisjointOnesKeepTheirSpelling) {
  const Model model = symbolic({"p", "true"}, {"(p)", "!p&\"true\""});
  EXPECT_EQ(with_disjoint_guards(model), model);
}

TEST(Guards, ANameThatIsNoGuardIsTheCallersMistake) {
  EXPECT_THROW(std::ignore = with_disjoint_guards(symbolic({"p"}, {"q"})), UsageError);
  EXPECT_THROW(std::ignore = with_disjoint_guards(symbolic({"p"}, {"p &"})), UsageError);
  EXPECT_THROW(std::ignore = with_disjoint_guards(symbolic({"p", "p"}, {"p"})), UsageError);
  EXPECT_THROW(std::ignore = to_text(symbolic({"p"}, {"q"}), Format::hoa), OutputError);
}

TEST(Guards, TwoModelsAreMatchedByTheNamesOfTheirPropositions) {
  const auto [left, right] =
      with_common_alphabet(symbolic({"p", "q"}, {"p"}), symbolic({"r", "p"}, {"p & r", "!p"}));
  EXPECT_EQ(left.parts().propositions, (Strings{"p", "q", "r"}));
  EXPECT_EQ(left.parts().actions, right.parts().actions);
  EXPECT_EQ(moves(left), "0 <p & !r> 1; 0 <p & r> 1");
  EXPECT_EQ(moves(right), "0 <p & r> 2; 1 <!p> 2");
}

TEST(Guards, GuardsAreNotMatchedWithPlainActions) {
  const Model plain = ModelBuilder(1).add_transition(State{0}, "p", State{0}).build();
  EXPECT_THROW(std::ignore = with_common_alphabet(plain, symbolic({"p"}, {"p"})), UsageError);
  EXPECT_EQ(with_common_alphabet(plain, plain).first, plain);
}

TEST(Guards, AGuardWithExponentiallyManyProductsIsWrittenShort) {
  const std::string guard = repeated(40, " | ", pair);
  const Model model = read(Format::mata, bits(guard) + "p \\true p\n");
  ASSERT_EQ(model.action_count(), 2U);
  EXPECT_EQ(model.name(Action{0}), guard);
  EXPECT_LT(model.name(Action{1}).size(), 2 * guard.size());
}

TEST(Guards, ADisjunctionInAConjunctionIsWrittenInParentheses) {
  EXPECT_EQ(read(Format::mata, bits("a & (b | c)")).name(Action{0}), "a & (b | c)");
}

TEST(Guards, AnAlphabetOfManyDisjointLettersIsWithinTheLimits) {
  const std::string header = repeated(14, " ", [](const auto& n) { return "\"p" + n + '"'; });
  const std::string edges = repeated(1 << 14, " ", [](const auto&) { return "0"; });
  const Model model =
      read(Format::hoa,
           "HOA: v1 AP: 14 " + header + " Acceptance: 0 t --BODY-- State: 0 " + edges + " --END--");
  EXPECT_EQ(model.action_count(), 1U << 14);
  EXPECT_TRUE(mentions(to_text(model, Format::hoa), "State: 0\n[t] 0\n--END--"));
}

TEST(Guards, CollectingGarbagePrintsNothing) {
  const Outcome outcome = run_simrel({"preorder", "-", "--json"}, badly_ordered(11));
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
  EXPECT_TRUE(outcome.out.starts_with('{')) << outcome;
  EXPECT_EQ(outcome.err, "");
}

TEST(Guards, ThreadsCanReadThemAtOnce) {
  const std::string text = "@NFA-bits\np a0 q\np a1 | a2 p\nq !a1 q\n";
  const Model expected = read(Format::mata, text);
  std::vector<std::jthread> threads;
  threads.reserve(4);
  for (int thread = 0; thread < 4; ++thread) {
    threads.emplace_back([&] {
      for (int round = 0; round < 50; ++round) EXPECT_EQ(read(Format::mata, text), expected);
    });
  }
}

TEST(GuardLimits, Nesting) {
  const auto nested = [](std::size_t depth) {
    return bits(std::string(depth, '(') + "a0" + std::string(depth, ')'));
  };
  EXPECT_EQ(moves(read(Format::mata, nested(guards::max_guard_nesting))), "p <a0> q");
  EXPECT_TRUE(past_limit(Format::mata, nested(guards::max_guard_nesting + 1), "file:2: a formula"));
  EXPECT_EQ(moves(read(Format::mata, bits(std::string(1'000'001, '!') + "a0"))), "p <!a0> q");
}

TEST(GuardLimits, TheLengthOfOneFormula) {
  const std::string padded = "0" + std::string(guards::max_guard_length, ' ') + "&0";
  EXPECT_TRUE(past_limit(Format::mata, bits(padded), "file:2: a formula is longer"));
  EXPECT_TRUE(past_limit(Format::hoa, "HOA: v1 Acceptance: 0 t --BODY-- State: 0\n[" + padded,
                         "file:2: a formula is longer"));
}

TEST(LabelLimits, AnAtomForEachStateIsNotWrittenAsASquare) {
  ModelBuilder builder;
  for (int state = 0; state <= 10'000; ++state) builder.add_state({"p" + std::to_string(state)});
  const Model model = builder.add_initial(State{0}).build();
  EXPECT_THROW(std::ignore = to_text(model, Format::hoa), LimitError);
  EXPECT_THROW(std::ignore = to_text(model, Format::fsm), LimitError);
}

TEST(GuardLimits, Propositions) {
  const std::string guard = repeated(guards::max_propositions, " & ", variable);
  EXPECT_EQ(read(Format::mata, bits(guard)).parts().actions, Strings{guard});
  EXPECT_TRUE(past_limit(Format::mata, bits(guard + " & b"), "more than 4096 propositions"));
}

TEST(GuardLimits, Minterms) {
  const std::string lines = repeated(40, "\n", [](const auto& n) { return "p a" + n + " q"; });
  EXPECT_TRUE(past_limit(Format::mata, "@NFA-bits\n" + lines, "more than 100000 minterms"));
}

TEST(GuardLimits, NodesAndTheNextFileIsReadAsUsual) {
  EXPECT_TRUE(past_limit(Format::mata, badly_ordered(40), "BDD nodes"));
  EXPECT_EQ(moves(read(Format::mata, bits("a0"))), "p <a0> q");
}

TEST(GuardLimits, AddedTransitions) {
  const std::string splits = repeated(12, "\n", [](const auto& n) { return "p a" + n + " q"; });
  const std::string edges = repeated(13'000, "\n", [](const auto&) { return "p true q"; });
  EXPECT_TRUE(past_limit(Format::mata, "@NFA-bits\n" + splits + '\n' + edges, "adds more than"));
}

TEST(GuardLimits, SplittingSteps) {
  const std::string splits = repeated(16, "\n", [](const auto& n) { return "p a" + n + " q"; });
  const std::string many = repeated(2'000, "\n", [](const auto& n) {
    return "p " + std::string(2 * std::stoul(n), '!') + "a0 q";
  });
  EXPECT_TRUE(past_limit(Format::mata, "@NFA-bits\n" + splits + '\n' + many, "steps"));
}

// Parity takes a line for each proposition as aliases, and has no short formula by decisions.
TEST(GuardLimits, TheLengthOfNames) {
  const std::string names =
      repeated(60, " ", [](const auto& n) { return '"' + std::string(1'000, 'p') + n + '"'; });
  const std::string aliases = repeated(60, " ", [](const auto& n) {
    const std::string next = std::to_string(std::stoi(n) + 1);
    return "Alias: @" + next + " @" + n + "&!" + n + " | !@" + n + "&" + n;
  });
  EXPECT_TRUE(past_limit(Format::hoa,
                         "HOA: v1 AP: 60 " + names + " Alias: @0 f " + aliases +
                             " Acceptance: 0 t --BODY-- State: 0 [@60] 0 --END--",
                         "too intricate"));
}

}  // namespace
}  // namespace simrel::testing
