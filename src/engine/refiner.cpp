#include "engine/refiner.hpp"

namespace simrel::engine {

Refiner::Refiner(Pair& pair, const Adjacency& out, std::uint32_t action_count, const Tuning& tuning,
                 Statistics& statistics)
    : pair_(pair),
      partition_(pair.partition()),
      out_(out),
      in_(reversed(out)),
      tuning_(tuning),
      statistics_(statistics),
      successors_(out, partition_, tuning.long_search, statistics),
      entering_(action_count),
      sources_(action_count),
      index_scratch_(action_count),
      is_listed_(out.state_count()) {}

void Refiner::step(Block block) {
  const Selected selected{block, partition_.extent(block), pair_.begin_step(block),
                          pair_.row_term(block)};
  ++statistics_.steps;
  if (prefers_kept_side(selected.rows)) {
    ++statistics_.kept_side_steps;
    step_from_kept(selected);
  } else {
    ++statistics_.lost_side_steps;
    step_from_lost(selected);
  }
}

// A transition costs about twice as much on the lost side, which must search for successors.
bool Refiner::prefers_kept_side(const BlockRows& rows) const {
  if (rows.seen.empty()) return true;
  if (tuning_.side != Side::smaller) return tuning_.side == Side::kept;
  return rows.row.size() / 2 <= rows.seen.size() - rows.row.size();
}

// BasicSA's step: split by S = pre_a(row), and intersect the entering blocks' rows with S.
void Refiner::step_from_kept(const Selected& selected) {
  find_entering(selected.extent);
  if (entering_.actions().empty()) return;
  side_.clear();
  selected.rows.row.append_to(side_);
  find_sources(side_);

  for (const Action action : entering_.actions()) {
    for (const State state : entering_.of(action)) pair_.mark<Toward::back>(state);
    const std::size_t entering_blocks = partition_.touched_count();
    for (const State state : sources_.of(action)) pair_.mark<Toward::back>(state);
    const std::span<const Block> inside = pair_.split<Toward::back>();

    to_refine_.clear();
    for (const Block block : inside.first(entering_blocks)) {
      if (pair_.has_others_in_row(block)) to_refine_.push_back(block);
    }
    if (to_refine_.empty()) continue;
    list_positions(inside);
    pair_.refine(to_refine_, {action, selected.row_term, Side::kept, positions_});
  }
}

// SA's step: split by Remove = pre_a(seen) \ pre_a(row), and take it from the entering blocks'
// rows.
void Refiner::step_from_lost(const Selected& selected) {
  EntryIndex* const index = index_for(selected);
  if (index != nullptr) {
    find_entering(selected, *index);
  } else {
    const std::uint64_t before = statistics_.transitions_scanned;
    find_entering(selected.extent);
    if (selected.extent.size() >= tuning_.large_block) {
      large_blocks_[selected.block].scanned += statistics_.transitions_scanned - before;
    }
  }
  if (entering_.actions().empty()) return;
  side_.clear();
  pair_.append_lost(selected.rows, side_);
  find_sources(side_);

  removed_.clear();
  removed_starts_.assign(1, 0);
  for (const Action action : sources_.actions()) split_by_remove(action, selected);
  if (removed_.empty()) return;
  // The index names one state for each block, and the blocks have just changed.
  if (index != nullptr) find_entering(selected, *index);

  const std::size_t* start = removed_starts_.data();
  for (const Action action : sources_.actions()) {
    const Intervals remove(removed_.data() + start[0], start[1] - start[0]);
    ++start;
    if (remove.empty()) continue;
    to_refine_.clear();
    for (const State state : entering_.of(action)) {
      const Block block = partition_.block_of(state);
      if (is_listed_[to_index(block)]) continue;
      is_listed_[to_index(block)] = true;
      to_refine_.push_back(block);
    }
    for (const Block block : to_refine_) is_listed_[to_index(block)] = false;
    pair_.refine(to_refine_, {action, selected.row_term, Side::lost, remove});
  }
}

void Refiner::split_by_remove(Action action, const Selected& selected) {
  for (const State state : sources_.of(action)) {
    if (is_listed_[to_index(state)]) continue;
    is_listed_[to_index(state)] = true;
    if (!successors_.finds(state, action, selected.block, selected.rows.row)) {
      pair_.mark<Toward::front>(state);
    }
  }
  for (const State state : sources_.of(action)) is_listed_[to_index(state)] = false;
  list_positions(pair_.split<Toward::front>());
  removed_.insert(removed_.end(), positions_.begin(), positions_.end());
  removed_starts_.push_back(removed_.size());
}

template <typename Visit>
void Refiner::scan(Interval positions, Visit visit) {
  std::uint64_t scanned = 0;
  for (const State state : partition_.states(positions)) {
    const std::span<const Edge> edges = in_.of(state);
    for (const Edge edge : edges) visit(edge);
    scanned += edges.size();
  }
  statistics_.transitions_scanned += scanned;
  statistics_.work += positions.size();
}

// An action by which only settled states enter can change no row, now or later, and is left out.
void Refiner::find_entering(Interval extent) {
  entering_.clear();
  scan(extent, [&](Edge edge) {
    if (!pair_.is_settled(edge.state)) entering_.add(edge.action, edge.state);
  });
  entering_.group();
}

void Refiner::find_entering(const Selected& selected, EntryIndex& index) {
  entering_.clear();
  statistics_.transitions_scanned +=
      index.collect(out_, pair_, selected.extent, index_scratch_, entering_);
  entering_.group();
}

// Building an index reads every transition, so a block gets one when scanning has cost as much.
EntryIndex* Refiner::index_for(const Selected& selected) {
  if (selected.extent.size() < tuning_.large_block) return nullptr;
  LargeBlock& large = large_blocks_[selected.block];
  if (large.scanned < tuning_.index_price * (out_.edges.size() + out_.state_count()))
    return nullptr;
  if (!large.index) large.index.emplace();
  return &*large.index;
}

void Refiner::find_sources(Intervals positions) {
  sources_.clear();
  for (const Interval each : positions) {
    scan(each, [&](Edge edge) {
      if (entering_.has(edge.action)) sources_.add(edge.action, edge.state);
    });
  }
  sources_.group();
}

void Refiner::list_positions(std::span<const Block> blocks) {
  positions_.clear();
  for (const Block block : blocks) positions_.push_back(partition_.extent(block));
  normalise(positions_);
}

}  // namespace simrel::engine
