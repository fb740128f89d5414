// Every relation as a problem for the one engine, which knows strong simulation alone.
//
//     const Problem problem = problem::derive(model, options);
//     const engine::Outcome outcome = engine::run(problem.model, problem.initial, options.monitor);
//     const Preorder answer = problem.pull_back(outcome.solution.preorder);
//
// On sets that are closed upwards, the diamond <a> of the derived model means this in the original:
//
//     strong, ready   <a>; ready adds an atom `enabled(a)` to each state that enables a
//     backward        there is an a-move from such a state
//     weak            <tau* a tau*>, and <tau> means <tau*>
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "simrel/simulation.hpp"

namespace simrel::problem {

/// What a state must have if a state below it does.
enum class Quality : std::uint8_t {
  accepting,
  initial,  ///< Under Relation::backward.
  marked,   ///< The state is the copy that marked transitions enter.
};

struct Condition {
  Quality quality;
  /// For each state of the derived model.
  std::vector<bool> holds;
};

struct Problem {
  /// Starts with the states of the original. Shares its data if there is nothing to derive.
  Model model;
  /// Options::initial, met with `conditions`.
  std::optional<Preorder> initial;
  /// The state of `model` that stands for each original state. Empty if `model` has just the
  /// original states and each stands for itself.
  std::vector<State> image;
  /// What the accepting states of `model` are in the original.
  Quality accepting_means = Quality::accepting;
  /// The further qualities, for which acceptance had no room.
  std::vector<Condition> conditions;

  [[nodiscard]] State state_for(State original) const {
    return image.empty() ? original : image[to_index(original)];
  }
  /// From a preorder on `model` to the one on the original.
  [[nodiscard]] Preorder pull_back(const Preorder& derived) const {
    return image.empty() ? derived : derived.pull_back(image);
  }
};

/// Which states of an internal cycle get its weak moves.
enum class Cycles : std::uint8_t {
  collapsed,  ///< The least of each set of like states, which stands for the others.
  expanded,   ///< All.
};

/// The problem for the engine: without_marks(relate(...)).
[[nodiscard]] Problem derive(const Model& model, const Options& options,
                             Cycles cycles = Cycles::collapsed);

/// Hides actions and encodes the relation. The result has no new states, and may have marks.
[[nodiscard]] Problem relate(const Model& model, const Options& options,
                             Cycles cycles = Cycles::collapsed);

/// Sends each marked transition to a copy of its target that has Quality::marked.
[[nodiscard]] Problem without_marks(Problem problem);

/// Runs the engine on a problem that may have marks, and answers for the original states.
[[nodiscard]] Solution answer(const Problem& problem, const Monitor& monitor);

}  // namespace simrel::problem
