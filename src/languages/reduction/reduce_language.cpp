#include <string>
#include <utility>

#include "base/require.hpp"
#include "languages/reduction/plain_form.hpp"
#include "languages/reduction/schedule.hpp"
#include "model/actions.hpp"
#include "relations/reduction/composition.hpp"
#include "simrel/transform.hpp"

namespace simrel::language_reduction {
namespace {

Model over_finite_words(const Model& model) {
  ModelParts parts = model.parts();
  require(parts.acceptance != Acceptance::general && !model.has_transition_marks() &&
              (parts.acceptance != Acceptance::none || !parts.propositions),
          "finite words need accepting states, and this automaton has another condition");
  parts.state_propositions.reset();
  parts.controllable.reset();
  if (parts.acceptance == Acceptance::buchi) parts.acceptance = Acceptance::finite_words;
  return Model(std::move(parts));
}

// ε is silent under its own name, and would be a letter under another.
Model with_actions_hidden(const Model& model, std::vector<std::string> names) {
  if (model.parts().acceptance == Acceptance::finite_words) std::erase(names, epsilon);
  return hide(model, names);
}

Reduction with_same_words(const Model& model, const LanguageReductionOptions& options,
                          Meter& meter) {
  const Model hidden = with_actions_hidden(options.finite ? over_finite_words(model) : model,
                                           options.internal_actions);
  const words::Length length = words::length_of_words(hidden, hidden, /*finite=*/false);
  const bool is_finite = length == words::Length::finite;
  const std::vector<Action> silent = words::silent_actions(hidden, length, options.weak);
  const Model plain = plain_form(hidden);
  const Reduction visible =
      is_finite ? without_silent_moves(plain, silent, meter) : reduction::unchanged(plain);

  const bool is_traces = is_finite && model.parts().acceptance == Acceptance::none;
  const Reduction small = take_steps(visible.model, {options.lookahead, is_traces}, meter);
  Reduction result = restored(reduction::compose(visible, small), hidden, meter);
  if (!is_finite && !silent.empty()) {
    result.notes.emplace_back(
        "Internal moves were kept like any others: an infinite run may need their marks.");
  }
  if (small.model.state_count() == 0) result.notes.emplace_back("The language is empty.");
  return result;
}

}  // namespace

Reduction reduce(const Model& model, const LanguageReductionOptions& options, Meter& meter) {
  if (options.lookahead < 1 || options.lookahead > max_lookahead) {
    throw UsageError("the lookahead must be from 1 to " + std::to_string(max_lookahead));
  }
  return reduction::keeping_declarations(
      model, [&](const Model& input) { return with_same_words(input, options, meter); });
}

}  // namespace simrel::language_reduction

simrel::Reduction simrel::reduce_language(const Model& model,
                                          const LanguageReductionOptions& options) {
  Meter meter(options.monitor);
  return language_reduction::reduce(model, options, meter);
}
