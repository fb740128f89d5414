#include "solvers/sa/twin_states.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "base/numbering.hpp"
#include "solvers/sa/counting_sort.hpp"

namespace simrel::sa {
namespace {

constexpr std::uint64_t most_passes = 8;

// Splits the blocks by a hash of each state's moves, until the hashes within each part agree. The
// hash is a sum over the moves, so it is mended in constant time when one target changes its part.
// It tells two equal moves from one, which misses a few twins and spares all sorting.
class KinSearch {
 public:
  KinSearch(const Adjacency& out, const Partition& partition)
      : states_(out.state_count()),
        counts_(partition.block_count(), Count{0, 0}),
        changed_(all_states(out.state_count())) {
    const auto kin_of = [&](State state) { return Kin{to_index(partition.block_of(state))}; };
    for (const State state : changed_) {
      Record& own = states_[state] = {0, kin_of(state), 0};
      ++counts_[own.kin].states;
      for (const Arc edge : out.of(state)) own.hash += hash_of(edge.action, kin_of(edge.state));
    }
  }

  [[nodiscard]] bool is_stable() const { return changed_.empty(); }
  [[nodiscard]] std::size_t kin_count() const { return counts_.size(); }
  [[nodiscard]] ArrayBy<State, Kin> kin() const {
    ArrayBy<State, Kin> kin;
    kin.reserve(states_.size());
    for (const Record& each : states_) kin.push_back(each.kin);
    return kin;
  }

  /// Returns the number of transitions that it read.
  std::size_t round(const Adjacency& in) {
    group_changed();
    number_groups();
    return tell_predecessors(in);
  }

 private:
  struct Record {
    std::uint64_t hash;
    Kin kin;
    std::uint32_t is_changed;
  };
  struct Count {
    std::uint32_t states;
    std::uint32_t largest_group;  // 0 between rounds.
  };
  // The changed states of one kin that have the same hash.
  struct Group {
    std::uint64_t hash;
    Kin kin;
    std::uint32_t size;
  };

  static std::uint64_t hash_of(Action action, Kin target) {
    return scramble(~(std::uint64_t{to_index(action)} << 32U | to_index(target)));
  }

  void group_changed() {
    groups_.clear();
    group_of_.resize(changed_.size());
    table_.assign(std::bit_ceil(2 * changed_.size()), 0);
    for (std::size_t index = 0; index < changed_.size(); ++index) {
      if (index + 8 < changed_.size()) __builtin_prefetch(&states_[changed_[index + 8]]);
      Record& own = states_[changed_[index]];
      own.is_changed = 0;
      for (std::size_t slot = scramble(own.hash + to_index(own.kin)) >> 32U;; ++slot) {
        std::uint32_t& number = table_[slot & (table_.size() - 1)];
        if (number == 0) {
          groups_.push_back({own.hash, own.kin, 0});
          number = static_cast<std::uint32_t>(groups_.size());
        }
        Group& group = groups_[number - 1];
        if (group.hash != own.hash || group.kin != own.kin) continue;
        ++group.size;
        group_of_[index] = number - 1;
        break;
      }
    }
  }

  // The states that have not changed keep their kin. If there are none, the largest group does.
  void number_groups() {
    for (const Group& group : groups_) {
      Count& count = counts_[group.kin];
      count.states -= group.size;
      count.largest_group = std::max(count.largest_group, group.size);
    }
    for (Group& group : groups_) {
      Count& count = counts_[group.kin];
      const bool is_largest = count.largest_group == group.size;
      if (is_largest) count.largest_group = 0;
      if (is_largest && count.states == 0) {
        count.states = group.size;
      } else {
        group.kin = counts_.next_id();
        counts_.push_back({group.size, 0});
      }
    }
  }

  std::size_t tell_predecessors(const Adjacency& in) {
    std::size_t scanned = 0;
    std::size_t count = 0;
    next_changed_.resize(states_.size() + 1);
    for (std::size_t index = 0; index < changed_.size(); ++index) {
      if (index + 16 < changed_.size())
        __builtin_prefetch(&in.starts[to_index(changed_[index + 16])]);
      if (index + 8 < changed_.size()) __builtin_prefetch(in.of(changed_[index + 8]).data());
      const State state = changed_[index];
      const Kin now = groups_[group_of_[index]].kin;
      const Kin before = std::exchange(states_[state].kin, now);
      if (now == before) continue;
      scanned += in.of(state).size();
      for (const Arc edge : in.of(state)) {
        Record& source = states_[edge.state];
        source.hash += hash_of(edge.action, now) - hash_of(edge.action, before);
        next_changed_[count] = edge.state;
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
    changed_.assign(next_changed_.begin(),
                    next_changed_.begin() + static_cast<std::ptrdiff_t>(count));
    return scanned;
  }

  ArrayBy<State, Record> states_;
  ArrayBy<Kin, Count> counts_;
  Array<State> changed_;
  Array<State> next_changed_;
  Array<Group> groups_;
  Array<std::uint32_t> group_of_;  // For each of changed_.
  Array<std::uint32_t> table_;     // One more than an index of groups_, or 0.
};

template <typename Value>
void pick(std::vector<Value>& by_state, std::span<const State> states) {
  std::vector<Value> picked;
  picked.reserve(states.size());
  for (const State state : states) picked.push_back(by_state[to_index(state)]);
  by_state.swap(picked);
}

}  // namespace

void Twins::merge(detail::PreorderLayout& relation) const { pick(relation.rank_of_state, first); }

void Twins::unmerge(detail::PreorderLayout& answer, Derivation& derivation) const {
  pick(answer.rank_of_state, image);
  if (derivation.row_of.empty()) return;
  pick(derivation.row_of, image);
  for (DerivationNode& node : derivation.nodes) node.state = first[node.state];
}

std::optional<Twins> confirm_twin_states(const Adjacency& out, const ArrayBy<State, Kin>& guess) {
  constexpr State none{std::numeric_limits<std::uint32_t>::max()};
  Twins twins;
  ArrayBy<Kin, State> merged(guess.size(), none);
  twins.image.reserve(guess.size());
  for (const Kin kin : guess) {
    if (merged[kin] == none) {
      merged[kin] = twins.first.next_id();
      twins.first.push_back(twins.image.next_id());
    }
    twins.image.push_back(merged[kin]);
  }

  twins.out.starts.push_back(0);
  std::vector<Arc> moves;
  for (std::uint32_t index = 0; index < out.state_count(); ++index) {
    const State image = twins.image[State{index}];
    moves.clear();
    for (const Arc edge : out.of(State{index})) {
      moves.push_back({edge.action, twins.image[edge.state]});
    }
    std::sort(moves.begin(), moves.end());
    moves.erase(std::unique(moves.begin(), moves.end()), moves.end());
    if (twins.first[image] == State{index}) {
      twins.out.edges.insert(twins.out.edges.end(), moves.begin(), moves.end());
      twins.out.starts.push_back(static_cast<std::uint32_t>(twins.out.edges.size()));
    } else if (!std::ranges::equal(moves, twins.out.of(image))) {
      return std::nullopt;
    }
  }
  return twins;
}

std::optional<Twins> find_twin_states(const Adjacency& out, const Adjacency& in,
                                      const Partition& partition, const Tuning& tuning,
                                      Statistics& statistics) {
  const std::uint64_t most = std::uint64_t{out.state_count()} * tuning.twins_leave_percent / 100;
  if (out.state_count() < tuning.twins_from || partition.block_count() > most) return std::nullopt;

  const std::uint64_t last_scan = statistics.transitions_scanned + most_passes * out.edges.size();
  KinSearch search(out, partition);
  while (!search.is_stable()) {
    statistics.transitions_scanned += search.round(in);
    if (search.kin_count() > most || statistics.transitions_scanned > last_scan)
      return std::nullopt;
  }
  return confirm_twin_states(out, search.kin());
}

}  // namespace simrel::sa
