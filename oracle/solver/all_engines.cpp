#include "solver/all_engines.hpp"

#include <fmt/core.h>

#include "engines/relation_facts.hpp"
#include "simrel/transform.hpp"
#include "solver/proved.hpp"

namespace simrel::oracle {
namespace {

Preorder by_z3(TimeLimit time_limit, const Model& model, const Options& options) {
  Z3Question question = z3_question(model, options);
  if (!smt::fits(question.model, question.options.simulation)) {
    throw TooLarge(fmt::format("the clauses could need over {} literals", smt::max_literals));
  }
  question.options.time_limit = in_milliseconds(time_limit);
  return smt::greatest_simulation(question.model, question.options);
}

}  // namespace

std::vector<Engine> all_engines(const EngineSettings& settings) {
  std::vector<Engine> engines = own_engines(settings);
  engines.push_back({"z3", std::bind_front(by_z3, settings.time_limit)});
  engines.push_back({"proved", std::bind_front(by_proof, settings.time_limit)});
  return engines;
}

Engine find_engine(std::string_view name, const EngineSettings& settings) {
  for (const Engine& engine : all_engines(settings)) {
    if (engine.name == name) return engine;
  }
  throw UsageError(fmt::format("there is no engine '{}'", name));
}

std::vector<Engine> witnesses_for(std::string_view name, const EngineSettings& settings) {
  return witnesses_among(all_engines(settings), name);
}

std::optional<std::chrono::milliseconds> in_milliseconds(TimeLimit time_limit) {
  if (!time_limit) return std::nullopt;
  return std::chrono::ceil<std::chrono::milliseconds>(*time_limit);
}

Z3Question z3_question(const Model& model, const Options& options) {
  const RelationFacts facts = facts_of(options.relation);
  if (!facts.clauses) throw Unsuited("z3", options.relation);
  require_states(model.state_count(), smt::max_states, "the model");
  const StrongQuestion question =
      facts.has_strong_problem
          ? strong_question(model, options)
          : StrongQuestion{hide(model, options.internal_actions), options.initial};
  return {question.model, {.initial = question.initial, .simulation = *facts.clauses}};
}

}  // namespace simrel::oracle
