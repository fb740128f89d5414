#include "solvers/sa/invariants.hpp"

#include <algorithm>
#include <map>
#include <string>

namespace simrel::sa {
namespace {

void check(bool holds, const char* invariant) {
  if (!holds) throw InternalError(std::string("the engine broke its invariant that ") + invariant);
}

std::vector<Interval> listed(const Row& row) {
  std::vector<Interval> storage;
  const Intervals list = row.intervals(storage);
  return {list.begin(), list.end()};
}

void check_partition(const Partition& partition) {
  std::uint64_t states = 0;
  for (std::uint32_t index = 0; index < partition.block_count(); ++index) {
    const Interval extent = partition.extent(Block{index});
    check(extent.begin < extent.end, "no block is empty");
    states += extent.size();
    for (std::uint32_t position = extent.begin; position < extent.end; ++position) {
      const State state = partition.state_at(position);
      check(partition.position(state) == position && partition.block_of(state) == Block{index},
            "each state knows its place");
    }
  }
  check(states == partition.state_count(), "the blocks cover the states");
}

void check_whole_blocks(const Partition& partition, Intervals list) {
  const auto extent_at = [&](std::uint32_t position) {
    return partition.extent(partition.block_of(partition.state_at(position)));
  };
  for (const Interval each : list) {
    check(extent_at(each.begin).begin == each.begin && extent_at(each.end - 1).end == each.end,
          "a row is a union of blocks");
  }
}

void check_rows(const Pair& pair, Block block) {
  const BlockRows& rows = pair.rows(block);
  const std::vector<Interval> row = listed(rows.row);
  const std::vector<Interval> seen = listed(rows.seen);
  const Interval extent = pair.partition().extent(block);
  check_whole_blocks(pair.partition(), row);
  check_whole_blocks(pair.partition(), seen);
  check(is_subset({&extent, 1}, row), "a row contains its block");
  check(seen.empty() || is_subset(row, seen), "a row only shrinks");
  check(pair.pending().contains(block) == (row != seen), "exactly the changed rows are pending");
  for (const State state : pair.partition().states(extent)) {
    check(!pair.is_settled(state) || rows.row.size() == 1, "a settled state is alone in its row");
  }
}

// The paper's Inv2: whatever may simulate a state can answer its moves into what was last seen.
void check_answers(const Pair& pair, const Graph& out, State state) {
  const Partition& partition = pair.partition();
  const std::vector<Interval> row = listed(pair.rows(partition.block_of(state)).row);
  for (const Arc move : out.of(state)) {
    const Row& seen = pair.rows(partition.block_of(move.state)).seen;
    if (seen.empty()) continue;
    const auto answers = [&](Arc answer) {
      return answer.action == move.action && seen.contains(partition.position(answer.state));
    };
    for (const Interval each : row) {
      for (const State other : partition.states(each)) {
        check(std::any_of(out.of(other).begin(), out.of(other).end(), answers),
              "a row lies within the predecessors of what each successor's last step saw");
      }
    }
  }
}

void check_cached_set(const CachedSet& set, const Partition& partition, const Graph& out) {
  std::map<Action, std::vector<Interval>> expected;
  for (std::uint32_t position = 0; position < partition.state_count(); ++position) {
    for (const Arc move : out.of(partition.state_at(position))) {
      if (!contains(set.positions, partition.position(move.state))) continue;
      append(expected[move.action], {position, position + 1});
    }
  }
  check(expected.size() == set.actions.size(), "a cached set has the actions that enter it");
  for (const auto& [action, predecessors] : expected) {
    check(std::ranges::equal(set.predecessors_by(action), predecessors),
          "the cache holds the predecessors of its sets");
    check_whole_blocks(partition, predecessors);
  }
  check_whole_blocks(partition, set.positions);
}

}  // namespace

void check_invariants(const Pair& pair, const CachedSets& cache, const Graph& out) {
  check_partition(pair.partition());
  for (std::uint32_t block = 0; block < pair.partition().block_count(); ++block) {
    check_rows(pair, Block{block});
  }
  for (std::uint32_t state = 0; state < out.size(); ++state) check_answers(pair, out, State{state});
  for (const auto& [start, set] : cache.by_start()) check_cached_set(set, pair.partition(), out);
}

}  // namespace simrel::sa
