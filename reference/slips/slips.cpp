// Each procedure here differs from its right form in the one statement marked "wrong".
#include "simrel/reference/slips.hpp"

#include "figures/figure1.hpp"
#include "section7/data_structures.hpp"
#include "transformation.hpp"

namespace simrel::reference {
namespace {

// Line 4 of RefinedSimilarity and of HHK.
Simulators first_simulators(const Problem& problem) {
  const TransitionSystem& K = problem.K;
  Simulators Sim = problem.start.as_rows(K.Sigma());
  for (const State v : K.Sigma()) {
    if (!K.post(v).empty()) Sim(v) = Sim(v) & K.pre(K.Sigma());
  }
  return Sim;
}

Simulators RefinedSimilarity1995(const Problem& problem, Loop loop) {
  const TransitionSystem& K = problem.K;
  Simulators Sim = first_simulators(problem);
  Simulators prevSim(K.Sigma(), K.Sigma());
  while (const auto v = loop.exists_in(K.Sigma(), [&](State x) { return Sim(x) != prevSim(x); })) {
    const StateSet Remove = K.pre(prevSim(*v)) - K.pre(Sim(*v));
    for (const State u : K.pre(*v)) Sim(u) = Sim(u) - Remove;
    prevSim(*v) = Sim(*v);  // Wrong: if v → v, the loop has just changed Sim(v).
  }
  return Sim;
}

Simulators HHK1995(const Problem& problem, Loop loop) {
  const TransitionSystem& K = problem.K;
  Simulators Sim = first_simulators(problem);
  PerState<StateSet> Remove(K.Sigma());
  for (const State v : K.Sigma()) Remove(v) = K.pre(K.Sigma()) - K.pre(Sim(v));
  while (const auto v = loop.exists_in(K.Sigma(), [&](State x) { return !Remove(x).empty(); })) {
    const StateSet Remove_v = Remove(*v);
    for (const State u : K.pre(*v)) {
      for (const State w : Remove_v& Sim(u)) {
        Sim(u).erase(w);
        Remove(u) = Remove(u) | (K.pre(StateSet{w}) - K.pre(Sim(u)));
      }
    }
    Remove(*v) = {};  // Wrong: if v → v, the loop has just added to Remove(v).
  }
  return Sim;
}

Simulators Figure7AsPrinted(const Problem& problem, const Loop& loop) {
  const TransitionSystem& K = problem.K;
  section7::PartitionRelation P(K, problem.start);
  section7::Initialize(P);
  const StateSet pre_Sigma = K.pre(K.Sigma());
  for (section7::Block& B : P) {
    // Wrong: this leaves pre(Σ) ∖ pre(∪Rel(B)), which misses the states with no successor.
    std::erase_if(B.Remove, [&](State x) { return !pre_Sigma.contains(x); });
  }
  section7::refine(P, loop);
  Simulators Sim(K.Sigma());
  for (const State s : K.Sigma()) Sim(s) = P.row(P.block(s));
  return Sim;
}

}  // namespace

std::string_view name(Slip slip) {
  constexpr std::array<std::string_view, all_slips.size()> names{"refined-similarity-1995",
                                                                 "hhk-1995", "figure-7"};
  return names.at(to_index(slip));
}

std::vector<std::vector<bool>> wrong_relation(Slip slip, const Model& model, const Choice& choose) {
  const Problem problem = problem_of(model);
  const Loop loop({.choose = choose});
  const Simulators Sim = slip == Slip::refined_similarity_1995
                             ? RefinedSimilarity1995(problem, loop)
                         : slip == Slip::hhk_1995 ? HHK1995(problem, loop)
                                                  : Figure7AsPrinted(problem, loop);
  std::vector<std::vector<bool>> relation(model.state_count());
  for (std::uint32_t s = 0; s < model.state_count(); ++s) {
    for (std::uint32_t t = 0; t < model.state_count(); ++t) {
      relation[s].push_back(Sim(State{s}).contains(State{t}));
    }
  }
  return relation;
}

}  // namespace simrel::reference
