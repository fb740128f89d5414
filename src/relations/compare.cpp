#include "simrel/compare.hpp"

#include <algorithm>
#include <utility>

#include "base/meter.hpp"
#include "base/require.hpp"
#include "model/transforms/side_by_side.hpp"
#include "relations/explanation/moves.hpp"
#include "relations/solve.hpp"
#include "simrel/transform.hpp"

namespace simrel {
namespace {

using explanation::Step;

/// Asks hide() itself what becomes of each action, on a model with one transition for each.
std::map<std::string, std::vector<std::string>> before_hiding(
    const Model& model, const std::vector<std::string>& hidden_names) {
  if (hidden_names.empty()) return {};
  ModelParts sample{.state_count = 1, .actions = model.parts().actions};
  for (std::uint32_t action = 0; action < model.action_count(); ++action) {
    sample.transitions.push_back({State{}, Action{action}, State{}});
  }
  const Model hidden = hide(Model(std::move(sample)), hidden_names);
  std::map<std::string, std::vector<std::string>> names;
  for (std::uint32_t action = 0; action < model.action_count(); ++action) {
    names[hidden.name(hidden.transitions()[action].action)].push_back(model.name(Action{action}));
  }
  std::erase_if(names, [](const auto& entry) { return entry.second == std::vector{entry.first}; });
  return names;
}

/// Whether each of `lowers` is simulated by one of `uppers`.
Comparison decide(const Model& model, const Options& options, const std::vector<State>& lowers,
                  const std::vector<State>& uppers, Evidence evidence) {
  const std::string_view no_witness = relations::definition_of(options.relation).no_witness;
  if (evidence.witness && !no_witness.empty()) {
    throw UsageError("this relation has no witness: " + std::string(no_witness));
  }
  Meter meter(options.monitor);
  const std::unique_ptr<relations::Answer> solved = relations::answer_for(model, options, meter);
  // A start is answered like a move, from a source that has no part in the model.
  const explanation::Moves starts(Model(), solved->solution().preorder,
                                  explanation::Moves::Targets::as_listed);
  const std::vector<Step> choices = starts.steps_into(uppers);
  std::vector<StatePair> pairs;
  for (const State lower : lowers) {
    if (const Step* const answer = starts.answer(starts.steps_into({&lower, 1}).front(), choices)) {
      pairs.push_back({lower, answer->to});
      continue;
    }
    if (!evidence.refutation) return {false};
    // Where not every "no" has a formula, that of another start may.
    std::optional<Formula> formula = solved->refute({lower, uppers});
    if (!formula) continue;
    formula->before_hiding = before_hiding(model, relations::hidden_names(model, options));
    return {false, Refutation{lower, std::move(*formula)}};
  }
  if (pairs.size() < lowers.size()) return {false};
  return {true, std::nullopt, evidence.witness ? solved->witness(pairs) : std::vector<StatePair>()};
}

/// A step is inside the complement of a set if it is outside the set.
void remove_complements(const std::map<std::uint32_t, std::uint32_t>& complements,
                        Formula& formula) {
  for (Formula::Node& node : formula.nodes) {
    for (const auto& [complement, set] : complements) {
      if (node.inside.contains(complement)) node.outside = node.outside | Marks::of(set);
      if (node.outside.contains(complement)) node.inside = node.inside | Marks::of(set);
      node.inside = node.inside - Marks::of(complement);
      node.outside = node.outside - Marks::of(complement);
    }
  }
}

}  // namespace

Comparison explain(const Model& model, State s, State t, const Options& options,
                   Evidence evidence) {
  require(std::max(to_index(s), to_index(t)) < model.state_count(), "there is no such state");
  return decide(model, options, {s}, {t}, evidence);
}

Comparison compare(const Model& first, const Model& second, const Options& options,
                   Evidence evidence) {
  require(!options.initial,
          "an initial preorder is on one model, so it cannot be used to compare two");
  const Model lower = beginning_like(first, second);
  const SideBySide both = side_by_side(lower, beginning_like(second, first),
                                       relations::definition_of(options.relation).direction);
  Comparison result = decide(both.model, options, both.first_starts, both.second_starts, evidence);
  // The evidence leaves out a start that was added above, since the caller does not have it.
  const auto is_in = [](const Model& model, State state) {
    return to_index(state) < model.state_count();
  };
  if (result.refutation && !is_in(first, result.refutation->state)) result.refutation.reset();
  if (result.refutation) remove_complements(both.complements, result.refutation->formula);
  for (StatePair& pair : result.witness) {
    pair.upper = State{to_index(pair.upper) - lower.state_count()};
  }
  std::erase_if(result.witness, [&](StatePair pair) {
    return !is_in(first, pair.lower) || !is_in(second, pair.upper);
  });
  return result;
}

}  // namespace simrel
