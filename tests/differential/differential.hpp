// Holds the production engine and the other references to SchematicSimilarity.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "figures/figure1.hpp"
#include "simrel/reference.hpp"
#include "simrel/simulation.hpp"
#include "tunings.hpp"

namespace simrel::differential {

/// Two engines differ, or one has failed a check of its own. what() names it and the pair.
class Disagreement : public Error {
 public:
  using Error::Error;
};

/// The production engine's answer under these settings, for a model that may have marks.
[[nodiscard]] Solution production(const Model& model, const std::optional<Preorder>& initial,
                                  const sa::Settings& settings);

/// Choices that look random and depend on the seed alone.
[[nodiscard]] reference::Choice seeded_choice(std::uint64_t seed);

/// A problem and its answer by SchematicSimilarity. The answer stays in plain sets, so that a bug
/// in the type Preorder, through which every other answer passes, cannot hide on both sides.
class Expectation {
 public:
  explicit Expectation(Model model, std::optional<Preorder> initial = std::nullopt);

  /// Each of these throws Disagreement.
  Statistics check_production(const sa::Settings& settings) const;
  /// Returns false, having checked nothing, if the model is too large for the engine.
  bool check_reference(reference::Engine engine, const reference::Settings& settings) const;
  /// With a `numbering`, the answer is for a model that has each state s at numbering[s].
  void check_answer(const Preorder& answer, std::span<const State> numbering = {}) const;

 private:
  Model model_;
  std::optional<Preorder> initial_;
  reference::Simulators Sim_;
};

}  // namespace simrel::differential
