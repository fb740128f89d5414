// From a model to each transcription, and from its result to a Preorder.
#include <algorithm>
#include <limits>
#include <string>
#include <vector>

#include "domains/shell.hpp"
#include "figures/figure1.hpp"
#include "figures/figures2to4.hpp"
#include "section7/data_structures.hpp"
#include "simrel/reference.hpp"
#include "transformation.hpp"

namespace simrel::reference {
namespace {

// A result is taken as it is and never closed, so one that is no preorder shows as the bug it is.
Preorder exactly(std::size_t count, const std::function<bool(State, State)>& related) {
  try {
    return Preorder::from_relation(static_cast<std::uint32_t>(count), related);
  } catch (const UsageError& error) {
    throw InternalError(std::string("a reference's result is wrong: ") + error.what());
  }
}

// Each of these restricts a result to the first `count` states, which are the model's own.

Preorder restricted(const Simulators& Sim, std::uint32_t count) {
  return exactly(count, [&](State s, State t) { return Sim(s).contains(t); });
}

Preorder restricted(const PartitionRelation& pair, const StateSet& Sigma, std::uint32_t count) {
  Simulators Sim(Sigma);
  for (const Block& B : pair.P) {
    const StateSet row = Union(pair.Rel.at(B));
    for (const State s : B) Sim(s) = row;
  }
  return restricted(Sim, count);
}

// Theorem 3.1: s′ simulates s iff s′ ∈ μ({s}).
Preorder restricted(const Domain& mu, std::uint32_t count) {
  return exactly(count, [&](State s, State t) { return mu({s}).contains(t); });
}

// By blocks, since there are too many pairs of states to ask about each.
Preorder restricted(section7::PartitionRelation& P, std::uint32_t count) {
  std::vector<const section7::Block*> blocks;
  std::vector<State> image(count);
  for (const section7::Block& B : P) {
    if (to_index(*B.first) >= count) continue;
    for (const State s : B.states()) image[to_index(s)] = static_cast<State>(blocks.size());
    blocks.push_back(&B);
  }
  const Preorder on_blocks = exactly(blocks.size(), [&](State B, State C) -> bool {
    return P.Rel(*blocks[to_index(B)], *blocks[to_index(C)]);
  });
  return on_blocks.pull_back(image);
}

// Cl∩({∪Rel(B) | B ∈ P_in}). For a plain Kripke structure this is μ_ℓ.
Domain initial_domain(const Problem& problem) {
  Family rows;
  for (std::size_t B = 0; B < problem.start.blocks().size(); ++B) rows.insert(problem.start.row(B));
  return Domain::moore_closure(problem.K.Sigma(), rows);
}

Preorder run(Engine engine, const Problem& problem, std::uint32_t count, const Loop& loop) {
  const auto& [K, start] = problem;
  const StateSet& Sigma = K.Sigma();
  switch (engine) {
    case Engine::schematic:
      return restricted(SchematicSimilarity(K, start.as_rows(Sigma), loop), count);
    case Engine::refined_similarity:
      return restricted(RefinedSimilarity(K, start.as_rows(Sigma), loop), count);
    case Engine::hhk:
      return restricted(HHK(K, start.as_rows(Sigma), loop), count);
    case Engine::basic_sa:
      return restricted(BasicSA(K, start.as_sets(), loop), Sigma, count);
    case Engine::refined_sa:
      return restricted(RefinedSA(K, start.as_sets(), loop), Sigma, count);
    case Engine::sa:
      return restricted(SA(K, start.as_sets(), loop), Sigma, count);
    case Engine::paper_sa: {
      section7::PartitionRelation P(K, start);
      section7::SA(P, loop);
      return restricted(P, count);
    }
    case Engine::shell:
      return restricted(shell({unions(), pre_of(K)}, initial_domain(problem), loop), count);
  }
  throw UsageError("there is no such engine");
}

}  // namespace

std::string_view name(Engine engine) {
  constexpr std::array<std::string_view, all_engines.size()> names{
      "schematic", "refined-similarity", "hhk",  "basic-sa", "refined-sa",
      "sa",        "paper-sa",           "shell"};
  return names.at(to_index(engine));
}

std::uint64_t kripke_state_count(const Model& model) {
  return model.state_count() + (needs_transformation(model) ? model.transitions().size() : 0);
}

Limits limits(Engine engine, const Model& model) {
  switch (engine) {
    case Engine::shell:
      return {most_domain_states, most_domain_states};
    case Engine::schematic:
    case Engine::refined_similarity:
      return {2'000, 2'000};
    case Engine::basic_sa:
    case Engine::refined_sa:
    case Engine::sa:
      return {2'000, 200};
    case Engine::hhk:
      return {20'000, 20'000};
    case Engine::paper_sa:
      // Each block has a counter for each state.
      return {1'000'000, static_cast<std::uint32_t>(
                             600'000'000 / std::max<std::uint64_t>(kripke_state_count(model), 1))};
  }
  throw UsageError("there is no such engine");
}

bool fits(Engine engine, const Model& model) {
  return kripke_state_count(model) <= limits(engine, model).states;
}

Preorder preorder(Engine engine, const Model& model, const std::optional<Preorder>& initial,
                  const Settings& settings) {
  const bool is_limited = !settings.ignore_limits || engine == Engine::shell;
  const Limits most = limits(engine, model);
  if (is_limited && !fits(engine, model)) {
    throw LimitError(std::string(name(engine)) + " takes at most " + std::to_string(most.states) +
                     " states, and this model has " + std::to_string(kripke_state_count(model)) +
                     " as a Kripke structure");
  }
  const Problem problem = problem_of(model, initial);
  const Loop loop(settings, is_limited ? most.blocks : std::numeric_limits<std::size_t>::max());
  loop.limit_blocks(problem.start.blocks().size());
  return run(engine, problem, model.state_count(), loop);
}

}  // namespace simrel::reference
