#include <algorithm>
#include <string>
#include <utility>

#include "problem/encodings.hpp"
#include "reduction/composition.hpp"
#include "reduction/declarations.hpp"
#include "shrinking/plain_form.hpp"
#include "shrinking/schedule.hpp"
#include "simrel/reduce.hpp"
#include "simrel/transform.hpp"

namespace simrel {
namespace {

Model over_finite_words(const Model& model) {
  ModelParts parts = model.parts();
  parts.state_propositions.reset();
  parts.controllable.reset();
  if (parts.acceptance == Acceptance::buchi && !model.has_transition_marks()) {
    parts.acceptance = Acceptance::finite_words;
  } else if (parts.acceptance != Acceptance::finite_words &&
             (parts.acceptance != Acceptance::none || parts.propositions)) {
    throw UsageError(
        "finite words need accepting states, and this automaton has another condition");
  }
  return Model(std::move(parts));
}

bool has_epsilon(const Model& model) {
  return model.parts().acceptance == Acceptance::finite_words && !model.parts().propositions;
}

// ε is silent under its own name, and would be a letter under another.
Model with_actions_hidden(const Model& model, std::vector<std::string> names) {
  if (has_epsilon(model)) std::erase(names, problem::epsilon);
  return hide(model, names);
}

std::vector<Action> silent_actions(const Model& model, bool weak) {
  std::vector<Action> silent;
  for (const std::optional<Action> action :
       {weak ? problem::find_internal_action(model) : std::nullopt,
        has_epsilon(model) ? model.find_action(problem::epsilon) : std::nullopt}) {
    if (action) silent.push_back(*action);
  }
  return silent;
}

Reduction with_same_words(const Model& model, const LanguageReductionOptions& options) {
  const Model hidden = with_actions_hidden(options.finite ? over_finite_words(model) : model,
                                           options.internal_actions);
  const Model plain = shrinking::plain_form(hidden);
  const bool is_finite = plain.parts().acceptance == Acceptance::finite_words;
  const std::vector<Action> silent = silent_actions(hidden, options.weak);
  const Reduction visible = is_finite
                                ? shrinking::without_silent_moves(plain, silent, options.monitor)
                                : reduction::unchanged(plain);

  const bool is_traces = is_finite && model.parts().acceptance == Acceptance::none;
  const Reduction small =
      shrinking::shrink(visible.model, {options.lookahead, options.monitor, is_traces});
  Reduction result = shrinking::restored(reduction::compose(visible, small), hidden);
  if (!is_finite && !silent.empty()) {
    result.notes.emplace_back(
        "Internal moves were kept like any others: an infinite run may need their marks.");
  }
  if (small.model.state_count() == 0) result.notes.emplace_back("The language is empty.");
  return result;
}

}  // namespace

Reduction reduce_language(const Model& model, const LanguageReductionOptions& options) {
  if (options.lookahead < 1 || options.lookahead > max_lookahead) {
    throw UsageError("the lookahead must be from 1 to " + std::to_string(max_lookahead));
  }
  return reduction::keeping_declarations(
      model, [&](const Model& input) { return with_same_words(input, options); });
}

}  // namespace simrel
