// Preorders from partition-relation pairs and from plain relations.
#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "base/graph.hpp"
#include "base/require.hpp"
#include "model/preorder_layout.hpp"
#include "simrel/preorder.hpp"

namespace simrel {
namespace {

using detail::PreorderLayout;

std::vector<std::uint32_t> block_of_each_state(const std::vector<std::vector<State>>& blocks) {
  constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
  std::size_t state_count = 0;
  for (const std::vector<State>& block : blocks) state_count += block.size();
  std::vector<std::uint32_t> block_of(state_count, none);
  for (std::uint32_t block = 0; block < blocks.size(); ++block) {
    require(!blocks[block].empty(), "a block of a partition is empty");
    for (const State state : blocks[block]) {
      require(to_index(state) < state_count, "the blocks of a partition leave out a state");
      require(block_of[to_index(state)] == none, "the blocks of a partition repeat a state");
      block_of[to_index(state)] = block;
    }
  }
  return block_of;
}

// The rows of the transitive closure of a graph whose edges all lead to higher ranks.
std::vector<std::vector<Interval>> close_upwards(const Lists<std::uint32_t>& order) {
  std::vector<std::vector<Interval>> rows(order.size());
  std::vector<Interval> row;
  for (auto rank = static_cast<std::uint32_t>(rows.size()); rank-- > 0;) {
    row.assign(1, {rank, rank + 1});
    for (const std::uint32_t upper : order.of(rank)) {
      row.insert(row.end(), rows[upper].begin(), rows[upper].end());
    }
    normalise(row);
    rows[rank] = row;
  }
  return rows;
}

// In a preorder, a row contains the row of each of its states.
void require_transitive(const PreorderLayout& layout) {
  std::vector<Interval> outside;
  for (std::uint32_t rank = 0; rank < layout.rank_count(); ++rank) {
    for (const Interval ranks : layout.row(rank)) {
      for (std::uint32_t upper = ranks.begin; upper < ranks.end; ++upper) {
        append_difference(layout.row(upper), layout.row(rank), outside);
        require(outside.empty(), "the relation is not transitive");
      }
    }
  }
}

}  // namespace

Preorder Preorder::closure_of(const std::vector<std::vector<State>>& blocks,
                              std::span<const ClassPair> order) {
  PreorderLayout layout;
  layout.rank_of_state = block_of_each_state(blocks);

  Digraph graph{static_cast<std::uint32_t>(blocks.size())};
  graph.edges.reserve(order.size());
  for (const ClassPair pair : order) {
    require(std::max(to_index(pair.lower), to_index(pair.upper)) < blocks.size(),
            "a pair of the order names a block that does not exist");
    graph.edges.push_back({to_index(pair.lower), to_index(pair.upper)});
  }
  const Components classes = graph.components();
  const auto rank = [&](std::uint32_t block) {
    return classes.count - 1 - classes.of_vertex[block];
  };
  for (std::uint32_t& block : layout.rank_of_state) block = rank(block);
  for (Edge& edge : graph.edges) edge = {rank(edge.from), rank(edge.to)};
  graph.vertex_count = classes.count;

  for (const std::vector<Interval>& row : close_upwards(graph.successors())) {
    for (const Interval ranks : row) layout.extend_row(ranks);
    layout.end_row();
  }
  return Preorder(std::move(layout));
}

Preorder detail::identity(std::uint32_t state_count) {
  PreorderLayout layout;
  for (std::uint32_t rank = 0; rank < state_count; ++rank) {
    layout.rank_of_state.push_back(rank);
    layout.extend_row({rank, rank + 1});
    layout.end_row();
  }
  return Preorder(std::move(layout));
}

Preorder detail::all_equivalent(std::uint32_t state_count) {
  return identity(1).pull_back(std::vector<State>(state_count));
}

Preorder Preorder::from_relation(std::uint32_t state_count,
                                 const std::function<bool(State, State)>& related) {
  // The states with one row are a class, and a larger row belongs to a lower class.
  using Row = std::pair<std::uint32_t, std::vector<bool>>;  // Its size, and its states.
  std::map<Row, std::vector<std::uint32_t>, std::greater<>> classes;
  for (std::uint32_t s = 0; s < state_count; ++s) {
    Row row{0, std::vector<bool>(state_count)};
    for (std::uint32_t t = 0; t < state_count; ++t) {
      if (!related(State{s}, State{t})) continue;
      ++row.first;
      row.second[t] = true;
    }
    require(row.second[s], "the relation is not reflexive");
    classes[std::move(row)].push_back(s);
  }

  PreorderLayout layout;
  layout.rank_of_state.resize(state_count);
  for (const auto& [row, members] : classes) {
    for (const std::uint32_t state : members) layout.rank_of_state[state] = layout.rank_count();
    std::uint32_t rank = 0;
    for (const auto& upper : classes) {
      const bool is_above = row.second[upper.second.front()];
      for (const std::uint32_t state : upper.second) {
        require(row.second[state] == is_above, "the relation is not transitive");
      }
      if (is_above) layout.extend_row({rank, rank + 1});
      ++rank;
    }
    layout.end_row();
  }
  require_transitive(layout);
  return Preorder(std::move(layout));
}

}  // namespace simrel
