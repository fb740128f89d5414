// The lists, tables and graphs that all layers share.
#include <gtest/gtest.h>

#include "base/graph.hpp"
#include "base/numbering.hpp"

namespace simrel {
namespace {

using Numbers = std::vector<std::uint32_t>;

TEST(Numbering, KeysWithOneHashKeepTheirNumbersWhileTheTableGrows) {
  Numbering numbering;
  for (const bool is_new : {true, false}) {
    for (std::uint32_t key = 0; key < 100; ++key) {
      const auto is_key = [&](std::uint32_t number) { return number == key; };
      EXPECT_EQ(numbering.insert(scramble(key % 3), is_key), std::pair(key, is_new));
    }
  }
  EXPECT_FALSE(numbering.find(scramble(0), [](std::uint32_t) { return false; }));
}

TEST(Lists, RepeatsGoWithinAListAndNotAcrossTwo) {
  Lists<std::uint32_t> lists;
  for (const Numbers& items : {Numbers{2, 1, 2}, Numbers{}, Numbers{2, 3, 3}})
    lists.push_back(items);
  lists.sort_each();
  lists.drop_repeats();
  const std::span<const std::uint32_t> all = lists.of_all({0, 3});
  EXPECT_EQ(Numbers(all.begin(), all.end()), (Numbers{1, 2, 2, 3}));
  EXPECT_EQ(lists.of(2).size(), 2U);
}

const Digraph lasso{5, {{0, 1}, {1, 2}, {2, 1}, {2, 3}}};

TEST(Digraph, AMarkedEdgeCountsOnlyOnACycle) {
  EXPECT_EQ(lasso.reaching_cycle_through({{Edge{2, 1}}}),
            (VertexSet{true, true, true, false, false}));
  EXPECT_EQ(lasso.reaching_cycle_through({{Edge{0, 1}, Edge{2, 3}}}), VertexSet(5));
}

TEST(Digraph, ASearchStaysWithinItsBounds) {
  const VertexSet start{true, false, false, false, false};
  const VertexSet within{false, true, false, true, true};
  EXPECT_EQ(reachable(lasso.successors(), start), (VertexSet{true, true, true, true, false}));
  EXPECT_EQ(reachable(lasso.successors(), start, &within),
            (VertexSet{true, true, false, false, false}));
}

TEST(Digraph, PostOrderPutsSuccessorsFirst) {
  EXPECT_EQ(post_order(lasso.successors(), std::identity()), (Numbers{3, 2, 1, 0, 4}));
}

}  // namespace
}  // namespace simrel
