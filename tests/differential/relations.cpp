#include "relations.hpp"

#include <fmt/core.h>

#include "differential.hpp"
#include "simrel/reference/definitions.hpp"
#include "simrel/transform.hpp"

namespace simrel::differential {
namespace {

void compare(const Preorder& answer, const Preorder& expected) {
  if (answer.state_count() != expected.state_count()) throw Disagreement("the states differ");
  for (std::uint32_t s = 0; s < expected.state_count(); ++s) {
    for (std::uint32_t t = 0; t < expected.state_count(); ++t) {
      const bool simulates = expected.simulates(State{s}, State{t});
      if (answer.simulates(State{s}, State{t}) == simulates) continue;
      throw Disagreement(
          fmt::format("the pair ({}, {}) is {}", s, t, simulates ? "missing" : "one too many"));
    }
  }
  if (answer.class_count() != expected.class_count() ||
      answer.state_pair_count() != expected.state_pair_count()) {
    throw Disagreement("the number of classes or of pairs is wrong");
  }
}

void check_run(const Model& model, const Options& options,
               const std::optional<Preorder>& expected) try {
  std::optional<Preorder> answer;
  try {
    answer = simulation_preorder(model, options);
  } catch (const UsageError&) {
    if (expected) throw;
    return;
  }
  if (!expected) throw Disagreement("there is an answer, though the relation has no meaning here");
  compare(*answer, *expected);
} catch (const Error& error) {
  throw Disagreement(fmt::format("production ({}, max_weak_moves {}): {}",
                                 relation_name(options.relation), options.max_weak_moves,
                                 error.what()));
}

bool may_do_without_weak_moves(const Model& model, Relation relation) {
  return !model.has_transition_marks() &&
         (relation == Relation::weak || relation == Relation::branching ||
          relation == Relation::coupled);
}

}  // namespace

std::optional<Preorder> by_definition(const Model& model, const Options& options) {
  const auto definition = reference::definitions::named(relation_name(options.relation));
  const Model hidden =
      options.internal_actions.empty() ? model : hide(model, options.internal_actions);
  try {
    return definition(hidden, options.initial);
  } catch (const UsageError&) {
    return std::nullopt;
  }
}

std::optional<Preorder> check_relation(const Model& model, const Options& options) {
  std::optional<Preorder> expected = by_definition(model, options);
  check_run(model, options, expected);
  if (may_do_without_weak_moves(model, options.relation)) {
    Options by_paths = options;
    by_paths.max_weak_moves = 0;
    check_run(model, by_paths, expected);
  }
  return expected;
}

}  // namespace simrel::differential
