#include "simrel/detail/reduction.hpp"

#include <utility>

#include "base/meter.hpp"
#include "model/actions.hpp"
#include "model/states.hpp"
#include "relations/reduction/composition.hpp"
#include "relations/solve.hpp"

namespace simrel {
namespace {

// Hiding renames to "tau", which would be a new letter in a model whose silent step has a name of
// its own: ε in an automaton, or the unnamed step of a Kripke structure.
Reduction with_own_silent_step(Reduction result, const Model& input, const Options& options) {
  const std::optional<Action> tau = find_internal_action(result.model);
  const auto is_hidden = [&](std::string_view name) {
    return input.find_action(name) && !result.model.find_action(name);
  };
  const bool is_all_that_is_hidden =
      options.internal_actions.empty() && !input.find_action(internal_action);
  const bool is_epsilon = is_hidden(epsilon);
  if (!tau || !(is_epsilon || (is_hidden("") && is_all_that_is_hidden))) return result;
  ModelParts parts = result.model.parts();
  parts.actions[to_index(*tau)] = is_epsilon ? epsilon : "";
  result.model = Model(std::move(parts));
  return result;
}

Reduction reduced_by(Reduction (relations::Answer::*way)() const, const Model& model,
                     const Options& options) {
  Meter meter(options.monitor);
  return reduction::keeping_declarations(model, [&](const Model& input) {
    return with_own_silent_step((*relations::answer_for(input, options, meter).*way)(), input,
                                options);
  });
}

}  // namespace

Reduction quotient(const Model& model, const Options& options) {
  return reduced_by(&relations::Answer::quotient, model, options);
}

Reduction reduce(const Model& model, const Options& options) {
  Reduction result = reduced_by(&relations::Answer::reduce, model, options);
  if (relations::definition_of(options.relation).direction == Direction::forward &&
      model.state_count() > 0 && model.initial_states().empty()) {
    result.notes.emplace(
        result.notes.begin(),
        kind_of_starts(model) == Starts::all_states
            ? "No class was dropped as unreachable: the model has no initial state."
            : "Nothing is left: the automaton has no initial state, so it accepts nothing.");
  }
  return result;
}

}  // namespace simrel
