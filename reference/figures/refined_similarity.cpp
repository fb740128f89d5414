#include "figures/figure1.hpp"

namespace simrel::reference {

void check_Inv1_Inv2(const TransitionSystem& K, const Simulators& Sim, const Simulators& prevSim) {
  for (const State v : K.Sigma()) {
    invariant("Inv1: Sim(v) ⊆ prevSim(v)", Sim(v).subset_of(prevSim(v)));
  }
  for (const auto& [u, v] : K.arrows()) {
    invariant("Inv2: u → v ⇒ Sim(u) ⊆ pre(prevSim(v))", Sim(u).subset_of(K.pre(prevSim(v))));
  }
}

Simulators RefinedSimilarity(const TransitionSystem& K, const Simulators& label_class, Loop loop) {
  const StateSet& Sigma = K.Sigma();
  Simulators Sim(Sigma);
  Simulators prevSim(Sigma);
  const auto has_changed = [&](State v) { return Sim(v) != prevSim(v); };

  // clang-format off
  /*  2 */ for (const State v : Sigma) {
  /*  3 */   prevSim(v) = Sigma;
  /*  4 */   Sim(v) = K.post(v).empty() ? label_class(v) : label_class(v) & K.pre(Sigma);
           }
  /*  5 */ while (const auto witness = loop.exists_in(Sigma, has_changed)) {
             const State v = *witness;
  /* 6-7*/   if (loop.checks_invariants()) check_Inv1_Inv2(K, Sim, prevSim);
  /*  8 */   const StateSet Remove = K.pre(prevSim(v)) - K.pre(Sim(v));
  /*  9 */   prevSim(v) = Sim(v);
  /* 10 */   for (const State u : K.pre(v)) Sim(u) = Sim(u) - Remove;
           }
  // clang-format on
  if (loop.checks_invariants()) check_Inv1_Inv2(K, Sim, prevSim);
  return Sim;
}

}  // namespace simrel::reference
