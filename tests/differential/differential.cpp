#include "differential.hpp"

#include <utility>

#include <fmt/core.h>

#include "solvers/problem/problem.hpp"
#include "transformation.hpp"

namespace simrel::differential {
namespace {

reference::Simulators schematic(const Model& model, const std::optional<Preorder>& initial) {
  const auto [system, start] = reference::problem_of(model, initial);
  return reference::SchematicSimilarity(system, start.as_rows(system.Sigma()));
}

}  // namespace

Solution production(const Model& model, const std::optional<Preorder>& initial,
                    const sa::Settings& settings) {
  Meter meter;
  return problem::solve({model, initial}, meter, settings).solution();
}

// Knuth's linear congruential generator, whose high bits are the good ones.
reference::Choice seeded_choice(std::uint64_t seed) {
  return [seed](std::size_t count) mutable {
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (seed >> 33U) % count;
  };
}

Expectation::Expectation(Model model, std::optional<Preorder> initial)
    : model_(std::move(model)), initial_(std::move(initial)), Sim_(schematic(model_, initial_)) {}

Statistics Expectation::check_production(const sa::Settings& settings) const {
  try {
    const Solution solution = production(model_, initial_, settings);
    check_answer(solution.preorder);
    return solution.statistics;
  } catch (const Error& error) {
    throw Disagreement(fmt::format("production ({}): {}", describe(settings), error.what()));
  }
}

bool Expectation::check_reference(reference::Engine engine,
                                  const reference::Settings& settings) const {
  if (!reference::fits(engine, model_)) return false;
  try {
    check_answer(reference::preorder(engine, model_, initial_, settings));
    return true;
  } catch (const Error& error) {
    throw Disagreement(fmt::format("{}: {}", reference::name(engine), error.what()));
  }
}

void Expectation::check_answer(const Preorder& answer, std::span<const State> numbering) const {
  if (answer.state_count() != model_.state_count()) throw Disagreement("the states differ");
  std::uint64_t pairs = 0;
  for (std::uint32_t index = 0; index < model_.state_count(); ++index) {
    for (std::uint32_t other = 0; other < model_.state_count(); ++other) {
      const bool simulates = Sim_(State{index}).contains(State{other});
      const bool is_equivalent = simulates && Sim_(State{other}).contains(State{index});
      const State s = numbering.empty() ? State{index} : numbering[index];
      const State t = numbering.empty() ? State{other} : numbering[other];
      if (answer.simulates(s, t) != simulates) {
        throw Disagreement(fmt::format("the pair ({}, {}) is {}", to_index(s), to_index(t),
                                       simulates ? "missing" : "one too many"));
      }
      if ((answer.class_of(s) == answer.class_of(t)) != is_equivalent) {
        throw Disagreement(
            fmt::format("the classes of {} and {} are wrong", to_index(s), to_index(t)));
      }
      pairs += simulates ? 1 : 0;
    }
  }
  if (answer.state_pair_count() != pairs) throw Disagreement("the number of pairs is wrong");
}

}  // namespace simrel::differential
