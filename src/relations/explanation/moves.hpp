// The moves of each state, ordered so that an answer to a move is quick to find.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "simrel/preorder.hpp"

namespace simrel::explanation {

struct Step {
  Action action;
  /// Of the class of `to`, in the preorder's layout. Lists of steps are sorted.
  std::uint32_t rank;
  State to;

  friend auto operator<=>(const Step&, const Step&) = default;
};
using Steps = std::span<const Step>;

class Moves {
 public:
  enum class Targets : std::uint8_t {
    as_listed,
    /// Each target is replaced by the least state of its class, so that fewer moves are distinct.
    least_of_class,
  };

  /// Marks on transitions do not count.
  Moves(const Model& model, Preorder preorder, Targets targets);

  [[nodiscard]] const Preorder& preorder() const { return preorder_; }
  [[nodiscard]] State least_of_class(State state) const;

  [[nodiscard]] Steps of(State state) const { return steps_.of(state); }
  [[nodiscard]] Steps of(State state, Action action) const;

  /// Steps by one action into the states, as if from a common source: a choice of starts.
  [[nodiscard]] std::vector<Step> steps_into(std::span<const State> states) const;

  /// The first of `steps` with the action of `move` that leads above it. Null if there is none.
  [[nodiscard]] const Step* answer(const Step& move, Steps steps) const;

 private:
  [[nodiscard]] Step step(Action action, State to) const;

  Preorder preorder_;
  Targets targets_;
  Lists<Step> steps_;
};

}  // namespace simrel::explanation
