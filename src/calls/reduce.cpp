#include "simrel/reduce.hpp"

#include <algorithm>
#include <utility>

#include "problem/encodings.hpp"
#include "reduction/declarations.hpp"
#include "relations/definition.hpp"

namespace simrel {
namespace {

// Hiding renames to "tau", which would be a new letter in a model whose silent step has a name of
// its own: ε in an automaton, or the unnamed step of a Kripke structure.
Reduction with_own_silent_step(Reduction result, const Model& input, const Options& options) {
  const std::optional<Action> tau = problem::find_internal_action(result.model);
  const auto is_hidden = [&](std::string_view name) {
    return input.find_action(name) && !result.model.find_action(name);
  };
  const bool is_all_that_is_hidden =
      options.internal_actions.empty() && !input.find_action(internal_action);
  const bool is_epsilon = is_hidden(problem::epsilon);
  if (!tau || !(is_epsilon || (is_hidden("") && is_all_that_is_hidden))) return result;
  ModelParts parts = result.model.parts();
  parts.actions[to_index(*tau)] = is_epsilon ? problem::epsilon : "";
  result.model = Model(std::move(parts));
  return result;
}

}  // namespace

Reduction quotient(const Model& model, const Options& options) {
  return reduction::keeping_declarations(model, [&](const Model& input) {
    return with_own_silent_step(relations::solve(input, options)->quotient(), input, options);
  });
}

Reduction reduce(const Model& model, const Options& options) {
  Reduction result = reduction::keeping_declarations(model, [&](const Model& input) {
    return with_own_silent_step(relations::solve(input, options)->reduce(), input, options);
  });
  if (relations::definition_of(options.relation).direction == problem::Direction::forward &&
      model.state_count() > 0 && model.initial_states().empty()) {
    result.notes.emplace(
        result.notes.begin(),
        problem::kind_of_starts(model) == problem::Starts::all_states
            ? "No class was dropped as unreachable: the model has no initial state."
            : "Nothing is left: the automaton has no initial state, so it accepts nothing.");
  }
  return result;
}

}  // namespace simrel
