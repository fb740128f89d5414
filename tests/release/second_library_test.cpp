// A client of what the second release added to simrel::simrel. As in library_test.cpp, it fills in
// each aggregate by position, so a new member has to come last.
#include <gtest/gtest.h>

#include <simrel/acceptance.hpp>
#include <simrel/language.hpp>
#include <simrel/simrel.hpp>

#include "released.hpp"

namespace simrel::released::second_library {
namespace {

using Strings = std::vector<std::string>;
using Condition = AcceptanceCondition;

static_assert(to_index(Acceptance::general) == 3);
static_assert(count_from_zero(Relation::strong, Relation::ready, Relation::backward, Relation::weak,
                              Relation::branching, Relation::coupled, Relation::bisimulation,
                              Relation::branching_bisimulation, Relation::delayed, Relation::fair));
static_assert(to_index(Format::timbuk) == 8 && to_index(Format::svg) == 9);
static_assert(to_index(PreorderFormat::svg) == 3);
static_assert(to_index(Formula::Kind::marks) == 10 && to_index(Formula::Kind::negation) == 11 &&
              to_index(Formula::Kind::until) == 12);
static_assert(count_from_zero(Condition::Kind::all_of, Condition::Kind::any_of,
                              Condition::Kind::inf, Condition::Kind::fin));
static_assert(max_acceptance_sets >= 64 && max_lookahead >= 64 && certificate_version == 1);

constexpr Marks both = Marks::of(0) | Marks::of(2);
static_assert(both.bits == 5 && both == Marks{5} && Marks{1} < both);
static_assert(both.contains(2) && (both & Marks::of(1)).empty() && both - Marks{1} == Marks{4});

Model stored_model(const std::string& name) { return read_model(stored(name, second_release)); }

TEST(SecondLibrary, BuildsAModelWithAnyCondition) {
  const Condition condition{
      Condition::Kind::any_of,
      0,
      false,
      {{Condition::Kind::fin, 0, true, {}},
       {.kind = Condition::Kind::inf, .set = 1, .complemented = false, .operands = {}}}};
  const Transition loop{State{0}, Action{0}, State{0}};
  const Model model(ModelParts{1,
                               {},
                               0,
                               {"a"},
                               {loop},
                               {},
                               {},
                               {},
                               {},
                               Acceptance::general,
                               {},
                               {},
                               3,
                               condition,
                               {both},
                               {Marks{2}}});
  EXPECT_TRUE(model == Model(ModelParts{.state_count = 1,
                                        .actions = {"a"},
                                        .transitions = {loop},
                                        .acceptance = Acceptance::general,
                                        .acceptance_sets = 3,
                                        .condition = condition,
                                        .state_marks = {both},
                                        .transition_marks = {Marks{2}}}));
  EXPECT_EQ(model.acceptance_sets(), 3);
  EXPECT_TRUE(model.condition() == condition && fork_model().condition() == Condition());
  EXPECT_TRUE(model.marks(State{0}) == both && model.transition_marks(0) == Marks::of(1));
  EXPECT_TRUE(model.has_state_marks() && model.has_transition_marks());
}

TEST(SecondLibrary, ReadsAndWritesSeveralModels) {
  const testing::TempFolder folder;
  std::uint64_t bytes_read = 0;
  const ByteCountHandler count = [&](std::uint64_t bytes) { bytes_read = bytes; };
  write_models(
      [&](const ModelHandler& write) {
        read_models(stored("stream.hoa", second_release), write,
                    {Format::hoa, false, true, {}, count});
      },
      folder / "both", {Format::hoa, false, {}, std::nullopt, [](std::uint64_t) {}});
  EXPECT_GT(bytes_read, 0);
  const std::string text = testing::read_file(folder / "both");
  EXPECT_EQ(parse_models(text).size(), 2);
  EXPECT_TRUE(parse_models(text, {.on_progress = count}, "x.hoa")[1] == stored_model("always.hoa"));
  EXPECT_TRUE(holds_several_models(Format::hoa) && !holds_several_models(Format::aut));
  EXPECT_EQ(find_format("tmb"), Format::timbuk);
  EXPECT_EQ(preorder_format_of_path("x.svg"), PreorderFormat::svg);

  write_model(hide(fork_model(), {"b"}), folder / "i.aut",
              {.internal_name = "i", .on_progress = count});
  EXPECT_TRUE(read_model(folder / "i.aut").find_action("i"));
  const Preorder preorder = simulation_preorder(fork_model());
  write_preorder(preorder, fork_model(), folder / "order.json", std::nullopt, count);
  EXPECT_TRUE(read_preorder(folder / "order.json", fork_model()) == preorder);
}

TEST(SecondLibrary, KeepsSomeAtoms) {
  const Model model = read_model(stored("kripke.json"));
  EXPECT_EQ(atoms_of(model), (Strings{"go", "stop"}));
  EXPECT_EQ(atoms_of(keep_atoms(model, {"go"})), Strings{"go"});
}

TEST(SecondLibrary, SolvesAndCertifiesTheNewRelations) {
  const Model model = stored_model("twins.aut");
  EXPECT_EQ(simulation_preorder(model, {Relation::branching}).class_count(), 7);
  EXPECT_EQ(simulation_preorder(model, {Relation::coupled}).class_count(), 8);
  EXPECT_EQ(simulation_preorder(model, {Relation::bisimulation}).class_count(), 10);
  EXPECT_EQ(quotient(model, {Relation::branching_bisimulation}).model.state_count(), 8);
  EXPECT_TRUE(
      compare(stored_model("always.hoa"), stored_model("often.hoa"), {Relation::delayed}).holds);
  EXPECT_FALSE(
      compare(stored_model("often.hoa"), stored_model("always.hoa"), {Relation::fair}).holds);
  EXPECT_EQ(certify(model).certificate.version(), 1);
  EXPECT_EQ(certify(model, {Relation::weak}).certificate.version(), 2);
  EXPECT_EQ(certify(model, {Relation::branching}).certificate.version(), 2);
}

TEST(SecondLibrary, PrintsTheNewKindsOfFormula) {
  const Formula formula{
      {{Formula::Kind::marks, "", {}, false, Marks::of(0), Marks::of(1)},
       {.kind = Formula::Kind::diamond, .name = "a", .inside = {}, .outside = both},
       {Formula::Kind::negation, "", {1}},
       {Formula::Kind::until, "b", {0, 2}}}};
  EXPECT_EQ(to_text(formula), "until((set(0) && !set(1)), <b>!<a, !set(0), !set(2)>true)");
}

TEST(SecondLibrary, ComparesLanguages) {
  const Model one_step = parse_model("des (0,1,2)\n(0,a,1)\n");
  EXPECT_TRUE(compare_languages(one_step, fork_model()).holds);
  const LanguageComparison result = compare_languages(
      one_step, fork_model(), {true, false, Relation::strong, {}, Monitor(), 1'000'000});
  ASSERT_TRUE(!result.holds && result.counterexample && result.work > 0);
  EXPECT_TRUE(result.counterexample->is_of_second);
  EXPECT_TRUE(result.counterexample->word == (Word{{}, {{"a", {}, {}}, {"b", {}, {}}}, {}}));
  EXPECT_TRUE(compare_languages(one_step, fork_model(),
                                {.equivalence = true,
                                 .finite = true,
                                 .relation = Relation::weak,
                                 .internal_actions = {"b"},
                                 .monitor = {},
                                 .max_work = std::nullopt})
                  .holds);

  const Word::Letter letter{.action = "b", .valuation = {}, .atoms = {}};
  const Word lasso{.atoms = {}, .prefix = {{"a"}}, .cycle = {letter}};
  const LanguageComparison made{false, Counterexample{lasso, true}, 7};
  EXPECT_EQ(to_text(made.counterexample->word), "a cycle{b}");
  EXPECT_TRUE(made.work == 7 && lasso.prefix.front() < letter);
  const Word::Letter full{"p", {"v"}, {"x"}};
  EXPECT_TRUE(full.valuation == Strings{"v"} && full.atoms == Strings{"x"});
}

TEST(SecondLibrary, ReducesByLanguage) {
  EXPECT_EQ(reduce_language(read_model(stored("early.aut"))).model.state_count(), 2);
  const Reduction hidden = reduce_language(fork_model(), {12, Monitor(), true, {"b"}, false});
  EXPECT_EQ(hidden.model.state_count(), 2);
  const Reduction finite = reduce_language(
      read_model(stored("state-buchi.ba")),
      {.lookahead = 1, .monitor = {}, .weak = false, .internal_actions = {}, .finite = true});
  EXPECT_EQ(finite.model.parts().acceptance, Acceptance::finite_words);
}

}  // namespace
}  // namespace simrel::released::second_library
