// Random questions for the commands, and what the definitions say of them.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "cases.hpp"
#include "floors.hpp"
#include "support/by_definition.hpp"
#include "support/process.hpp"

namespace simrel::properties {

inline constexpr std::uint32_t most_states = 8;

using Arguments = std::vector<std::string>;

inline Arguments operator+(Arguments front, const Arguments& back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

inline const std::vector<Relation> certified_relations{
    Relation::strong,       Relation::ready,
    Relation::backward,     Relation::weak,
    Relation::branching,    Relation::coupled,
    Relation::bisimulation, Relation::branching_bisimulation};

/// Sometimes hides an action of the model.
inline Options some_options(Relation relation, const Model& model) {
  Options options{relation};
  if (model.action_count() == 0 || model.parts().propositions || !one_in(3)) return options;
  const std::string& name = model.name(Action{draw_below(model.action_count())});
  if (!name.empty()) options.internal_actions.push_back(name);
  return options;
}

/// Less --initial.
inline Arguments flags_of(const Options& options) {
  Arguments flags{"--relation", std::string(relation_name(options.relation))};
  for (const std::string& name : options.internal_actions) flags.push_back("--tau=" + name);
  return flags;
}

/// Whether `second` simulates `first`, or is equivalent to it. Nothing if that has no meaning.
inline std::optional<bool> verdict_by_definition(const Model& first, const Model& second,
                                                 const Options& options, bool equivalence) {
  return testing::unless_refused([&] {
    const reference::SideBySide both = testing::side_by_side(first, second, options.relation);
    const Preorder preorder = testing::by_definition(both.model, options);
    return both.second_simulates_first(preorder) &&
           (!equivalence || both.first_simulates_second(preorder));
  });
}

/// Of the checker's JSON.
inline bool says(const testing::Outcome& check, bool holds) {
  return check.exit_code == 0 &&
         check.out.find(holds ? R"("holds": true)" : R"("holds": false)") != std::string::npos;
}

inline bool has_counts(const testing::Outcome& check, const Preorder& preorder) {
  return check.number("states") == preorder.state_count() &&
         check.number("classes") == preorder.class_count() &&
         check.number("class_pairs") == preorder.class_pair_count() &&
         check.number("state_pairs") == preorder.state_pair_count();
}

}  // namespace simrel::properties
