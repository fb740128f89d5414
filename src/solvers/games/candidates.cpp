#include "solvers/games/candidates.hpp"

#include <array>
#include <bitset>
#include <numeric>
#include <string>
#include <utility>

#include "base/indexed.hpp"

namespace simrel::games {
namespace {

// The traces of one length, each hashed to a bit. More traces never give fewer bits.
using Traces = std::bitset<256>;
constexpr std::array<std::uint32_t, 5> trace_lengths{1, 3, 6, 10, 16};
using Signature = std::array<Traces, trace_lengths.size()>;

// The hash of a trace is a sum over its letters and their places, so that putting a letter before
// a whole set of traces is one rotation.
Traces prefixed(std::uint32_t letter, std::uint32_t length, const Traces& traces) {
  std::uint64_t hash = (std::uint64_t{letter} << 8U | length) * 0x9E3779B97F4A7C15U;
  hash = (hash ^ hash >> 29U) * 0xBF58476D1CE4E5B9U;
  const std::size_t distance = (hash >> 32U) % traces.size();
  return traces << distance | traces >> (traces.size() - distance);
}

Indexed<State, Signature> signatures_of(const Arena& arena, Meter& meter) {
  const std::vector<State> states = first_states(arena.state_count());
  Indexed<State, Signature> signatures(states.size());
  Indexed<State, Traces> shorter(states.size(), Traces(1));
  std::uint32_t length = 0;
  for (std::size_t part = 0; part < trace_lengths.size(); ++part) {
    while (length < trace_lengths[part]) {
      ++length;
      for (const State state : states) {
        Traces& traces = signatures[state][part].reset();
        for (const Move& move : arena.moves(state)) {
          traces |= prefixed(move.letter, length, shorter[move.to]);
        }
        meter.add(1 + arena.moves(state).size());
      }
      for (const State state : states) shorter[state] = signatures[state][part];
    }
  }
  return signatures;
}

bool is_subset(const Signature& lower, const Signature& upper) {
  return std::equal(lower.rbegin(), lower.rend(), upper.rbegin(),
                    [](const Traces& some, const Traces& more) { return (some & ~more).none(); });
}

}  // namespace

void Candidates::add_row(std::span<const State> uppers) {
  const std::size_t begin = columns_.size();
  // A whole row needs no search, and is worth a few times the space.
  const bool is_whole = width_ <= 16 || uppers.size() >= width_;
  if (is_whole) {
    columns_.resize(begin + width_);
    std::iota(columns_.end() - width_, columns_.end(), 0U);
    all_.words.resize(columns_.size());
  }
  for (const State upper : uppers) {
    const std::uint32_t column = to_index(upper) / 64;
    if (!is_whole && (columns_.size() == begin || columns_.back() != column)) {
      columns_.push_back(column);
      all_.words.push_back(0);
    }
    (is_whole ? all_.words[begin + column] : all_.words.back()) |= std::uint64_t{1}
                                                                   << (to_index(upper) % 64);
  }
  if (columns_.size() > max_words) {
    throw TooLarge("the pairs of states for the game would take more than " +
                   std::to_string(max_words) + " words of memory");
  }
  starts_.push_back(static_cast<std::uint32_t>(columns_.size()));
}

PairSet Candidates::among(const Preorder& preorder, Meter& meter) const {
  PairSet set = none();
  for (const State lower : first_states(state_count())) {
    for_each(lower, all_, set, [&](State upper, Slot slot) {
      meter.add(1);
      if (preorder.simulates(lower, upper)) set.flip(slot);
    });
  }
  return set;
}

// Merging first keeps a large class from costing a pair for each two of its members.
Preorder Candidates::closure_of(const PairSet& set, Meter& meter) const {
  const PairSet nothing = none();
  std::vector<std::vector<State>> blocks;
  Indexed<State, Class> block_of;
  for (const State lower : first_states(state_count())) {
    auto block = static_cast<Class>(blocks.size());
    for_each(lower, set, nothing, [&](State upper, Slot) {
      meter.add(1);
      if (upper < lower && set.contains(slot(upper, lower))) block = block_of[upper];
    });
    if (to_index(block) == blocks.size()) blocks.emplace_back();
    blocks[to_index(block)].push_back(lower);
    block_of.push_back(block);
  }
  std::vector<ClassPair> order;
  Indexed<Class, Class> last_below(blocks.size(), static_cast<Class>(blocks.size()));
  for (const std::vector<State>& block : blocks) {
    for (const State lower : block) {
      for_each(lower, set, nothing, [&](State upper, Slot) {
        const ClassPair pair{block_of[lower], block_of[upper]};
        if (std::exchange(last_below[pair.upper], pair.lower) != pair.lower) order.push_back(pair);
      });
    }
  }
  return Preorder::closure_of(blocks, order);
}

Candidates pairs_of(const Preorder& preorder, Meter& meter) {
  Candidates candidates(preorder.state_count());
  std::vector<State> uppers;
  for (const State lower : first_states(preorder.state_count())) {
    uppers.clear();
    for (const Class each : preorder.above(preorder.class_of(lower))) {
      const std::span<const State> members = preorder.members(each);
      uppers.insert(uppers.end(), members.begin(), members.end());
    }
    if (!std::ranges::is_sorted(uppers)) std::ranges::sort(uppers);
    meter.add(uppers.size());
    candidates.add_row(uppers);
  }
  return candidates;
}

Candidates pairs_by_traces(const Arena& arena, Interval lowers, Interval uppers, Meter& meter) {
  const Indexed<State, Signature> signatures = signatures_of(arena, meter);
  Candidates candidates(arena.state_count());
  std::vector<State> row;
  for (const State lower : first_states(arena.state_count())) {
    row.clear();
    if (contains({&lowers, 1}, to_index(lower))) {
      for (std::uint32_t index = uppers.begin; index < uppers.end; ++index) {
        const State upper{index};
        if (is_subset(signatures[lower], signatures[upper]) &&
            arena.label(lower) == arena.label(upper)) {
          row.push_back(upper);
        }
      }
      meter.add(uppers.size());
    }
    candidates.add_row(row);
  }
  return candidates;
}

}  // namespace simrel::games
