#include "engines/engines.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/text/quoting.hpp"
#include "engines/relation_facts.hpp"
#include "relations/solve.hpp"
#include "simrel/reference.hpp"
#include "simrel/reference/definitions.hpp"
#include "simrel/transform.hpp"
#include "solvers/sa/engine.hpp"

namespace simrel::oracle {
namespace {

/// The literal fixpoint cannot be stopped, and may need a round for each state. Up to this size
/// it ends within seconds.
constexpr std::uint32_t definition_states = 400;

Preorder by_production(bool check_invariants, const Model& model, const Options& options) {
  if (!check_invariants) return simulation_preorder(model, options);
  Meter meter(options.monitor);
  const relations::Task task = relations::task_for(model, options, meter);
  if (task.definition->encode == nullptr) return simulation_preorder(model, options);
  return problem::solve(task.definition->encode(task), meter, {.check_invariants = true})
      .solution()
      .preorder;
}

Preorder by_paper(reference::Engine engine, const EngineSettings& settings, const Model& model,
                  const Options& options) {
  if (!facts_of(options.relation).has_strong_problem) {
    throw Unsuited(reference::name(engine), options.relation);
  }
  const std::uint32_t most =
      settings.ignore_limits ? UINT32_MAX : reference::limits(engine, model).states;
  require_states(model.state_count(), most, "the model");  // Deriving the problem may take long.
  const StrongQuestion question = strong_question(model, options);
  require_states(reference::kripke_state_count(question.model), most,
                 "the model as a Kripke structure");
  const auto start = std::chrono::steady_clock::now();
  const TimeLimit time_limit = settings.time_limit;
  bool out_of_time = false;
  const auto watch = [&] {
    if (options.monitor.stop.stop_requested()) throw Cancelled();
    out_of_time = time_limit && std::chrono::steady_clock::now() - start > *time_limit;
    if (out_of_time) throw LimitError(fmt::format("no answer in {} s", time_limit->count()));
  };
  try {
    return reference::preorder(engine, question.model, question.initial,
                               {.check_invariants = settings.check_invariants,
                                .ignore_limits = settings.ignore_limits,
                                .on_iteration = watch});
  } catch (const LimitError& error) {
    if (out_of_time) throw;
    throw TooLarge(error.what());  // The limit on blocks shows only in the course of a run.
  }
}

Preorder by_definition(bool ignore_limits, const Model& model, const Options& options) {
  namespace definitions = reference::definitions;
  require_states(model.state_count(), ignore_limits ? definitions::max_states : definition_states,
                 "the model");
  return definitions::named(relation_name(options.relation))(hide(model, options.internal_actions),
                                                             options.initial);
}

}  // namespace

Unsuited::Unsuited(std::string_view engine, Relation relation)
    : UsageError(fmt::format("{} does not take the relation {}", engine, relation_name(relation))) {
}

void require_states(std::uint64_t states, std::uint64_t most, std::string_view counted) {
  if (states <= most) return;
  throw TooLarge(fmt::format("it takes {} states, and {} has {}", most, counted, states));
}

std::vector<Engine> own_engines(const EngineSettings& settings) {
  std::vector<Engine> engines{
      {"production", std::bind_front(by_production, settings.check_invariants)}};
  for (const reference::Engine engine : reference::all_engines) {
    engines.push_back(
        {std::string(reference::name(engine)), std::bind_front(by_paper, engine, settings)});
  }
  engines.push_back({"definition", std::bind_front(by_definition, settings.ignore_limits)});
  return engines;
}

std::vector<Engine> witnesses_among(const std::vector<Engine>& engines, std::string_view name) {
  std::vector<Engine> witnesses;
  // The first two do not even share the derivation of the problem.
  for (const std::string_view witness : {"definition", "proved", "paper-sa", "z3"}) {
    const auto found = std::ranges::find(engines, witness, &Engine::name);
    if (found != engines.end() && witness != name) witnesses.push_back(*found);
  }
  return witnesses;
}

StrongQuestion strong_question(const Model& model, const Options& options) {
  Meter meter(options.monitor);
  const relations::Task task = relations::task_for(model, options, meter);
  if (options.relation == Relation::strong) {
    return {hide(model, options.internal_actions), options.initial};
  }
  if (task.definition->encode == nullptr) {
    throw UsageError("this relation is not the strong simulation of a derived model");
  }
  const problem::Problem derived = task.definition->encode(task);
  return {derived.model,
          derived.conditions.empty() ? derived.initial : problem::initial_relation(derived)};
}

std::uint32_t initial_block_count(const Model& model, const Options& options) {
  Meter meter(options.monitor);
  const relations::Task task = relations::task_for(model, options, meter);
  if (task.definition->encode == nullptr || task.tau) {
    return solve(model, options).statistics.initial_blocks;
  }
  const problem::Plain plain = problem::plain(task.definition->encode(task));
  return problem::initial_relation({plain.model, plain.initial}).class_count();
}

std::optional<StatePair> pair_outside(const Preorder& left, const Preorder& right) {
  // States with the same class in both are alike, so the least of them stands for the others.
  std::set<std::pair<Class, Class>> seen;
  std::vector<std::vector<State>> delegates(left.class_count());
  for (std::uint32_t index = 0; index < left.state_count(); ++index) {
    const State state{index};
    if (seen.emplace(left.class_of(state), right.class_of(state)).second) {
      delegates[to_index(left.class_of(state))].push_back(state);
    }
  }
  for (std::uint32_t lower = 0; lower < left.class_count(); ++lower) {
    for (const Class upper : left.above(Class{lower})) {
      for (const State s : delegates[lower]) {
        for (const State t : delegates[to_index(upper)]) {
          if (!right.simulates(s, t)) return StatePair{s, t};
        }
      }
    }
  }
  return std::nullopt;
}

std::string pair_text(const Model& model, StatePair pair) {
  return fmt::format("({}, {})", text::word(model.name(pair.lower)),
                     text::word(model.name(pair.upper)));
}

}  // namespace simrel::oracle
