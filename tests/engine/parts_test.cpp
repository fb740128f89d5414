// The engine's data structures, each on its own.
#include <gtest/gtest.h>

#include <bit>
#include <random>

#include "base/array.hpp"
#include "solvers/sa/counting_sort.hpp"
#include "solvers/sa/initial_relation.hpp"
#include "solvers/sa/invariants.hpp"
#include "solvers/sa/row.hpp"
#include "solvers/sa/summaries.hpp"
#include "solvers/sa/twin_actions.hpp"
#include "solvers/sa/twin_states.hpp"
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
      const Row later = by_difference ? algebra.difference(row, intervals_of(dropped))
                                      : algebra.intersection(row, intervals_of(dropped));

      std::vector<Interval> listed;
      later.append_to(listed);
      ASSERT_EQ(listed, intervals_of(set));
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
  EXPECT_EQ(pending.take(), std::nullopt);
}

class KeptSummaries : public ::testing::Test {
 protected:
  using List = std::vector<Interval>;

  // The starts of the summaries that a cover takes.
  std::vector<std::uint32_t> taken_by(const List& set) {
    EXPECT_TRUE(summaries.cover(set, 100, cover));
    std::vector<std::uint32_t> starts;
    starts.reserve(cover.summaries.size());
    for (const Summary* const each : cover.summaries) starts.push_back(each->set().front().begin);
    return starts;
  }

  Tuning tuning{.summary_room = 80};
  std::uint64_t work = 0;
  Summaries summaries{100, 0, tuning, work};
  Cover cover;
};

TEST_F(KeptSummaries, ACoverTakesThoseInsideItsSetThatDoNotOverlap) {
  for (const List& set : {List{{2, 4}, {8, 9}}, List{{3, 5}}, List{{5, 7}}}) {
    summaries.keep(Summary(set, 0));
  }
  EXPECT_EQ(taken_by({{0, 10}}), (std::vector{2U, 5U}));
  EXPECT_EQ(cover.rest, (List{{0, 2}, {4, 5}, {7, 8}, {9, 10}}));
  EXPECT_EQ(taken_by({{2, 6}}), std::vector{3U});
  EXPECT_EQ(cover.rest, (List{{2, 3}, {5, 6}}));
  EXPECT_FALSE(summaries.cover(List{{0, 10}}, 4, cover));
}

TEST_F(KeptSummaries, ThoseInUseStayWhenThereIsNoRoom) {
  for (std::uint32_t start = 0; start < 50; ++start) {
    summaries.keep(Summary(List{{start, start + 1}}, 0));
    EXPECT_EQ(taken_by({{0, 1}}), std::vector{0U});
    EXPECT_LE(summaries.all().size(), 3);
  }
}

TEST_F(KeptSummaries, ANewSetLiesInBothRowsAndInTheOldOne) {
  const auto new_set = [&](Interval row, Interval other) {
    const Intervals set = summaries.new_set(2, Row(row), {&other, 1});
    return List(set.begin(), set.end());
  };
  EXPECT_EQ(new_set({0, 9}, {1, 8}), (List{{2, 8}}));
  summaries.keep(Summary(List{{2, 4}, {6, 8}}, 0));
  EXPECT_EQ(new_set({0, 7}, {1, 8}), (List{{2, 4}, {6, 7}}));
  EXPECT_EQ(new_set({0, 9}, {1, 8}), List{});
}

TEST(TwinActions, OneStandsForAllThatLabelTheSamePairs) {
  ModelBuilder builder(2);
  for (const char* twin : {"a", "b", "c"}) {
    builder.add_transition(State{0}, twin, State{1}).add_transition(State{0}, twin, State{0});
  }
  builder.add_transition(State{0}, "d", State{1}).add_transition(State{1}, "d", State{0});
  EXPECT_EQ(outgoing_edges(builder.build()).edges.size(), 4);
}

TEST(TwinActions, AHashCollisionDropsNothing) {
  // Action a is 1 -> 0. Action b differs from it in the target, or in the source either way.
  for (const auto& [from, to] : {std::pair{1U, 1U}, {0U, 0U}, {2U, 0U}}) {
    ModelBuilder builder(3);
    builder.add_transition(State{1}, "a", State{0}).add_transition(State{from}, "b", State{to});
    Adjacency out = outgoing_edges(builder.build());
    drop_confirmed_twins(out, {Action{0}, Action{0}});
    EXPECT_EQ(out.edges.size(), 2) << from << " -> " << to;
  }
}

Adjacency graph_of(std::uint32_t states, std::initializer_list<std::tuple<int, int, int>> moves) {
  ModelParts parts{.state_count = states, .actions = {"a", "b"}};
  for (const auto& [from, action, to] : moves) {
    parts.transitions.push_back(
        {static_cast<State>(from), static_cast<Action>(action), static_cast<State>(to)});
  }
  return outgoing_edges(Model(std::move(parts)));
}

std::optional<Twins> twins_in_one_block(const Adjacency& out, std::uint32_t percent) {
  Partition partition(all_states(out.state_count()));
  partition.add_block({0, out.state_count()});
  Statistics statistics;
  return find_twin_states(out, reversed(out), partition,
                          {.twins_from = 0, .twins_leave_percent = percent}, statistics);
}

TEST(TwinStates, TheFirstStandsForAllWithTheSameMovesUpToTwins) {
  // Two rings a, a, b, and a state that differs from 0 only three moves ahead.
  const Adjacency out = graph_of(10, {{0, 0, 1},
                                      {1, 0, 2},
                                      {2, 1, 0},
                                      {3, 0, 4},
                                      {4, 0, 5},
                                      {5, 1, 3},
                                      {6, 0, 7},
                                      {7, 0, 8},
                                      {8, 1, 9}});
  const std::optional<Twins> twins = twins_in_one_block(out, 70);
  ASSERT_TRUE(twins);
  std::string images;
  for (const State image : twins->image) images += std::to_string(to_index(image));
  EXPECT_EQ(images, "0120123456");
  EXPECT_EQ(twins->first[State{3}], State{6});
  EXPECT_EQ(twins->out.edges.size(), 6);
  EXPECT_FALSE(twins_in_one_block(out, 69));
}

TEST(TwinStates, AHashCollisionMergesNothing) {
  // State 1 has the move of 0, another target, another action, or one more move.
  const ArrayBy<State, Kin> guess{Kin{0}, Kin{0}, Kin{1}, Kin{2}};
  EXPECT_TRUE(confirm_twin_states(graph_of(4, {{0, 0, 2}, {1, 0, 2}}), guess));
  EXPECT_FALSE(confirm_twin_states(graph_of(4, {{0, 0, 2}, {1, 0, 3}}), guess));
  EXPECT_FALSE(confirm_twin_states(graph_of(4, {{0, 0, 2}, {1, 1, 2}}), guess));
  EXPECT_FALSE(confirm_twin_states(graph_of(4, {{0, 0, 2}, {1, 0, 2}, {1, 0, 3}}), guess));
}

// The pair at the start of a run on 0 -a-> 1 -a-> 2, whose first partition is {2}, {0, 1}.
class Invariants : public ::testing::Test {
 protected:
  Model model = ModelBuilder(3)
                    .add_transition(State{0}, "a", State{1})
                    .add_transition(State{1}, "a", State{2})
                    .build();
  detail::PreorderLayout start = initial_relation(model, std::nullopt);
  Adjacency out = outgoing_edges(model);
  Settings settings;
  std::uint64_t work = 0;
  Pair pair{start, EnabledOrder(ActionSets(out, 1), 1, start), 1, settings, work};

  void cut_row_of_state_0_to(Interval positions) {
    const Block block = pair.partition().block_of(State{0});
    pair.refine({&block, 1}, {Action{0}, NodeId{}, Side::kept, {&positions, 1}});
  }
  void expect_broken(const std::string& invariant) {
    try {
      check_invariants(pair, out);
      FAIL() << "no invariant failed";
    } catch (const InternalError& error) {
      EXPECT_NE(std::string(error.what()).find(invariant), std::string::npos) << error.what();
    }
  }
};

TEST_F(Invariants, HoldAtTheStart) { EXPECT_NO_THROW(check_invariants(pair, out)); }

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
  (void)pair.begin_step(*pair.next_block());
  expect_broken("within the predecessors");
}

}  // namespace
}  // namespace simrel::sa
