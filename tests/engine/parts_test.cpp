// The engine's data structures, each on its own.
#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <random>

#include "base/array.hpp"
#include "solvers/sa/bisimilar_states.hpp"
#include "solvers/sa/cached_sets.hpp"
#include "solvers/sa/counting_sort.hpp"
#include "solvers/sa/duplicate_actions.hpp"
#include "solvers/sa/initial_relation.hpp"
#include "solvers/sa/invariants.hpp"
#include "solvers/sa/row.hpp"
#include "solvers/sa/worklist.hpp"

namespace simrel::sa {
namespace {

TEST(Array, KeepsItsElementsOnTheWayToHugePagesAndBack) {
  const Array<int> small{1, 2, 3};
  Array<int> array = small;
  array.resize(huge_page, 4);
  EXPECT_EQ(std::bit_cast<std::uintptr_t>(array.data()) % huge_page, 0);

  Array<int> other;
  ASSERT_TRUE(other.get_allocator() == array.get_allocator()) << "a swap would be undefined";
  other.swap(array);
  other.resize(small.size());
  trim(other);
  EXPECT_EQ(other, small);
  EXPECT_EQ(other.capacity(), small.size());
}

std::vector<Interval> intervals_of(const std::vector<bool>& set) {
  std::vector<Interval> list;
  for (std::uint32_t position = 0; position < set.size(); ++position) {
    if (set[position]) append(list, {position, position + 1});
  }
  return list;
}

TEST(Row, BehavesAsASetAtEveryLeafSize) {
  std::mt19937 random(1);
  for (int round = 0; round < 600; ++round) {
    std::uint64_t work = 0;
    RowAlgebra algebra(1 + round % 6, work);
    const std::uint32_t size = 1 + random() % 120;
    std::vector<bool> set(size, true);
    Row row({0, size});
    while (!row.empty()) {
      // Drop scattered positions, mostly from one stretch.
      const std::uint32_t from = random() % size;
      const std::uint32_t to = from + random() % size;
      const std::uint32_t rarity = 1 + random() % 4;
      std::vector<bool> dropped(size);
      std::vector<bool> lost(size);
      for (std::uint32_t position = from; position <= to; ++position) {
        if (random() % rarity != 0) continue;
        dropped[position % size] = true;
        if (set[position % size]) lost[position % size] = true;
        set[position % size] = false;
      }
      const bool by_difference = random() % 2 == 0;
      if (!by_difference) dropped.flip();
      // An intersection takes its set in two parts, which overlap.
      std::array parts{dropped, dropped};
      for (std::uint32_t position = 0; position < size; ++position) {
        if (const std::size_t part = random() % 3; part < 2) parts.at(part)[position] = false;
      }
      const Row later =
          by_difference ? algebra.difference(row, intervals_of(dropped))
                        : algebra.intersection(row, intervals_of(parts[0]), intervals_of(parts[1]));

      std::vector<Interval> listed;
      ASSERT_TRUE(std::ranges::equal(later.intervals(listed), intervals_of(set)));
      ASSERT_EQ(later.size(), std::count(set.begin(), set.end(), true));
      for (std::uint32_t position = 0; position < size; ++position) {
        ASSERT_EQ(later.contains(position), set[position]);
      }
      listed.clear();
      algebra.append_lost(row, later, listed);
      ASSERT_EQ(listed, intervals_of(lost));
      ASSERT_EQ(later.same_as(row), listed.empty());
      row = later;
    }
  }
}

TEST(Row, LosingOnePositionOfALongRowCostsLittle) {
  std::vector<Interval> even;
  for (std::uint32_t position = 0; position < 400'000; position += 2) {
    even.push_back({position, position + 1});
  }
  std::uint64_t work = 0;
  RowAlgebra algebra(Tuning{}.leaf_intervals, work);
  const Row row = algebra.make(even);
  work = 0;
  const std::vector<Interval> one = {{123'456, 123'457}};
  std::vector<Interval> lost;
  algebra.append_lost(row, algebra.difference(row, one), lost);
  EXPECT_EQ(lost, one);
  EXPECT_LT(work, 400);
}

TEST(Worklist, TheSmallestRowGoesFirstAndEachBlockOnce) {
  Worklist pending(3);
  pending.add(Block{0}, 100);
  pending.add(Block{1}, 1000);
  pending.add(Block{2}, 10);
  pending.add(Block{1}, 1);
  EXPECT_EQ(pending.take(), Block{1});
  EXPECT_EQ(pending.take(), Block{2});
  EXPECT_EQ(pending.take(), Block{0});
  EXPECT_EQ(pending.size(), 0);
}

class Cache : public ::testing::Test {
 protected:
  using List = std::vector<Interval>;

  // The starts of the cached sets that a cover takes.
  std::vector<std::uint32_t> taken_by(List set) {
    EXPECT_TRUE(sets.cover(set, 100, cover));
    std::vector<std::uint32_t> starts;
    starts.reserve(cover.cached.size());
    for (const CachedSet* const each : cover.cached) starts.push_back(each->positions[0].begin);
    return starts;
  }

  std::uint64_t work = 0;
  CachedSets sets{80, work};
  Cover cover;
};

TEST_F(Cache, ACoverTakesTheSetsInsideItThatDoNotOverlap) {
  for (const List& set : {List{{2, 4}, {8, 9}}, List{{3, 5}}, List{{5, 7}}}) sets.keep({set});
  EXPECT_EQ(taken_by({{0, 10}}), (std::vector{2U, 5U}));
  EXPECT_EQ(cover.rest, (List{{0, 2}, {4, 5}, {7, 8}, {9, 10}}));
  EXPECT_EQ(taken_by({{2, 6}}), std::vector{3U});
  EXPECT_EQ(cover.rest, (List{{2, 3}, {5, 6}}));
  List all{{0, 10}};
  EXPECT_FALSE(sets.cover(all, 4, cover));
}

TEST_F(Cache, TheSetsInUseStayWhenThereIsNoRoom) {
  for (std::uint32_t start = 0; start < 50; ++start) {
    sets.keep({List{{start, start + 1}}});
    EXPECT_EQ(taken_by({{0, 1}}), std::vector{0U});
    EXPECT_LE(sets.by_start().size(), 3);
  }
}

TEST_F(Cache, ACandidateLiesInBothRowsAndInTheOldSet) {
  const auto candidate = [&](Interval row, Interval other) {
    return sets.candidate(2, {&row, 1}, {&other, 1});
  };
  EXPECT_EQ(candidate({0, 9}, {1, 8}), (List{{2, 8}}));
  sets.keep({List{{2, 4}, {6, 8}}});
  EXPECT_EQ(candidate({0, 7}, {1, 8}), (List{{2, 4}, {6, 7}}));
  EXPECT_EQ(candidate({0, 9}, {1, 8}), List{});
}

Graph graph_of(const Model& model) {
  Meter meter;
  return outgoing_arcs(model, meter);
}

Graph graph_of(std::uint32_t states, const std::vector<std::array<std::uint32_t, 3>>& moves) {
  ModelParts parts{.state_count = states, .actions = {"a", "b"}};
  for (const auto& [from, action, to] : moves) {
    parts.transitions.push_back({State{from}, Action{action}, State{to}});
  }
  return graph_of(Model(std::move(parts)));
}

TEST(DuplicateActions, OneStandsForAllThatLabelTheSamePairs) {
  ModelBuilder builder(2);
  for (const char* action : {"a", "b", "c"}) {
    builder.add_transition(State{0}, action, State{1}).add_transition(State{0}, action, State{0});
  }
  builder.add_transition(State{0}, "d", State{1}).add_transition(State{1}, "d", State{0});
  EXPECT_EQ(graph_of(builder.build()).item_count(), 4);
}

TEST(DuplicateActions, AHashCollisionDropsNothing) {
  // Action a is 1 -> 0. Action b differs from it in the target, or in the source either way.
  for (const auto& [from, to] : {std::pair{1U, 1U}, {0U, 0U}, {2U, 0U}}) {
    Graph out = graph_of(3, {{1, 0, 0}, {from, 1, to}});
    Meter meter;
    drop_confirmed_duplicates(out, {Action{0}, Action{0}}, meter);
    EXPECT_EQ(out.item_count(), 2) << from << " -> " << to;
  }
}

std::optional<ArrayBy<State, Block>> guess_in_one_block(const Graph& out, Context& context) {
  Partition partition(all_states(out.size()));
  partition.add_block({0, out.size()});
  Meter unwatched;
  return guess_bisimilar_states(reversed(out, unwatched), partition, context);
}

TEST(BisimilarStates, TheFirstStandsForAll) {
  // Two rings a, a, b, and a state that differs from 0 only three moves ahead.
  const Graph out = graph_of(10, {{0, 0, 1},
                                  {1, 0, 2},
                                  {2, 1, 0},
                                  {3, 0, 4},
                                  {4, 0, 5},
                                  {5, 1, 3},
                                  {6, 0, 7},
                                  {7, 0, 8},
                                  {8, 1, 9}});
  Meter meter;
  Context context{{.tuning = {.merge_from = 0, .merge_to_percent = 70}}, 2, meter};
  const auto guess = guess_in_one_block(out, context);
  ASSERT_TRUE(guess);
  const std::optional<Quotient> quotient = quotient_by(*guess, out, meter);
  ASSERT_TRUE(quotient);
  std::string images;
  for (const State image : quotient->image) images += std::to_string(to_index(image));
  EXPECT_EQ(images, "0120123456");
  EXPECT_EQ(quotient->first[State{3}], State{6});
  EXPECT_EQ(quotient->out.item_count(), 6);
  context.tuning.merge_to_percent = 69;
  EXPECT_FALSE(guess_in_one_block(out, context));
}

TEST(BisimilarStates, AHashCollisionMergesNothing) {
  // State 1 has the move of 0, another target, another action, or one more move.
  const ArrayBy<State, Block> guess{Block{0}, Block{0}, Block{1}, Block{2}};
  Meter meter;
  EXPECT_TRUE(quotient_by(guess, graph_of(4, {{0, 0, 2}, {1, 0, 2}}), meter));
  EXPECT_FALSE(quotient_by(guess, graph_of(4, {{0, 0, 2}, {1, 0, 3}}), meter));
  EXPECT_FALSE(quotient_by(guess, graph_of(4, {{0, 0, 2}, {1, 1, 2}}), meter));
  EXPECT_FALSE(quotient_by(guess, graph_of(4, {{0, 0, 2}, {1, 0, 2}, {1, 0, 3}}), meter));
}

// On a chain, each round of the search reads one transition.
TEST(BisimilarStates, TheSearchStopsAtTheReportAfterWhichItWasCancelled) {
  constexpr std::uint32_t length = 200'000;
  std::vector<std::array<std::uint32_t, 3>> chain;
  for (std::uint32_t state = 1; state < length; ++state) chain.push_back({state, 0, state - 1});

  std::stop_source source;
  Monitor monitor{.stop = source.get_token()};
  const Statistics* statistics = nullptr;
  monitor.on_progress = [&](const Progress&) {
    if (statistics->transitions_scanned > 0) source.request_stop();
  };
  Meter meter(monitor);
  Context context{{.tuning = {.merge_to_percent = 100}}, 2, meter};
  statistics = &context.statistics;
  EXPECT_THROW((void)guess_in_one_block(graph_of(length, chain), context), Cancelled);
  EXPECT_LT(statistics->transitions_scanned, length / 2);
}

// A model's pair, before the first step.
struct Start {
  explicit Start(const Model& model, std::uint64_t max_work = Meter::unlimited)
      : meter({}, max_work),
        context{{}, model.action_count(), meter},
        relation(initial_relation(model, std::nullopt, meter)),
        out(graph_of(model)),
        pair(relation, EnabledOrder(ActionSets(out, context), relation, context), context) {}

  Meter meter;
  Context context;
  detail::PreorderLayout relation;
  Graph out;
  Pair pair;
};

// Each state enables one action of each of three kinds. No state simulates another, but a cut
// leaves a row of 40 equal states, so all rows are cut before the first step.
TEST(Pair, ConsecutiveCutsByEnabledActionsStopAtTheLimitOnWork) {
  ModelBuilder builder(40 * 512);
  for (std::uint32_t state = 0; state < 40 * 512; ++state) {
    for (const std::uint32_t kind : {0, 3, 6}) {
      const std::uint32_t action = 8 * kind + (state >> kind) % 8;
      builder.add_transition(State{state}, std::to_string(action), State{state ^ action});
    }
  }
  const Model model = builder.build();
  Start whole(model);
  const std::uint64_t set_up = whole.meter.work();
  (void)whole.pair.next_block();
  ASSERT_GT(whole.context.work_done(), 2000);

  Start limited(model, set_up + 500);
  EXPECT_THROW((void)limited.pair.next_block(), LimitError);
  EXPECT_LT(limited.context.work_done(), 1000);
}

// The pair at the start of a run on 0 -a-> 1 -a-> 2, whose first partition is {2}, {0, 1}.
class Invariants : public ::testing::Test {
 protected:
  Start start{ModelBuilder(3)
                  .add_transition(State{0}, "a", State{1})
                  .add_transition(State{1}, "a", State{2})
                  .build()};
  Pair& pair = start.pair;
  CachedSets cache{0, start.context.statistics.work};

  void cut_row_of_state_0_to(Interval positions) {
    const Block block = pair.partition().block_of(State{0});
    pair.refine({&block, 1}, {Action{0}, NodeId{}, Side::kept, {&positions, 1}});
  }
  void expect_broken(const std::string& invariant) {
    try {
      check_invariants(pair, cache, start.out);
      FAIL() << "no invariant failed";
    } catch (const InternalError& error) {
      EXPECT_NE(std::string(error.what()).find(invariant), std::string::npos) << error.what();
    }
  }
};

TEST_F(Invariants, HoldAtTheStart) { EXPECT_NO_THROW(check_invariants(pair, cache, start.out)); }

TEST_F(Invariants, NoticeARowThatCutsThroughABlock) {
  cut_row_of_state_0_to({0, 2});
  expect_broken("union of blocks");
}

TEST_F(Invariants, NoticeARowWithoutItsBlock) {
  cut_row_of_state_0_to({0, 1});
  expect_broken("contains its block");
}

TEST_F(Invariants, NoticeABlockThatLeftTheWorklistWithoutAStep) {
  (void)pair.next_block();
  expect_broken("pending");
}

TEST_F(Invariants, NoticeAStepThatRefinedNothing) {
  (void)pair.begin_step(pair.next_block());
  expect_broken("within the predecessors");
}

}  // namespace
}  // namespace simrel::sa
