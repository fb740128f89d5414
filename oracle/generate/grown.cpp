// Models in which simulation equivalence is strictly coarser than bisimilarity.
//
// A little brother of t has t's colour and some of its moves, so t simulates it. Where s moves to
// t, a twin of s has the moves of s and one more, to the little brother. That move is dominated,
// so the twin is equivalent to s; but it is seldom bisimilar to s, which cannot match the move.
#include <utility>
#include <vector>

#include "shapes.hpp"

namespace simrel::generators {
namespace {

struct Node {
  std::uint32_t colour = 0;
  /// Move::from is filled in at the end, so that a node can be copied.
  std::vector<Move> moves;
};

using Graph = std::vector<Node>;

// A cycle through all the states, and one more move for each.
Graph stock(std::uint32_t size, Random& random) {
  Graph graph(size);
  for (std::uint32_t state = 0; state < size; ++state) {
    graph[state] = {random.below(2),
                    {{0, random.below(2), (state + 1) % size, random.one_in(4)},
                     {0, random.below(2), random.below(size), random.one_in(4)}}};
  }
  return graph;
}

std::uint32_t size_of(const auto& values) { return static_cast<std::uint32_t>(values.size()); }

// Adds a node, and gives the move that leads to it as `move` leads to the node's original.
Move add_beside(Graph& graph, Move move, Node node) {
  move.to = size_of(graph);
  graph.push_back(std::move(node));
  return move;
}

Move any_move(const Node& node, Random& random) {
  return node.moves[random.below(size_of(node.moves))];
}

// Every node keeps a move, and every new move is dominated by an old one of the same node.
void grow_twin(Graph& graph, Random& random) {
  const std::uint32_t parent = random.below(size_of(graph));
  const Move to_original = any_move(graph[parent], random);
  Node twin = graph[to_original.to];
  const Move to_big_brother = any_move(twin, random);
  const Node& big_brother = graph[to_big_brother.to];
  Node little_brother{big_brother.colour, {any_move(big_brother, random)}};

  twin.moves.push_back(add_beside(graph, to_big_brother, std::move(little_brother)));
  const Move to_twin = add_beside(graph, to_original, std::move(twin));
  graph[parent].moves.push_back(to_twin);
}

}  // namespace

Draft grown(Kind kind, std::uint32_t size, Random& random) {
  const std::uint32_t twins = size < 3 ? 0 : (size + 1) / 4;
  Graph graph = stock(size - 2 * twins, random);
  for (std::uint32_t twin = 0; twin < twins; ++twin) grow_twin(graph, random);

  Draft draft(kind, size);
  for (std::uint32_t state = 0; state < size; ++state) {
    draft.paint(state, graph[state].colour);
    for (Move move : graph[state].moves) {
      move.from = state;
      draft.add(move);
    }
  }
  return draft;
}

}  // namespace simrel::generators
