#include "reduction/class_graph.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "problem/encodings.hpp"

namespace simrel::reduction {
namespace {

using detail::PreorderLayout;

// Whether a row holds one of `ranks`, which descend. Each side skips ahead by binary search, so
// the cost follows the shorter one, and a state with very many unrelated successors is cheap.
bool meets(Intervals row, std::span<const std::uint32_t> ranks) {
  while (!ranks.empty()) {
    row = from(row, ranks.back());
    if (row.empty()) return false;
    if (row.front().begin <= ranks.back()) return true;
    ranks = {ranks.begin(),
             std::upper_bound(ranks.begin(), ranks.end(), row.front().begin, std::greater<>())};
  }
  return false;
}

// Strikes out each move for which another has the same action, a target at least as high, and a
// mark if this one has.
class Pruner {
 public:
  explicit Pruner(const Preorder& preorder) : layout_(preorder.layout()) {}

  // A higher class has a higher rank, so going down the sorted moves meets whatever dominates a
  // move before the move itself. By transitivity it is enough to look among those kept.
  std::span<Move> undominated(std::span<Move> moves) {
    moves = problem::distinct(moves);
    std::size_t first_kept = moves.size();
    for (std::size_t place = moves.size(); place-- > 0;) {
      const Move move = moves[place];
      if (first_kept == moves.size() || moves[first_kept].action() != move.action()) {
        targets_.clear();
        marked_targets_.clear();
      } else if (meets(layout_.row(move.target()), move.marked() ? marked_targets_ : targets_)) {
        continue;
      }
      moves[--first_kept] = move;
      targets_.push_back(move.target());
      if (move.marked()) marked_targets_.push_back(move.target());
    }
    return moves.subspan(first_kept);
  }

 private:
  const PreorderLayout& layout_;
  std::vector<std::uint32_t> targets_;
  std::vector<std::uint32_t> marked_targets_;
};

// A graph with no class yet, whose storage has the moves of the chosen states.
ClassGraph gather(const Model& model, const PreorderLayout& layout, const Alphabet& alphabet,
                  const std::vector<bool>& is_chosen) {
  const ModelParts& parts = model.parts();
  const auto list = [&](const auto& add) {
    for (std::size_t index = 0; index < parts.transitions.size(); ++index) {
      const auto [from, action, to] = parts.transitions[index];
      if (!is_chosen[to_index(from)]) continue;
      add(layout.rank_of_state[to_index(from)],
          Move(alphabet.place_of[to_index(action)], layout.rank_of_state[to_index(to)],
               problem::is_marked(parts, index)));
    }
  };
  const std::uint32_t count = layout.rank_count();
  return {std::vector<bool>(count), std::vector<std::span<Move>>(count), {count, list}};
}

}  // namespace

Alphabet::Alphabet(const Model& model) : place_of(model.action_count()) {
  for (std::uint32_t action = 0; action < model.action_count(); ++action) {
    action_at.push_back(Action{action});
  }
  std::sort(action_at.begin(), action_at.end(),
            [&](Action left, Action right) { return model.name(left) < model.name(right); });
  for (std::uint32_t place = 0; place < model.action_count(); ++place) {
    place_of[to_index(action_at[place])] = place;
  }
}

ClassGraph whole_graph(const Model& model, const Preorder& preorder, const Alphabet& alphabet) {
  ClassGraph graph =
      gather(model, preorder.layout(), alphabet, std::vector<bool>(model.state_count(), true));
  for (std::uint32_t rank = 0; rank < preorder.class_count(); ++rank) {
    graph.is_kept[rank] = true;
    graph.moves[rank] = problem::distinct(graph.storage.of(rank));
  }
  return graph;
}

// Equivalent states answer each other's moves, so they have the same undominated ones, and the
// least state can speak for its class.
ClassGraph pruned_graph(const Model& model, const Preorder& preorder, const Alphabet& alphabet,
                        std::vector<std::uint32_t> roots) {
  std::vector<bool> is_least(model.state_count());
  for (std::uint32_t index = 0; index < preorder.class_count(); ++index) {
    is_least[to_index(preorder.members(Class{index}).front())] = true;
  }
  ClassGraph graph = gather(model, preorder.layout(), alphabet, is_least);
  Pruner pruner(preorder);
  for (std::vector<std::uint32_t> open = std::move(roots); !open.empty();) {
    const std::uint32_t rank = open.back();
    open.pop_back();
    if (graph.is_kept[rank]) continue;
    graph.is_kept[rank] = true;
    graph.moves[rank] = pruner.undominated(graph.storage.of(rank));
    for (const Move move : graph.moves[rank]) {
      if (!graph.is_kept[move.target()]) open.push_back(move.target());
    }
  }
  return graph;
}

std::vector<std::uint32_t> maximal(const std::vector<std::uint32_t>& ranks,
                                   const Preorder& preorder) {
  std::vector<Move> moves;
  moves.reserve(ranks.size());
  for (const std::uint32_t rank : ranks) moves.emplace_back(0, rank, false);
  std::vector<std::uint32_t> kept;
  for (const Move move : Pruner(preorder).undominated(moves)) kept.push_back(move.target());
  return kept;
}

}  // namespace simrel::reduction
