#include "solvers/sa/bisimilar_states.hpp"

#include <algorithm>
#include <utility>

#include "base/numbering.hpp"
#include "solvers/sa/counting_sort.hpp"

namespace simrel::sa {
namespace {

constexpr std::uint64_t most_passes = 8;

// Splits the blocks by a hash of each state's moves, until the hashes within each block agree. The
// hash is a sum over the moves, so it is mended in constant time when one target changes its block.
// It tells two equal moves from one, which misses a few bisimilar states and spares all sorting.
class HashRefinement {
 public:
  HashRefinement(const Graph& in, const Partition& partition, Meter& meter)
      : in_(in),
        states_(in.size()),
        counts_(partition.block_count(), Count{0, 0}),
        changed_(all_states(in.size())),
        next_changed_(std::size_t{in.size()} + 1) {
    for (const State state : changed_) {
      states_[state] = {0, partition.block_of(state), 0};
      ++counts_[states_[state].block].states;
    }
    for_each_list(in, meter, [&](State target, std::span<const Arc> arcs) {
      const std::uint64_t hash = hash_of(states_[target].block);
      for (const Arc arc : arcs) states_[arc.state].hash += hash_of(arc.action) * hash;
    });
  }

  [[nodiscard]] bool is_stable() const { return changed_.empty(); }
  [[nodiscard]] std::size_t block_count() const { return counts_.size(); }
  [[nodiscard]] Block block_of(State state) const { return states_[state].block; }

  // Returns the number of transitions that it read.
  std::size_t round() {
    group_changed();
    give_blocks_to_groups();
    return tell_predecessors();
  }

 private:
  struct Record {
    std::uint64_t hash;
    Block block;
    std::uint32_t is_changed;
  };
  struct Count {
    std::uint32_t states;
    std::uint32_t largest_group;  // 0 between rounds.
  };
  // The changed states of one block that have the same hash.
  struct Group {
    std::uint64_t hash;
    Block block;
    std::uint32_t size;
  };

  // A move's hash is the product of these two.
  static std::uint64_t hash_of(Action action) { return scramble(~key_of(action, 1U)) | 1U; }
  static std::uint64_t hash_of(Block target) { return scramble(~key_of(target, 0U)); }

  void group_changed() {
    numbering_.reset(std::min(changed_.size(), 2 * groups_.size()));
    groups_.clear();
    group_of_.resize(changed_.size());
    for (std::size_t index = 0; index < changed_.size(); ++index) {
      if (index + 8 < changed_.size()) __builtin_prefetch(&states_[changed_[index + 8]]);
      Record& own = states_[changed_[index]];
      own.is_changed = 0;
      const auto [number, is_new] =
          numbering_.insert(scramble(own.hash + to_index(own.block)), [&](std::uint32_t known) {
            return groups_[known].hash == own.hash && groups_[known].block == own.block;
          });
      if (is_new) groups_.push_back({own.hash, own.block, 0});
      ++groups_[number].size;
      group_of_[index] = number;
    }
  }

  // The states that have not changed keep their block. If there are none, the largest group does.
  void give_blocks_to_groups() {
    for (const Group& group : groups_) {
      Count& count = counts_[group.block];
      count.states -= group.size;
      count.largest_group = std::max(count.largest_group, group.size);
    }
    for (Group& group : groups_) {
      Count& count = counts_[group.block];
      const bool is_largest = count.largest_group == group.size;
      if (is_largest) count.largest_group = 0;
      if (is_largest && count.states == 0) {
        count.states = group.size;
      } else {
        group.block = counts_.next_id();
        counts_.push_back({group.size, 0});
      }
    }
  }

  std::size_t tell_predecessors() {
    std::size_t scanned = 0;
    std::size_t count = 0;
    for (std::size_t index = 0; index < changed_.size(); ++index) {
      prefetch_ahead(in_, changed_, index);
      const State state = changed_[index];
      const Block now = groups_[group_of_[index]].block;
      const Block before = std::exchange(states_[state].block, now);
      if (now == before) continue;
      const std::uint64_t change = hash_of(now) - hash_of(before);
      scanned += in_.of(state).size();
      for (const Arc arc : in_.of(state)) {
        Record& source = states_[arc.state];
        source.hash += hash_of(arc.action) * change;
        next_changed_[count] = arc.state;
        count += 1 - std::exchange(source.is_changed, 1U);
      }
    }
    // A long list is put in order, so that the next round reads memory in order.
    if (count > states_.size() / 8) {
      count = 0;
      for (std::uint32_t index = 0; index < states_.size(); ++index) {
        next_changed_[count] = State{index};
        count += states_[State{index}].is_changed;
      }
    }
    changed_.assign(next_changed_.data(), next_changed_.data() + count);
    return scanned;
  }

  const Graph& in_;
  ArrayBy<State, Record> states_;
  ArrayBy<Block, Count> counts_;
  Array<State> changed_;
  Array<State> next_changed_;
  Numbering numbering_;  // Of groups_.
  Array<Group> groups_;
  Array<std::uint32_t> group_of_;  // For each of changed_.
};

template <typename Value>
void pick(std::vector<Value>& by_state, std::span<const State> states) {
  std::vector<Value> picked;
  picked.reserve(states.size());
  for (const State state : states) picked.push_back(by_state[to_index(state)]);
  by_state.swap(picked);
}

}  // namespace

void Quotient::restrict(detail::PreorderLayout& relation) const {
  pick(relation.rank_of_state, first);
}

void Quotient::expand(detail::PreorderLayout& answer, Derivation& derivation) const {
  pick(answer.rank_of_state, image);
  if (derivation.row_of.empty()) return;
  pick(derivation.row_of, image);
  for (DerivationNode& node : derivation.nodes) node.state = first[node.state];
}

// The search pays for each state, and merging saves on each transition. With fewer than two of
// these for a state, the steps mostly end before they have cost as much as the search would.
std::uint64_t work_before_merging(const Graph& out, const Tuning& tuning) {
  return out.item_count() / 2 < out.size() ? tuning.merge_after_passes * size_of_pass(out) : 0;
}

std::optional<ArrayBy<State, Block>> guess_bisimilar_states(const Graph& in,
                                                            const Partition& partition,
                                                            Context& context) {
  const std::uint64_t most = std::uint64_t{in.size()} * context.tuning.merge_to_percent / 100;
  if (in.size() < context.tuning.merge_from || partition.block_count() > most) return std::nullopt;

  std::uint64_t& scanned = context.statistics.transitions_scanned;
  const std::uint64_t last_scan = scanned + most_passes * in.item_count();
  HashRefinement refinement(in, partition, context.meter);
  while (!refinement.is_stable()) {
    scanned += refinement.round();
    context.charge();
    if (refinement.block_count() > most || scanned > last_scan) return std::nullopt;
  }
  ArrayBy<State, Block> guess(in.size());
  for (std::uint32_t state = 0; state < in.size(); ++state) {
    guess[State{state}] = refinement.block_of(State{state});
  }
  return guess;
}

std::optional<Quotient> quotient_by(const ArrayBy<State, Block>& guess, const Graph& out,
                                    Meter& meter) {
  constexpr State none{UINT32_MAX};
  Quotient quotient;
  ArrayBy<Block, State> merged(guess.size(), none);
  quotient.image.reserve(guess.size());
  for (const Block block : guess) {
    if (merged[block] == none) {
      merged[block] = quotient.first.next_id();
      quotient.first.push_back(quotient.image.next_id());
    }
    quotient.image.push_back(merged[block]);
  }

  bool is_bisimulation = true;
  std::vector<Arc> moves;
  for_each_list(out, meter, [&](State state, std::span<const Arc> arcs) {
    moves.clear();
    for (const Arc arc : arcs) moves.push_back({arc.action, quotient.image[arc.state]});
    make_set(moves);
    const State image = quotient.image[state];
    if (quotient.first[image] == state) quotient.out.push_back(moves);
    if (!std::ranges::equal(moves, quotient.out.of(image))) is_bisimulation = false;
  });
  return is_bisimulation ? std::optional(std::move(quotient)) : std::nullopt;
}

}  // namespace simrel::sa
