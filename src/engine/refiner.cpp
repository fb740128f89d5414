#include "engine/refiner.hpp"

namespace simrel::engine {

Refiner::Refiner(Pair& pair, const Adjacency& out, std::uint32_t action_count, const Tuning& tuning,
                 Statistics& statistics)
    : pair_(pair),
      partition_(pair.partition()),
      side_(tuning.side),
      statistics_(statistics),
      predecessors_(pair, out, action_count, tuning, statistics),
      successors_(out, partition_, tuning.long_search, statistics),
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
  if (side_ != Side::smaller) return side_ == Side::kept;
  return rows.row.size() / 2 <= rows.seen.size() - rows.row.size();
}

// BasicSA's step: split by S = pre_a(row), and intersect the entering blocks' rows with S.
void Refiner::step_from_kept(const Selected& selected) {
  predecessors_.scan_kept(selected.extent, selected.rows.row);
  for (const Action action : predecessors_.entering().actions()) {
    pair_.mark<Toward::back>(predecessors_.entering().of(action));
    const std::size_t entering_blocks = partition_.touched_count();
    pair_.mark<Toward::back>(predecessors_.sources().of(action));
    const std::span<const Block> inside = pair_.split<Toward::back>();

    blocks_.clear();
    for (const Block block : inside.first(entering_blocks)) {
      if (pair_.has_others_in_row(block)) blocks_.push_back(block);
    }
    if (blocks_.empty()) continue;
    list_positions(inside);
    pair_.refine(blocks_, {action, selected.row_term, Side::kept, positions_});
  }
}

// SA's step: split by Remove = pre_a(seen) \ pre_a(row), and take it from the entering blocks'
// rows.
void Refiner::step_from_lost(const Selected& selected) {
  predecessors_.find_entering(selected.block, selected.extent);
  if (predecessors_.entering().actions().empty()) return;
  positions_.clear();
  pair_.append_lost(selected.rows, positions_);
  predecessors_.scan_lost(positions_);
  const std::span<const Action> actions = predecessors_.sources().actions();

  removed_.clear();
  removed_starts_.assign(1, 0);
  for (const Action action : actions) split_by_remove(action, selected);
  if (removed_.empty()) return;
  if (predecessors_.entering_is_sample()) {
    predecessors_.find_entering(selected.block, selected.extent);
  }

  for (std::size_t index = 0; index < actions.size(); ++index) {
    const Intervals remove(removed_.data() + removed_starts_[index],
                           removed_.data() + removed_starts_[index + 1]);
    if (remove.empty()) continue;
    list_blocks(predecessors_.entering().of(actions[index]));
    pair_.refine(blocks_, {actions[index], selected.row_term, Side::lost, remove});
  }
}

void Refiner::split_by_remove(Action action, const Selected& selected) {
  const std::span<const State> sources = predecessors_.sources().of(action);
  states_.clear();
  for (const State state : sources) {
    if (is_listed_[to_index(state)]) continue;
    is_listed_[to_index(state)] = true;
    if (!successors_.finds(state, action, selected.block, selected.rows.row))
      states_.push_back(state);
  }
  for (const State state : sources) is_listed_[to_index(state)] = false;

  pair_.mark<Toward::front>(states_);
  list_positions(pair_.split<Toward::front>());
  removed_.insert(removed_.end(), positions_.begin(), positions_.end());
  removed_starts_.push_back(removed_.size());
}

void Refiner::list_blocks(std::span<const State> states) {
  blocks_.clear();
  for (const State state : states) {
    const Block block = partition_.block_of(state);
    if (is_listed_[to_index(block)]) continue;
    is_listed_[to_index(block)] = true;
    blocks_.push_back(block);
  }
  for (const Block block : blocks_) is_listed_[to_index(block)] = false;
}

void Refiner::list_positions(std::span<const Block> blocks) {
  positions_.clear();
  for (const Block block : blocks) positions_.push_back(partition_.extent(block));
  normalise(positions_);
}

}  // namespace simrel::engine
