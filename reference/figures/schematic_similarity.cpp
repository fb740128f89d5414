#include <algorithm>

#include "figures/figure1.hpp"

namespace simrel::reference {

Simulators SchematicSimilarity(const TransitionSystem& K, const Simulators& label_class,
                               Loop loop) {
  Simulators Sim(K.Sigma());

  // The triples (u, v, w) with u → v, numbered so that the loop can choose among them.
  struct Triple {
    State u, v, w;
  };
  const std::size_t states = K.Sigma().size();
  const auto triple = [&](std::size_t i) {
    const auto [u, v] = K.arrows()[i / states];
    return Triple{u, v, static_cast<State>(i % states)};
  };
  // w ∈ Sim(u) & post({w}) ∩ Sim(v) = ∅
  const auto is_witness = [&](std::size_t i) {
    const Triple t = triple(i);
    return Sim(t.u).contains(t.w) &&
           std::ranges::none_of(K.post(t.w), [&](State x) { return Sim(t.v).contains(x); });
  };

  // clang-format off
  /* 2 */ for (const State v : K.Sigma()) Sim(v) = label_class(v);
  /* 3 */ while (const auto witness = loop.exists(K.arrows().size() * states, is_witness)) {
            const auto [u, v, w] = triple(*witness);
  /* 4 */   Sim(u).erase(w);
          }
  // clang-format on
  return Sim;
}

}  // namespace simrel::reference
