// A step splits one block by the signatures of its vertices: the sets of their moves, with blocks
// for targets. Three things keep the steps cheap.
//
// 1. The largest part of a block keeps its number. So only a vertex with a move into a smaller part
//    is *dirty* and needs a new signature, and with it those that reach it by inert moves. The
//    others have no such move, so they differ from these and stay together.
// 2. A signature does not repeat those behind its inert moves, which would be quadratic on a chain.
//    It names the parts that they lead to. A vertex that adds nothing to the last of these parts
//    belongs to it.
// 3. The blocks whose last step was cheap go first. A block with many moves then waits until the
//    others have settled, and is not looked at again for each of their splits.
#include "solvers/bisimulation/refinement.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <deque>
#include <utility>

#include "base/meter.hpp"
#include "base/numbering.hpp"

namespace simrel::bisimulation {
namespace {

/// In a signature, the letter of an inert move. Its target is a part of the block.
constexpr std::uint32_t inert_letter = internal_letter + 1;
/// The part that holds the vertices that are not dirty.
constexpr std::uint32_t clean_part = 0;

/// A sorted set of moves.
using Signature = std::span<const Move>;

/// A run of places, whose dirty vertices come first.
struct Block {
  std::uint32_t begin = 0;
  std::uint32_t dirty_end = 0;
  std::uint32_t end = 0;
  /// The logarithm of what its last step cost.
  std::uint32_t price = 0;
};

/// That a step put a dirty vertex into a part.
struct Event {
  std::uint64_t step;
  std::uint32_t part;
};
using Events = std::vector<std::vector<Event>>;

std::uint32_t price_of(std::uint64_t cost) {
  return static_cast<std::uint32_t>(std::bit_width(cost));
}

class Refiner {
 public:
  Refiner(const Graph& graph, Meter& meter, Events* events)
      : graph_(graph),
        meter_(meter),
        events_(events),
        block_of_(graph.block_of_vertex),
        vertices_(block_of_.size()),
        place_of_(block_of_.size()),
        part_of_(block_of_.size(), clean_part),
        blocks_(graph.block_count) {
    for (const std::uint32_t block : block_of_) ++blocks_[block].end;
    std::uint32_t next = 0;
    for (Block& block : blocks_) {
      const std::uint32_t size = block.end;
      block = {next, next, next, price_of(size)};
      next += size;
    }
    for (std::uint32_t vertex = 0; vertex < block_of_.size(); ++vertex) {
      put(vertex, blocks_[block_of_[vertex]].end++);
    }
    for (std::uint32_t vertex = 0; vertex < block_of_.size(); ++vertex) make_dirty(vertex);
  }

  Partition run() && {
    while (const std::optional<std::uint32_t> block = next_block()) step(*block);
    statistics_.initial_blocks = graph_.block_count;
    return {std::move(block_of_), static_cast<std::uint32_t>(blocks_.size()), statistics_};
  }

 private:
  void put(std::uint32_t vertex, std::uint32_t place) {
    vertices_[place] = vertex;
    place_of_[vertex] = place;
  }

  /// Returns whether it is the block's first dirty vertex.
  bool move_to_front(std::uint32_t vertex, Block& block) {
    const std::uint32_t place = place_of_[vertex];
    if (place < block.dirty_end || block.end - block.begin == 1) return false;
    put(vertices_[block.dirty_end], place);
    put(vertex, block.dirty_end++);
    return block.dirty_end == block.begin + 1;
  }

  void make_dirty(std::uint32_t vertex) {
    Block& block = blocks_[block_of_[vertex]];
    if (!move_to_front(vertex, block)) return;
    pending_[block.price].push_back(block_of_[vertex]);
    ++pending_count_;
  }

  std::optional<std::uint32_t> next_block() {
    for (std::deque<std::uint32_t>& queue : pending_) {
      if (queue.empty()) continue;
      const std::uint32_t block = queue.front();
      queue.pop_front();
      --pending_count_;
      return block;
    }
    return std::nullopt;
  }

  void step(std::uint32_t number) {
    const std::uint64_t scanned_before = statistics_.transitions_scanned;
    ++statistics_.steps;
    list_dirty(number);
    numbering_.reset(dirty_.size());
    signatures_.clear();
    for (const std::uint32_t vertex : dirty_) {
      part_of_[vertex] = part_for(vertex, number);
      if (events_ != nullptr) (*events_)[vertex].push_back({statistics_.steps, part_of_[vertex]});
    }
    const Interval extent{blocks_[number].begin, blocks_[number].end};
    blocks_[number].price =
        price_of(dirty_.size() + statistics_.transitions_scanned - scanned_before);
    split(number);
    for (const std::uint32_t vertex : moved_) notify_predecessors(vertex, extent);
    const std::uint64_t work = dirty_.size() + statistics_.transitions_scanned - scanned_before;
    statistics_.work += work;
    meter_.add(work,
               {statistics_.steps, static_cast<std::uint32_t>(blocks_.size()), pending_count_});
  }

  /// With those that reach them by inert moves, each after the targets of its own.
  void list_dirty(std::uint32_t number) {
    Block& block = blocks_[number];
    const bool has_internal_moves = graph_.internal_predecessors.item_count() > 0;
    for (std::uint32_t place = block.begin;
         has_internal_moves && place < block.dirty_end && block.dirty_end < block.end; ++place) {
      for (const std::uint32_t source : graph_.internal_predecessors.of(vertices_[place])) {
        ++statistics_.transitions_scanned;
        if (block_of_[source] == number) move_to_front(source, block);
      }
    }
    dirty_.assign(vertices_.begin() + block.begin, vertices_.begin() + block.dirty_end);
    if (has_internal_moves) std::sort(dirty_.begin(), dirty_.end());
  }

  std::uint32_t part_for(std::uint32_t vertex, std::uint32_t own_block) {
    const std::span<const Move> moves = graph_.moves.of(vertex);
    statistics_.transitions_scanned += moves.size();
    moves_.clear();
    for (const Move move : moves) {
      const std::uint32_t block = block_of_[move.target()];
      const Move entry = move.letter() == internal_letter && block == own_block
                             ? Move(inert_letter, part_of_[move.target()])
                             : Move(move.letter(), block);
      if (moves_.empty() || moves_.back() != entry) moves_.push_back(entry);
    }
    const Signature signature = problem::distinct(moves_);
    if (!signature.empty() && signature.back().letter() == inert_letter &&
        signature.back().target() != clean_part) {
      const Signature behind = signatures_.of(signature.back().target() - 1);
      const auto is_behind = [&](Move move) { return std::ranges::binary_search(behind, move); };
      if (std::all_of(signature.begin(), signature.end() - 1, is_behind)) {
        return signature.back().target();
      }
    }
    const auto [number, is_new] = numbering_.insert(
        hash_of_list(signature, std::mem_fn(&Move::word)),
        [&](std::uint32_t each) { return std::ranges::equal(signatures_.of(each), signature); });
    if (is_new) signatures_.push_back(signature);
    return number + 1;
  }

  /// Makes a block of each part, and lists the vertices whose block has a new number.
  void split(std::uint32_t number) {
    const Block whole = blocks_[number];
    parts_.assign(signatures_.size() + 1, {0, 0});
    for (const std::uint32_t vertex : dirty_) ++parts_[part_of_[vertex]].end;
    std::uint32_t next = whole.begin;
    for (Interval& part : parts_) {
      const std::uint32_t size = part.end;
      part = {next, next};
      next += size;
    }
    parts_[clean_part] = {whole.dirty_end, whole.end};
    for (const std::uint32_t vertex : dirty_) {
      put(vertex, parts_[std::exchange(part_of_[vertex], clean_part)].end++);
    }

    moved_.clear();
    const Interval largest = *std::ranges::max_element(parts_, {}, &Interval::size);
    blocks_[number] = {largest.begin, largest.begin, largest.end, whole.price};
    for (const Interval part : parts_) {
      if (part == largest || part.size() == 0) continue;
      for (std::uint32_t place = part.begin; place < part.end; ++place) {
        block_of_[vertices_[place]] = static_cast<std::uint32_t>(blocks_.size());
        moved_.push_back(vertices_[place]);
      }
      blocks_.push_back({part.begin, part.begin, part.end, price_of(part.size())});
    }
  }

  /// The internal moves between the parts of `extent` are in their signatures already.
  void notify_predecessors(std::uint32_t vertex, Interval extent) {
    for (const std::uint32_t source : graph_.visible_predecessors.of(vertex)) {
      ++statistics_.transitions_scanned;
      make_dirty(source);
    }
    for (const std::uint32_t source : graph_.internal_predecessors.of(vertex)) {
      ++statistics_.transitions_scanned;
      if (place_of_[source] < extent.begin || place_of_[source] >= extent.end) make_dirty(source);
    }
  }

  const Graph& graph_;
  Meter& meter_;
  Events* events_;
  Statistics statistics_;

  std::vector<std::uint32_t> block_of_;
  std::vector<std::uint32_t> vertices_;
  std::vector<std::uint32_t> place_of_;
  /// Within a step, for its dirty vertices.
  std::vector<std::uint32_t> part_of_;
  std::vector<Block> blocks_;
  /// The blocks with a dirty vertex, by price.
  std::array<std::deque<std::uint32_t>, 65> pending_;
  std::uint32_t pending_count_ = 0;

  /// The distinct signatures of a step. Its parts go by their numbers, plus one.
  Numbering numbering_;
  Lists<Move> signatures_;
  std::vector<Move> moves_;
  std::vector<std::uint32_t> dirty_;
  std::vector<Interval> parts_;
  std::vector<std::uint32_t> moved_;
};

// Within a step, a signature rests on parts with lower numbers, and a vertex on inert successors
// with lower numbers. Two vertices that no step parts have the same events.
std::optional<problem::Timestamp> split_time(const Events& events, std::uint32_t one,
                                             std::uint32_t other) {
  const auto is_same = [](Event left, Event right) {
    return left.step == right.step && left.part == right.part;
  };
  const auto [left, right] = std::ranges::mismatch(events[one], events[other], is_same);
  constexpr Event never{std::numeric_limits<std::uint64_t>::max(), clean_part};
  const Event first = left == events[one].end() ? never : *left;
  const Event second = right == events[other].end() ? never : *right;
  const std::uint64_t step = std::min(first.step, second.step);
  if (step == never.step) return std::nullopt;
  const std::uint32_t first_part = first.step == step ? first.part : clean_part;
  const std::uint32_t second_part = second.step == step ? second.part : clean_part;
  return problem::Timestamp{step, std::max(first_part, second_part),
                            std::min(first_part, second_part), std::uint64_t{one} + other};
}

}  // namespace

Partition coarsest_partition(const Graph& graph, Meter& meter) {
  return Refiner(graph, meter, nullptr).run();
}

problem::History history(const Graph& graph, Meter& meter) {
  Events events(graph.block_of_vertex.size());
  static_cast<void>(Refiner(graph, meter, &events).run());
  return [events = std::move(events), vertices = graph.vertex_of_state,
          blocks = graph.block_of_vertex](State s, State t) {
    const std::uint32_t one = vertices[to_index(s)];
    const std::uint32_t other = vertices[to_index(t)];
    return blocks[one] == blocks[other] ? split_time(events, one, other) : problem::Timestamp{};
  };
}

}  // namespace simrel::bisimulation
