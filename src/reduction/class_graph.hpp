// The moves between the classes of a preorder.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/preorder_layout.hpp"
#include "problem/move.hpp"
#include "simrel/preorder.hpp"

namespace simrel::reduction {

using problem::Move;

/// Numbers the actions in the order of their names, which, unlike their indices, survives a trip
/// through a file.
struct Alphabet {
  explicit Alphabet(const Model& model);

  std::vector<Action> action_at;
  std::vector<std::uint32_t> place_of;
};

/// Classes go by their ranks (see PreorderLayout), and actions by their places in an Alphabet.
struct ClassGraph {
  /// For each class, whether it is in the graph, and its distinct moves.
  std::vector<bool> is_kept;
  std::vector<std::span<Move>> moves;
  /// What `moves` points into.
  problem::MovesBySource storage;
};

/// Every class, with the moves of all its members.
[[nodiscard]] ClassGraph whole_graph(const Model& model, const Preorder& preorder,
                                     const Alphabet& alphabet);

/// What the classes `roots` reach by moves that no other move dominates. `preorder` must be a
/// strong simulation on the transitions of `model` that leave the least state of a class.
[[nodiscard]] ClassGraph pruned_graph(const Model& model, const Preorder& preorder,
                                      const Alphabet& alphabet, std::vector<std::uint32_t> roots);

/// The distinct classes among `ranks` that lie below no other one.
[[nodiscard]] std::vector<std::uint32_t> maximal(const std::vector<std::uint32_t>& ranks,
                                                 const Preorder& preorder);

}  // namespace simrel::reduction
