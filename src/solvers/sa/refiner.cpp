#include "solvers/sa/refiner.hpp"

#include <utility>

namespace simrel::sa {

Refiner::Refiner(Pair& pair, Graph out, Graph& in, Context& context)
    : pair_(pair),
      partition_(pair.partition()),
      context_(context),
      predecessors_(pair, in, context),
      cache_(pair, predecessors_, size_of_pass(in), context),
      successors_(std::move(out), partition_, context),
      is_listed_(in.size()) {}

void Refiner::step(Block block) {
  const Selected selected = pair_.begin_step(block);
  ++context_.statistics.steps;
  if (chooses_kept_side(selected)) {
    ++context_.statistics.kept_side_steps;
    step_from_kept(selected);
  } else {
    ++context_.statistics.lost_side_steps;
    step_from_lost(selected);
  }
}

// A transition costs about twice as much on the lost side, which must search for successors.
bool Refiner::chooses_kept_side(const Selected& selected) {
  const auto& [row, seen] = selected.rows;
  if (seen.empty()) return true;
  if (context_.tuning.side != Side::smaller) return context_.tuning.side == Side::kept;
  const std::size_t lost_cost = 2 * std::size_t{seen.size() - row.size()};
  return row.size() <= lost_cost + 1 || cache_.favours_kept_side(selected, lost_cost);
}

// BasicSA's step, Figure 2: split by S = pre_a(row), and intersect the entering blocks' rows with
// S.
void Refiner::step_from_kept(const Selected& selected) {
  predecessors_.scan_entering(selected.extent);
  if (predecessors_.entering().actions().empty()) return;
  const Intervals uncached = cache_.look_up(selected);
  const std::uint64_t scan_cost = predecessors_.scan_kept(uncached);

  for (const Action action : predecessors_.entering().actions()) {
    // S is the union of these three.
    const std::span<const State> entering = predecessors_.entering().of(action);
    const std::span<const State> sources = predecessors_.sources().of(action);
    const Intervals cached = cache_.predecessors(action);

    pair_.mark<Toward::back>(entering);
    const std::size_t entering_blocks = partition_.touched_count();
    pair_.mark<Toward::back>(sources);
    const std::span<const Block> inside = pair_.split<Toward::back>(cached);

    blocks_.clear();
    for (const Block block : inside.first(entering_blocks)) {
      if (pair_.has_others_in_row(block)) blocks_.push_back(block);
    }
    // Any row of a block in S may be cut down to S. That pays where S is small, and halves a row
    // that has yet to be scanned.
    const std::size_t most = cached.empty() ? entering.size() + sources.size() : max_model_size;
    for (const Block block : inside.subspan(entering_blocks)) {
      if (pair_.pending().waits_with_more_than(block, 2 * most)) blocks_.push_back(block);
    }
    if (blocks_.empty()) continue;
    partition_.list_positions(inside, positions_);
    pair_.refine(blocks_, {action, selected.row_node, Side::kept, positions_, cached});
  }
  cache_.learn(selected, scan_cost);
}

// SA's step, Figure 4: split by Remove = pre_a(seen) \ pre_a(row), and take it from the entering
// blocks' rows.
void Refiner::step_from_lost(const Selected& selected) {
  predecessors_.find_entering(selected.block, selected.extent);
  if (predecessors_.entering().actions().empty()) return;
  positions_.clear();
  pair_.append_lost(selected.rows, positions_);
  predecessors_.scan_lost(positions_);
  const std::span<const Action> actions = predecessors_.sources().actions();

  remove_.clear();
  for (const Action action : actions) split_by_remove(action, selected);
  if (remove_.item_count() == 0) return;
  if (predecessors_.entering_is_sample()) {
    predecessors_.find_entering(selected.block, selected.extent);
  }

  for (std::size_t index = 0; index < actions.size(); ++index) {
    if (remove_.of(index).empty()) continue;
    list_blocks(predecessors_.entering().of(actions[index]));
    pair_.refine(blocks_, {actions[index], selected.row_node, Side::lost, remove_.of(index)});
  }
}

// Remove holds the states with a move into what the row has lost, and none into the row.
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
  partition_.list_positions(pair_.split<Toward::front>(), positions_);
  remove_.push_back(positions_);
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

}  // namespace simrel::sa
