// Models made from models. Each keeps the states of its input, with their numbers and names, and
// puts any new states after them. detail/transforms.hpp has hide(), keep_atoms() and to_kripke().
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "simrel/detail/transforms.hpp"
#include "simrel/simulation.hpp"

namespace simrel {

/// A model with no marked transitions, whose actions are plain letters and not guards, and a
/// preorder to start from.
struct StrongProblem {
  Model model;
  /// Present only if Options::initial is, or if acceptance alone cannot say which marks states
  /// have, and which are initial (for Relation::backward) and entered by a marked transition.
  std::optional<Preorder> initial;
};

/// The problem whose greatest strong simulation, on the states of `model`, is
/// simulation_preorder(model, options). It has new states only if `model` has marked transitions.
/// Throws as simulation_preorder() does. Only strong, ready, backward and weak simulation have such
/// a problem; another relation is a UsageError, unless it is one of those on this model.
[[nodiscard]] StrongProblem strong_problem(const Model& model, const Options& options);

}  // namespace simrel
