#include "solvers/sa/predecessors.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace simrel::sa {

Predecessors::Predecessors(const Pair& pair, Graph& in, Context& context)
    : pair_(pair),
      in_(in),
      context_(context),
      statistics_(context.statistics),
      sorter_(context.action_count),
      is_sorted_(in.size()),
      index_scratch_(context.action_count),
      entering_(context.action_count),
      sources_(context.action_count) {}

// Calls `visit` with lists of arcs: those into the positions. A list that is longer than
// `long_list`, such as that of an automaton's sink, is searched for the actions of entering().
//
// A loop over each short list would mostly be mispredicted. So these are gathered into batches, by
// copies of a fixed length.
template <typename Visit>
void Predecessors::scan(Intervals positions, std::size_t long_list, const Visit& visit) {
  constexpr std::size_t short_list = 4;
  std::array<Arc, 256> batch;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  std::size_t size = 0;
  const auto read = [&](std::span<const Arc> arcs) {
    statistics_.transitions_scanned += arcs.size();
    visit(arcs);
  };
  const Arc* const end = in_.of(0).data() + in_.item_count();
  for (const Interval each : positions) {
    const std::span<const State> states = pair_.partition().states(each);
    statistics_.work += states.size();
    for (std::size_t index = 0; index < states.size(); ++index) {
      prefetch_ahead(in_, states, index);
      const std::span<const Arc> arcs = in_.of(states[index]);
      if (arcs.size() > long_list) {
        for (const Action action : entering_.actions()) read(search(states[index], action));
      } else if (arcs.size() > short_list || end - arcs.data() < std::ptrdiff_t{short_list}) {
        read(arcs);
      } else {
        std::memcpy(&batch[size], arcs.data(), short_list * sizeof(Arc));
        size += arcs.size();
        if (size + short_list > batch.size()) read({batch.data(), std::exchange(size, 0)});
      }
    }
  }
  read({batch.data(), size});
}

std::span<const Arc> Predecessors::search(State state, Action action) {
  if (!is_sorted_[to_index(state)]) sorter_.sort(in_.of(state));
  is_sorted_[to_index(state)] = true;
  ++statistics_.transitions_scanned;
  const std::span<const Arc> later = from_action(in_.of(state), action);
  return {later.begin(),
          std::ranges::find_if(later, [&](Arc arc) { return arc.action != action; })};
}

void Predecessors::scan_entering(Interval extent) {
  entering_.clear();
  settled_entering_.clear();
  scan({&extent, 1}, SIZE_MAX, [&](std::span<const Arc> arcs) {
    entering_.add_if(arcs, [&](Arc arc) {
      pair_.partition().prefetch(arc.state);
      const bool is_settled = pair_.is_settled(arc.state);
      if (is_settled) settled_entering_.push_back(arc);
      return !is_settled;
    });
  });
  entering_.group();
}

std::uint64_t Predecessors::scan_sources(Intervals positions, std::span<const Arc> known) {
  const std::uint64_t before = context_.work_done();
  const auto add = [&](std::span<const Arc> arcs) {
    sources_.add_if(arcs, [&](Arc arc) { return entering_.has(arc.action); });
  };
  sources_.clear();
  add(known);
  scan(positions, (entering_.actions().size() + 1) * context_.tuning.long_search, add);
  sources_.group();
  return context_.work_done() - before;
}

void Predecessors::scan_all(Intervals positions) {
  sources_.clear();
  scan(positions, SIZE_MAX,
       [&](std::span<const Arc> arcs) { sources_.add_if(arcs, [](Arc /*arc*/) { return true; }); });
  sources_.group();
}

std::size_t Predecessors::weight(Intervals positions) const {
  std::size_t total = 0;
  for (const Interval each : positions) {
    statistics_.work += each.size();
    for (const State state : pair_.partition().states(each)) total += 1 + in_.of(state).size();
  }
  return total;
}

// Building an index reads the whole model, so a block gets one when scanning has cost as much.
void Predecessors::find_entering(Block block, Interval extent) {
  LargeBlock* const large =
      extent.size() >= context_.tuning.large_block ? &large_blocks_[block] : nullptr;
  const std::uint64_t price = context_.tuning.index_price * size_of_pass(in_);
  entering_is_sample_ = large != nullptr && large->scanned >= price;
  if (entering_is_sample_) {
    entering_.clear();
    if (!out_) out_ = reversed(in_, context_.meter);
    large->index.collect(*out_, pair_, extent, index_scratch_, entering_, statistics_);
    entering_.group();
    return;
  }
  const std::uint64_t before = statistics_.transitions_scanned;
  scan_entering(extent);
  if (large != nullptr) large->scanned += extent.size() + statistics_.transitions_scanned - before;
}

}  // namespace simrel::sa
