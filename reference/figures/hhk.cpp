#include <algorithm>
#include <cstdint>
#include <deque>
#include <optional>
#include <utility>

#include "figures/figure1.hpp"

namespace simrel::reference {
namespace {

// Count(u, v) = |post({u}) ∩ Sim(v)|, the matrix of section 5.
class CountMatrix {
 public:
  CountMatrix(const TransitionSystem& K, const Simulators& Sim)
      : columns_(K.Sigma(), PerState<std::uint32_t>(K.Sigma())) {
    for (const State v : K.Sigma()) {
      for (const State w : Sim(v)) {
        for (const State u : K.pre(w)) ++columns_(v)(u);
      }
    }
  }

  std::uint32_t& operator()(State u, State v) { return columns_(v)(u); }
  friend bool operator==(const CountMatrix&, const CountMatrix&) = default;

 private:
  PerState<PerState<std::uint32_t>> columns_;
};

// "∃v such that Remove(v) ≠ ∅" without a search: `pending` lists those v.
std::optional<State> take(std::deque<State>& pending, const Loop& loop) {
  loop.begin_iteration();
  if (pending.empty()) return std::nullopt;
  if (loop.caller_chooses()) {
    std::sort(pending.begin(), pending.end());
    std::swap(pending.front(), pending[loop.choose(pending.size())]);
  }
  const State v = pending.front();
  pending.pop_front();
  return v;
}

void check_invariants(const TransitionSystem& K, const Simulators& Sim, const Simulators& prevSim,
                      const PerState<StateSet>& Remove, const CountMatrix& Count) {
  check_Inv1_Inv2(K, Sim, prevSim);
  for (const State v : K.Sigma()) {
    invariant("Inv3: Remove(v) = pre(prevSim(v)) ∖ pre(Sim(v))",
              Remove(v) == K.pre(prevSim(v)) - K.pre(Sim(v)));
  }
  invariant("Count(u, v) = |post(u) ∩ Sim(v)|", Count == CountMatrix(K, Sim));
}

}  // namespace

Simulators HHK(const TransitionSystem& K, const Simulators& label_class, const Loop& loop) {
  const StateSet& Sigma = K.Sigma();
  const StateSet pre_Sigma = K.pre(Sigma);
  Simulators Sim(Sigma);
  PerState<StateSet> Remove(Sigma);
  // The figure has prevSim in comments only. It is kept only where the invariants are checked.
  const bool checking = loop.checks_invariants();
  Simulators prevSim(Sigma);
  std::deque<State> pending;

  // clang-format off
  /*  2 */ if (checking) for (const State v : Sigma) prevSim(v) = Sigma;
  /*  3 */ for (const State v : Sigma) {
  /*  4 */   Sim(v) = K.post(v).empty() ? label_class(v) : label_class(v) & pre_Sigma;
  /*  5 */   Remove(v) = pre_Sigma - K.pre(Sim(v));
             if (!Remove(v).empty()) pending.push_back(v);
           }
           CountMatrix Count(K, Sim);
  /*  6 */ while (const auto witness = take(pending, loop)) {
             const State v = *witness;
  /*  7 */   if (checking) check_invariants(K, Sim, prevSim, Remove, Count);
  /*  8 */   if (checking) prevSim(v) = Sim(v);
  /*  9 */   const StateSet Remove_v = std::move(Remove(v));
  /* 10 */   Remove(v) = {};
  /* 11 */   for (const State u : K.pre(v)) {
  /* 12 */     for (const State w : Remove_v) {
  /* 13 */       if (Sim(u).contains(w)) {
  /* 14 */         Sim(u).erase(w);
  /* 15 */         for (const State w2 : K.pre(w)) if (--Count(w2, u) == 0) {  // w″ ∉ pre(Sim(u))
                     if (Remove(u).empty()) pending.push_back(u);
  /* 16 */           Remove(u).insert(w2);
                   }
                 }
               }
             }
           }
  // clang-format on
  if (checking) check_invariants(K, Sim, prevSim, Remove, Count);
  return Sim;
}

}  // namespace simrel::reference
