#include "simrel/compare.hpp"

#include <algorithm>

#include "comparison/disjoint_union.hpp"
#include "comparison/refutation.hpp"
#include "comparison/witness.hpp"
#include "model/require.hpp"

namespace simrel {
namespace {

using comparison::Solved;
using comparison::Step;

/// The states from which a model is compared, with `offset` added.
std::vector<State> starts_of(const Model& model, Relation relation, std::uint32_t offset) {
  const ModelParts& parts = model.parts();
  const bool is_backward = relation == Relation::backward;
  const bool takes_all = is_backward
                             ? parts.acceptance != Acceptance::finite_words
                             : parts.acceptance == Acceptance::none && parts.initial.empty();
  std::vector<State> starts = is_backward ? parts.accepting : parts.initial;
  if (takes_all) starts.resize(parts.state_count);
  for (std::uint32_t place = 0; place < starts.size(); ++place) {
    starts[place] = State{offset + (takes_all ? place : to_index(starts[place]))};
  }
  return starts;
}

/// Whether each of `lowers` is simulated by one of `uppers`.
Comparison decide(const Solved& solved, const std::vector<State>& lowers,
                  const std::vector<State>& uppers, Evidence evidence) {
  // A start is answered like a move, from a source that has no part in the model.
  const comparison::Moves starts(Model(), solved.plain.pull_back(solved.preorder),
                                 comparison::Moves::Targets::as_listed);
  const std::vector<Step> choices = starts.steps_into(uppers);
  std::vector<StatePair> pairs;
  for (const State lower : lowers) {
    if (const Step* const answer = starts.answer(starts.steps_into({&lower, 1}).front(), choices)) {
      pairs.push_back({lower, answer->to});
    } else if (evidence.refutation) {
      return {false, Refutation{lower, refute(solved, lower, uppers, default_effort(solved))}};
    } else {
      return {false};
    }
  }
  return {true, std::nullopt, evidence.witness ? witness(solved, pairs) : std::vector<StatePair>()};
}

}  // namespace

Comparison explain(const Model& model, State s, State t, const Options& options,
                   Evidence evidence) {
  require(std::max(to_index(s), to_index(t)) < model.state_count(), "there is no such state");
  return decide(Solved(model, options), {s}, {t}, evidence);
}

Comparison compare(const Model& first, const Model& second, const Options& options,
                   Evidence evidence) {
  require(!options.initial,
          "an initial preorder is on one model, so it cannot be used to compare two");
  const std::uint32_t offset = first.state_count();
  Comparison result = decide(Solved(comparison::disjoint_union(first, second), options),
                             starts_of(first, options.relation, 0),
                             starts_of(second, options.relation, offset), evidence);
  for (StatePair& pair : result.witness) pair.upper = State{to_index(pair.upper) - offset};
  return result;
}

}  // namespace simrel
