// Tests a simulation algorithm against the paper's HHK and against Z3, on models that RapidCheck
// generates and shrinks. Put a call of your own algorithm in my_relation().
//
// With the argument --with-bug, it shows what a failure looks like.
#include <rapidcheck.h>

#include <algorithm>
#include <set>
#include <string_view>
#include <vector>

#include "simrel/properties.hpp"
#include "simrel/reference.hpp"
#include "simrel/z3.hpp"

namespace {

using simrel::Model;
using simrel::State;
using simrel::Transition;
using simrel::smt::Pair;

std::set<Pair> all_pairs(const Model& model) {
  std::set<Pair> pairs;
  for (std::uint32_t s = 0; s < model.state_count(); ++s) {
    for (std::uint32_t t = 0; t < model.state_count(); ++t) pairs.insert({State{s}, State{t}});
  }
  return pairs;
}

/// The algorithm under test: the pairs (s, t) in which t simulates s. The bug is to stop after one
/// round.
std::set<Pair> my_relation(const Model& model, bool with_bug) {
  std::set<Pair> pairs = all_pairs(model);
  const auto fails = [&](Pair pair) {
    return std::ranges::any_of(model.transitions(), [&](Transition move) {
      return move.from == pair.lower &&
             std::ranges::none_of(model.transitions(), [&](Transition answer) {
               return answer.from == pair.upper && answer.action == move.action &&
                      pairs.contains({move.to, answer.to});
             });
    });
  };
  while (std::erase_if(pairs, fails) > 0 && !with_bug) continue;
  return pairs;
}

}  // namespace

int main(int argc, char** argv) {
  const bool with_bug = argc > 1 && std::string_view(argv[1]) == "--with-bug";
  const rc::Gen<Model> models =
      simrel::properties::models({.kind = simrel::properties::Kind::lts, .most_states = 8});

  const bool as_the_paper = rc::check("the relation is the one that HHK finds", [&] {
    const Model model = *models;
    const std::set<Pair> mine = my_relation(model, with_bug);
    const simrel::Preorder expected =
        simrel::reference::preorder(simrel::reference::Engine::hhk, model);
    for (const Pair pair : all_pairs(model)) {
      RC_ASSERT(mine.contains(pair) == expected.simulates(pair.lower, pair.upper));
    }
  });

  const bool as_the_definition = rc::check("Z3 finds no fault with the relation", [&] {
    const Model model = *models;
    const std::set<Pair> mine = my_relation(model, with_bug);
    const simrel::smt::Verdict verdict =
        simrel::smt::judge(model, std::vector(mine.begin(), mine.end()));
    if (!std::holds_alternative<simrel::smt::Confirmed>(verdict))
      RC_FAIL(simrel::smt::describe(model, verdict));
  });

  return as_the_paper && as_the_definition ? 0 : 1;
}
