#include "simrel/model.hpp"

#include <gtest/gtest.h>

#include <random>
#include <set>

#include "base/intervals.hpp"
#include "simrel/preorder.hpp"

namespace simrel {
namespace {

ModelParts two_states() {
  return {.state_count = 2, .actions = {"a"}, .transitions = {{State{0}, Action{0}, State{1}}}};
}

TEST(Model, InconsistentPartsAreTheCallersMistake) {
  const std::vector<void (*)(ModelParts&)> mistakes = {
      [](ModelParts& parts) { parts.transitions[0].from = State{2}; },
      [](ModelParts& parts) { parts.transitions[0].to = State{2}; },
      [](ModelParts& parts) { parts.transitions[0].action = Action{1}; },
      [](ModelParts& parts) { parts.actions = {"a", "b", "a"}; },
      [](ModelParts& parts) { parts.state_names = {"x"}; },
      [](ModelParts& parts) { parts.state_names = {"x", "x"}; },
      [](ModelParts& parts) { parts.initial = {State{2}}; },
      [](ModelParts& parts) { parts.accepting = {State{0}}; },
      [](ModelParts& parts) { parts.accepting_transitions = {true}; },
      [](ModelParts& parts) { parts.accepting_transitions = {false, false}; },
      [](ModelParts& parts) { parts.state_labels = {Label{0}, Label{0}}; },
  };
  EXPECT_NO_THROW(Model{two_states()});
  for (std::size_t index = 0; index < mistakes.size(); ++index) {
    ModelParts parts = two_states();
    mistakes[index](parts);
    EXPECT_THROW(Model{parts}, UsageError) << "mistake " << index;
  }
}

TEST(Model, TooManyStatesAreALimit) {
  EXPECT_THROW(Model(ModelParts{.state_count = max_model_size + 1}), LimitError);
}

TEST(Model, LabelsAreSetsOfAtoms) {
  ModelBuilder builder;
  const State first = builder.add_state({"q", "p", "q"});
  const State second = builder.add_state({"p", "q"});
  const State third = builder.add_state();
  const Model model = builder.build();
  EXPECT_EQ(model.label(first), model.label(second));
  EXPECT_NE(model.label(first), model.label(third));
  EXPECT_EQ(model.atoms(first).size(), 2);
  EXPECT_TRUE(model.atoms(third).empty());
}

TEST(Model, StatesAreFoundByTheNumbersThatTheInputGaveThem) {
  ModelParts parts = two_states();
  parts.first_state_number = 1;
  const Model model(parts);
  EXPECT_EQ(model.name(State{1}), "2");
  EXPECT_EQ(model.find_state("2"), State{1});
  for (const char* absent : {"0", "3", "", "1x", "-1", "4294967297"}) {
    EXPECT_EQ(model.find_state(absent), std::nullopt) << absent;
  }
}

TEST(Intervals, ShortAndLongListsAreNormalisedToTheirUnion) {
  std::mt19937 random(1);
  for (const std::uint32_t range : {100U, 60'000U, 20'000'000U}) {
    for (const std::size_t count : {2, 50, 3000}) {
      std::set<std::uint32_t> numbers;
      std::vector<Interval> list(count);
      for (Interval& each : list) {
        each.begin = random() % range;
        each.end = each.begin + 1 + random() % 3;
        for (std::uint32_t number = each.begin; number < each.end; ++number) numbers.insert(number);
      }
      std::vector<Interval> expected;
      for (const std::uint32_t number : numbers) append(expected, {number, number + 1});
      normalise(list);
      EXPECT_EQ(list, expected);
    }
  }
}

using Matrix = std::vector<std::vector<bool>>;

std::vector<std::vector<State>> singletons(std::uint32_t count) {
  std::vector<std::vector<State>> blocks(count);
  for (std::uint32_t state = 0; state < count; ++state) blocks[state] = {State{state}};
  return blocks;
}

Matrix warshall(std::uint32_t count, const std::vector<ClassPair>& pairs) {
  Matrix related(count, std::vector<bool>(count));
  for (std::uint32_t s = 0; s < count; ++s) related[s][s] = true;
  for (const ClassPair pair : pairs) related[to_index(pair.lower)][to_index(pair.upper)] = true;
  for (std::uint32_t via = 0; via < count; ++via) {
    for (auto& row : related) {
      for (std::uint32_t t = 0; t < count; ++t) row[t] = row[t] || (row[via] && related[via][t]);
    }
  }
  return related;
}

void expect_queries_match(const Preorder& preorder, const Matrix& related) {
  std::vector<std::uint32_t> least;  // Of each class.
  std::uint64_t state_pairs = 0;
  for (std::uint32_t s = 0; s < related.size(); ++s) {
    std::vector<State> equivalent;
    for (std::uint32_t t = 0; t < related.size(); ++t) {
      ASSERT_EQ(preorder.simulates(State{s}, State{t}), related[s][t]);
      state_pairs += related[s][t] ? 1 : 0;
      if (related[s][t] && related[t][s]) equivalent.push_back(State{t});
    }
    if (equivalent.front() == State{s}) least.push_back(s);
    const std::span<const State> members = preorder.members(preorder.class_of(State{s}));
    ASSERT_EQ(std::vector<State>(members.begin(), members.end()), equivalent);
  }
  ASSERT_EQ(preorder.class_count(), least.size());
  EXPECT_EQ(preorder.state_pair_count(), state_pairs);

  std::vector<ClassPair> covers;
  std::uint64_t class_pairs = 0;
  for (std::uint32_t c = 0; c < least.size(); ++c) {
    std::vector<Class> above;
    for (std::uint32_t d = 0; d < least.size(); ++d) {
      if (!related[least[c]][least[d]]) continue;
      above.push_back(Class{d});
      int from_c_to_d = 0;
      for (const std::uint32_t s : least)
        from_c_to_d += related[least[c]][s] && related[s][least[d]];
      if (from_c_to_d == 2) covers.push_back({Class{c}, Class{d}});
    }
    EXPECT_EQ(preorder.above(Class{c}), above);
    class_pairs += above.size();
  }
  EXPECT_EQ(preorder.class_pair_count(), class_pairs);
  EXPECT_EQ(preorder.covering_pairs(), covers);
}

TEST(Preorder, EveryQueryAgreesWithAMatrixOnRandomRelations) {
  std::mt19937 random(1);
  const auto below = [&](std::uint32_t bound) {
    return static_cast<std::uint32_t>(random() % bound);
  };
  for (int round = 0; round < 500; ++round) {
    const std::uint32_t count = 1 + below(16);
    std::vector<ClassPair> pairs(below(2 * count));
    for (ClassPair& pair : pairs) pair = {Class{below(count)}, Class{below(count)}};
    const Matrix related = warshall(count, pairs);
    const Preorder closed = Preorder::closure_of(singletons(count), pairs);
    expect_queries_match(closed, related);

    const Preorder literal = Preorder::from_relation(
        count, [&](State s, State t) -> bool { return related[to_index(s)][to_index(t)]; });
    expect_queries_match(literal, related);
    EXPECT_TRUE(literal == closed);

    std::vector<State> image(below(20));
    for (State& state : image) state = State{below(count)};
    Matrix pulled;
    for (const State s : image) {
      pulled.emplace_back();
      for (const State t : image) pulled.back().push_back(related[to_index(s)][to_index(t)]);
    }
    expect_queries_match(closed.pull_back(image), pulled);
  }
}

TEST(Preorder, ExactlyThePreordersOnFourStatesAreAcceptedAndAllDiffer) {
  std::vector<Preorder> accepted;
  for (unsigned bits = 0; bits < 1U << 16U; ++bits) {
    try {
      accepted.push_back(Preorder::from_relation(4, [&](State s, State t) {
        return (bits >> (4 * to_index(s) + to_index(t)) & 1U) != 0;
      }));
    } catch (const UsageError&) {  // NOLINT(bugprone-empty-catch)
    }
  }
  ASSERT_EQ(accepted.size(), 355);  // The topologies on four points.
  for (const Preorder& left : accepted) {
    for (const Preorder& right : accepted) ASSERT_EQ(left == right, &left == &right);
  }
}

TEST(Preorder, BlocksMustPartitionTheStates) {
  EXPECT_THROW((void)Preorder::closure_of({{State{0}}, {}}, {}), UsageError);
  EXPECT_THROW((void)Preorder::closure_of({{State{0}}, {State{0}}}, {}), UsageError);
  EXPECT_THROW((void)Preorder::closure_of({{State{1}}}, {}), UsageError);
  const std::vector<ClassPair> order = {{Class{0}, Class{1}}};
  EXPECT_THROW((void)Preorder::closure_of({{State{0}}}, order), UsageError);
}

TEST(Preorder, AStateOrClassOutOfRangeIsTheCallersMistake) {
  const Preorder preorder = Preorder::closure_of(singletons(1), {});
  EXPECT_THROW((void)preorder.simulates(State{0}, State{1}), UsageError);
  EXPECT_THROW((void)preorder.above(Class{1}), UsageError);
}

TEST(Preorder, ALongTotalOrderIsCountedPast32Bits) {
  constexpr std::uint32_t count = 100'000;
  std::vector<ClassPair> chain;
  for (std::uint32_t c = 1; c < count; ++c) chain.push_back({Class{c}, Class{c - 1}});
  const Preorder preorder = Preorder::closure_of(singletons(count), chain);
  EXPECT_EQ(preorder.class_pair_count(), 5'000'050'000U);
  EXPECT_EQ(preorder.covering_pairs(), chain);
}

}  // namespace
}  // namespace simrel
