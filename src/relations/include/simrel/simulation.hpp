// The main call: the simulation preorder of a model.
//
//     const simrel::Preorder preorder = simrel::simulation_preorder(model);
//     if (preorder.simulates(s, t)) { /* t simulates s */ }
//
// Calls share no state, so any number of them may run at once.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "simrel/detail/monitor.hpp"
#include "simrel/model.hpp"
#include "simrel/preorder.hpp"

namespace simrel {

/// Which simulation. In each, related states have the same atoms, and an answer has marks at
/// least as good as the move's. docs/relations.md has the definitions.
enum class Relation : std::uint8_t {
  /// t answers each move of s by a move with the same action, and accepts if s does.
  strong,
  /// As strong, and s and t enable the same actions.
  ready,
  /// t answers each move into s by a move into t, and is initial if s is. In a Büchi automaton it
  /// also accepts if s does; acceptance of finite words does not count.
  backward,
  /// As strong, but t may make internal moves around its answer, and need not answer an internal
  /// move by moving. Atoms and acceptance count where an answer ends, not on its way.
  weak,
  /// As weak, but t makes its internal moves before its answer, and through states that all
  /// simulate s. The unnamed step is internal too, so on a Kripke structure this is stuttering
  /// simulation, blind to divergence.
  branching,
  /// As weak, and internal moves lead t to a state that s simulates.
  coupled,
  /// The greatest symmetric relation that is a strong simulation.
  bisimulation,
  /// The greatest symmetric relation that is a branching simulation.
  branching_bisimulation,
  /// For Büchi automata: t answers each move, and accepts whenever s has, then or later.
  delayed,
  /// For Büchi automata: t answers each move, and its run accepts if that of s does.
  fair,
};

/// The relation's name on the command line: "branching-bisimulation".
[[nodiscard]] std::string_view relation_name(Relation relation);
/// The inverse of relation_name().
[[nodiscard]] std::optional<Relation> find_relation(std::string_view name);

struct Options {
  Relation relation = Relation::strong;
  /// Actions to rename to "tau" first, under every relation; see hide() in transform.hpp.
  /// "tau" itself is always internal.
  std::vector<std::string> internal_actions;
  /// Find the greatest simulation inside this preorder (the paper's Theorem 6.1), which must have
  /// the model's states. Labels and acceptance still count.
  std::optional<Preorder> initial;
  Monitor monitor;
  /// The most weak moves to list. Past it, a slower search for paths takes over, or if the moves
  /// are needed, as for marked transitions and strong_problem(), the call throws LimitError.
  std::uint32_t max_weak_moves = 100'000'000;
};

/// The greatest simulation. Throws Cancelled, LimitError, or UsageError for options that do not
/// fit the model.
[[nodiscard]] Preorder simulation_preorder(const Model& model, const Options& options = {});

/// The same, with the work that it took.
[[nodiscard]] Solution solve(const Model& model, const Options& options = {});

}  // namespace simrel
