#include "solvers/sa/predecessors.hpp"

#include <algorithm>
#include <utility>

namespace simrel::sa {

Predecessors::Predecessors(const Pair& pair, Adjacency in, std::uint32_t action_count,
                           const Tuning& tuning, Statistics& statistics)
    : pair_(pair),
      in_(std::move(in)),
      tuning_(tuning),
      statistics_(statistics),
      sorter_(action_count),
      is_sorted_(in_.state_count()),
      index_scratch_(action_count),
      entering_(action_count),
      sources_(action_count) {}

// The states of an interval are scattered in memory, so their lists are fetched ahead.
template <typename Visit>
void Predecessors::for_each_state(Interval positions, Visit visit) {
  const std::span<const State> states = pair_.partition().states(positions);
  for (std::size_t index = 0; index < states.size(); ++index) {
    if (index + 16 < states.size()) __builtin_prefetch(&in_.starts[to_index(states[index + 16])]);
    if (index + 8 < states.size()) __builtin_prefetch(in_.of(states[index + 8]).data());
    visit(states[index]);
  }
  statistics_.work += states.size();
}

void Predecessors::scan_entering(Interval extent) {
  entering_.clear();
  settled_entering_.clear();
  for_each_state(extent, [&](State state) {
    const std::span<const Arc> edges = in_.of(state);
    statistics_.transitions_scanned += edges.size();
    entering_.make_room(edges.size());
    for (const Arc edge : edges) {
      pair_.partition().prefetch(edge.state);
      const bool is_settled = pair_.is_settled(edge.state);
      entering_.add_if(!is_settled, edge.action, edge.state);
      if (is_settled) settled_entering_.push_back(edge);
    }
  });
  entering_.group();
}

void Predecessors::add_sources(std::span<const Arc> edges) {
  sources_.make_room(edges.size());
  for (const Arc edge : edges) sources_.add_if(entering_.has(edge.action), edge.action, edge.state);
}

// A state that many actions enter, such as an automaton's sink, is searched for the few that count.
void Predecessors::add_sources(Interval positions) {
  const std::size_t long_list = (entering_.actions().size() + 1) * tuning_.long_search;
  for_each_state(positions, [&](State state) {
    const std::span<Arc> edges = in_.of(state);
    if (edges.size() <= long_list) {
      statistics_.transitions_scanned += edges.size();
      add_sources(edges);
      return;
    }
    if (!is_sorted_[to_index(state)]) sorter_.sort(edges);
    is_sorted_[to_index(state)] = true;
    for (const Action action : entering_.actions()) {
      const std::span<const Arc> later = from_action(edges, action);
      const std::span<const Arc> found(
          later.begin(),
          std::ranges::find_if(later, [action](Arc edge) { return edge.action != action; }));
      statistics_.transitions_scanned += 1 + found.size();
      add_sources(found);
    }
  });
}

void Predecessors::scan_kept(Intervals positions) {
  sources_.clear();
  add_sources(settled_entering_);
  for (const Interval each : positions) add_sources(each);
  sources_.group();
}

void Predecessors::scan_all(Intervals positions) {
  sources_.clear();
  for (const Interval each : positions) {
    for_each_state(each, [&](State state) {
      statistics_.transitions_scanned += in_.of(state).size();
      for (const Arc edge : in_.of(state)) sources_.add(edge.action, edge.state);
    });
  }
  sources_.group();
}

std::size_t Predecessors::weight(Intervals positions) {
  std::size_t total = 0;
  for (const Interval each : positions) {
    for_each_state(each, [&](State state) { total += 1 + in_.of(state).size(); });
  }
  return total;
}

// Building an index reads the whole model, so a block gets one when scanning has cost as much.
void Predecessors::find_entering(Block block, Interval extent) {
  LargeBlock* const large = extent.size() >= tuning_.large_block ? &large_blocks_[block] : nullptr;
  const std::uint64_t price = tuning_.index_price * (in_.edges.size() + in_.state_count());
  entering_is_sample_ = large != nullptr && large->scanned >= price;
  if (entering_is_sample_) {
    entering_.clear();
    if (!out_) out_ = reversed(in_);
    large->index.collect(*out_, pair_, extent, index_scratch_, entering_, statistics_);
    entering_.group();
    return;
  }
  const std::uint64_t before = statistics_.transitions_scanned;
  scan_entering(extent);
  if (large != nullptr) large->scanned += extent.size() + statistics_.transitions_scanned - before;
}

void Predecessors::scan_lost(Intervals lost) {
  sources_.clear();
  for (const Interval each : lost) add_sources(each);
  sources_.group();
}

}  // namespace simrel::sa
