// Every way that the project has to compute a preorder, behind one interface. Two are in solver/.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "simrel/compare.hpp"
#include "simrel/simulation.hpp"

namespace simrel::oracle {

/// The engine does not take a model of this size. Any other LimitError means that it tried.
class TooLarge : public LimitError {
 public:
  using LimitError::LimitError;
};

/// Throws TooLarge past `most`. `counted` is what has the states: "the model".
void require_states(std::uint64_t states, std::uint64_t most, std::string_view counted);

/// The engine does not take this relation.
class Unsuited : public UsageError {
 public:
  Unsuited(std::string_view engine, Relation relation);
};

struct Engine {
  std::string name;
  /// Answers as simulation_preorder() does, or throws one of the two above.
  std::function<Preorder(const Model&, const Options&)> solve;
};

using TimeLimit = std::optional<std::chrono::duration<double>>;

struct EngineSettings {
  /// For each run of the paper's algorithms, of Z3 and of the proved checker.
  TimeLimit time_limit;
  /// For the paper's algorithms, and for production where the relation has a strong problem. Slow.
  bool check_invariants = false;
  /// Lift the limits on size, except those of the shell and of Z3.
  bool ignore_limits = false;
};

/// "production" first, then the paper's algorithms and "definition": all that need no other
/// program.
[[nodiscard]] std::vector<Engine> own_engines(const EngineSettings& settings = {});

/// Those of the engines that may confirm an answer of the one named, the most suitable first.
[[nodiscard]] std::vector<Engine> witnesses_among(const std::vector<Engine>& engines,
                                                  std::string_view name);

/// A model with the same states whose strong simulation, inside `initial`, is the relation asked
/// for. It may have marked transitions, and for strong simulation it is the model itself.
struct StrongQuestion {
  Model model;
  std::optional<Preorder> initial;
};
[[nodiscard]] StrongQuestion strong_question(const Model& model, const Options& options);

/// Statistics::initial_blocks. Where production starts from a problem of its own making, as it does
/// with internal moves to pass over, this takes a run of it.
[[nodiscard]] std::uint32_t initial_block_count(const Model& model, const Options& options);

/// A pair of `left` that `right` lacks. Both must have the same states.
[[nodiscard]] std::optional<StatePair> pair_outside(const Preorder& left, const Preorder& right);

/// "(s, t)", with the model's names.
[[nodiscard]] std::string pair_text(const Model& model, StatePair pair);

}  // namespace simrel::oracle
