// An automaton and its preorders, each found when a step first asks for it.
#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "model/states.hpp"
#include "simrel/simulation.hpp"
#include "solvers/games/round.hpp"

namespace simrel::language_reduction {

/// Which preorder. The delayed and the fair one are forward, and for Büchi automata.
struct Sense {
  Direction direction = Direction::forward;
  games::Condition condition = games::Condition::direct;
  std::uint32_t lookahead = 1;

  friend auto operator<=>(const Sense&, const Sense&) = default;
};

class Simulations {
 public:
  /// `effort` is that of each game.
  Simulations(Model model, Meter& meter, std::uint64_t effort)
      : model_(std::move(model)), meter_(&meter), effort_(effort) {}

  /// Another automaton, in the same run.
  [[nodiscard]] Simulations with(Model model) const { return {std::move(model), *meter_, effort_}; }

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] Meter& meter() const { return *meter_; }
  /// Throws TooLarge.
  [[nodiscard]] const Preorder& preorder(const Sense& sense);

 private:
  [[nodiscard]] Preorder find(const Sense& sense);

  Model model_;
  Meter* meter_;
  std::uint64_t effort_;
  std::map<Sense, Preorder> found_;
};

}  // namespace simrel::language_reduction
