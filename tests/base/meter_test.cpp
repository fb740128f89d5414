// One meter carries work, limits, progress and cancellation through each call.
#include "base/meter.hpp"

#include <gtest/gtest.h>

#include "languages/inclusion/inclusion.hpp"
#include "languages/inclusion/reading.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/definitions/table.hpp"
#include "simrel/generators.hpp"
#include "simrel/simrel.hpp"

namespace simrel {
namespace {

TEST(Meter, TheLimitIsExact) {
  Meter meter({}, 10);
  meter.add(10);
  EXPECT_THROW(meter.add(1), LimitError);
}

TEST(Meter, ABudgetEndsOnlyItsOwnCall) {
  Meter meter;
  EXPECT_TRUE(meter.finishes_within(10, [&] {
    EXPECT_FALSE(meter.finishes_within(3, [&] { meter.add(4); }));
    meter.add(6);
  }));
  EXPECT_FALSE(meter.finishes_within(10, [&] {
    static_cast<void>(meter.finishes_within(Meter::unlimited, [&] { meter.add(11); }));
    ADD_FAILURE() << "the inner call kept the end of the outer budget to itself";
  }));
  meter.add(1'000);
  EXPECT_EQ(meter.work(), 1'021U);
}

using Call = std::function<void(const Options&)>;

std::size_t reports_of(const Call& call, Relation relation) {
  std::size_t count = 0;
  call({.relation = relation, .monitor = {[&](const Progress&) { ++count; }}});
  return count;
}

// At its last report a call is past all of its solving.
void expect_stop_at_last_report(const Call& call, Relation relation) {
  std::size_t left = reports_of(call, relation);
  std::stop_source source;
  const auto count_down = [&](const Progress&) { --left == 0 && source.request_stop(); };
  EXPECT_THROW(call({.relation = relation, .monitor = {count_down, source.get_token()}}), Cancelled)
      << relation_name(relation);
}

Model steps(std::uint32_t length, bool has_internal_move = true) {
  ModelBuilder builder(length + 1);
  for (std::uint32_t state = 0; state < length; ++state) {
    builder.add_transition(State{state}, has_internal_move && state == 0 ? "tau" : "a",
                           State{state + 1});
  }
  return builder.add_initial(State{0}).build();
}

TEST(Interruption, EachCallStopsUnderEachRelation) {
  const Model model = steps(300);
  const std::vector<Call> calls{
      [&](const Options& options) { (void)solve(model, options); },
      [&](const Options& options) { (void)reduce(model, options); },
      [&](const Options& options) { (void)quotient(model, options); },
      [&](const Options& options) { (void)compare(model, steps(299), options); },
      [&](const Options& options) { (void)explain(model, State{1}, State{2}, options); }};
  for (const relations::Definition* const each : relations::all_definitions()) {
    for (const Call& call : calls) expect_stop_at_last_report(call, *find_relation(each->name));
  }
  expect_stop_at_last_report([&](const Options& options) { (void)certify(model, options); },
                             Relation::strong);
  expect_stop_at_last_report([&](const Options& options) { (void)strong_problem(model, options); },
                             Relation::weak);
}

TEST(Interruption, CallsOnLanguagesStop) {
  const Model model = generators::generate("tabakov-vardi", 300, 1);
  expect_stop_at_last_report(
      [&](const Options& options) { (void)reduce_language(model, {2, options.monitor}); },
      Relation::strong);
  expect_stop_at_last_report(
      [&](const Options& options) {
        (void)compare_languages(model, model, {.monitor = options.monitor});
      },
      Relation::strong);
}

TEST(Interruption, TheSearchesForFormulasAndWitnessesReport) {
  const Model longer = steps(100'000);
  const Model shorter = steps(99'999);
  for (const Relation relation : {Relation::strong, Relation::bisimulation, Relation::weak}) {
    const auto reports = [&](const Model& upper, Evidence evidence) {
      return reports_of(
          [&](const Options& options) { (void)compare(longer, upper, options, evidence); },
          relation);
    };
    EXPECT_GT(reports(shorter, {true, false}), reports(shorter, {false, false}))
        << relation_name(relation);
    EXPECT_GT(reports(longer, {false, true}), reports(longer, {false, false}))
        << relation_name(relation);
  }
}

TEST(Interruption, AMonitorsOwnLimitIsNotTakenForThatOfAStep) {
  const Call call = [](const Options& options) { (void)reduce(steps(100'000), options); };
  std::size_t left = reports_of(call, Relation::weak);
  const auto give_up_once = [&](const Progress&) {
    if (--left == 0) throw LimitError("the caller's limit");
  };
  EXPECT_THROW(call({.relation = Relation::weak, .monitor = {give_up_once}}), LimitError);
}

TEST(Work, AComparisonOfLanguagesCountsAllThatItsSimulationTakes) {
  const Model model = generators::generate("dense", 400, 1);
  ModelParts parts = model.parts();
  parts.initial = first_states(parts.state_count);
  const Model everywhere(parts);
  const inclusion::Plan simulation_first{{{{inclusion::Simplification::Kind::simulation}}}};
  const std::uint64_t counted =
      inclusion::compare(everywhere, everywhere, {}, simulation_first).comparison.work;
  Meter other;
  const Model read = to_model(inclusion::read(everywhere, everywhere, {}, other).first);
  const std::uint64_t of_simulation = solve(side_by_side(read, read).model).statistics.work;
  EXPECT_GT(of_simulation, 100 * model.transitions().size());
  EXPECT_GE(counted, of_simulation);
}

}  // namespace
}  // namespace simrel
