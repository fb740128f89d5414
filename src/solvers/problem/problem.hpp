// What is to be solved, and the same in the form that SA takes.
//
// SA knows atoms, accepting states and an initial preorder. All else that a state must
// have if a state below it does becomes one of those, and never an action.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>
#include "simrel/model.hpp"
#include "solvers/sa/engine.hpp"

namespace simrel::problem {

/// What a state must have if a state below it does.
struct Quality {
  enum class Kind : std::uint8_t { initial, inside_set, outside_set };

  Kind kind = Kind::inside_set;
  /// An acceptance set. Accepting states and transitions are inside set 0.
  std::uint32_t set = 0;
  /// It is a quality of the transitions that enter the state, which is a copy made for them.
  bool of_move = false;

  friend bool operator==(const Quality&, const Quality&) = default;
};

struct Condition {
  Quality quality;
  /// For each state.
  std::vector<bool> holds;
};

/// The relation to start from has the pairs (s, t) of `initial` in which both have the same atoms,
/// and t meets each condition that s meets and has marks at least as good.
struct Problem {
  Model model;
  std::optional<Preorder> initial;
  std::vector<Condition> conditions;
};

struct Plain {
  /// Has no marks but for accepting states. Starts with the states of the problem, and shares its
  /// data if there is nothing to derive.
  Model model;
  std::optional<Preorder> initial;
  /// All the qualities that `initial` and the accepting states stand for.
  std::vector<Condition> conditions;
  /// For each state, the one of the problem that it is, or is a copy of. Empty without copies.
  std::vector<State> originals;
  /// The number of states of the problem.
  std::uint32_t original_count = 0;

  [[nodiscard]] State original(State state) const {
    return originals.empty() ? state : originals[to_index(state)];
  }
};

/// A transition with a quality leads to a copy of its target that has that quality, and the
/// target's moves. Throws LimitError past max_model_size.
[[nodiscard]] Plain plain(const Problem& problem);

/// The relation to start from.
[[nodiscard]] Preorder initial_relation(const Problem& problem);

struct Solved {
  Plain plain;
  sa::Enabled enabled;
  /// On the states of `plain`.
  Preorder preorder;
  Statistics statistics;

  /// On the states of the problem.
  [[nodiscard]] Solution solution() const;
};

/// The greatest strong simulation, by SA.
[[nodiscard]] Solved solve(const Problem& problem, Meter& meter, const sa::Settings& settings = {});

/// The solution of a later stage of a run, with the work of the earlier ones added.
[[nodiscard]] Solution after(const Statistics& earlier, Solution stage);

/// A moment of a run; earlier ones are less. The least, all zeros, stands for the initial relation.
using Timestamp = std::array<std::uint64_t, 4>;

/// When the pair (s, t) left the relation, if it has. It then broke the relation's definition,
/// given just the pairs that had left before it.
using History = std::function<std::optional<Timestamp>(State s, State t)>;

}  // namespace simrel::problem
