#include "domains/shell.hpp"

#include <algorithm>
#include <utility>

namespace simrel::reference {

Function pre_of(const TransitionSystem& K) {
  return [&K](const Family& rho) {
    Family images;
    for (const StateSet& X : rho) images.insert(K.pre(X));
    return images;
  };
}

Function unions() { return union_closure; }

bool is_forward_complete(const Domain& mu, const Function& f) {
  return std::ranges::all_of(f(mu.img()), [&](const StateSet& X) { return mu.img().contains(X); });
}

Domain F_mu(const std::vector<Function>& F, const Domain& mu, const Domain& rho) {
  Family X = mu.img();
  for (const Function& f : F) X.merge(f(rho.img()));
  return Domain::moore_closure(mu.Sigma(), X);
}

Domain shell(const std::vector<Function>& F, const Domain& mu, const Loop& loop) {
  Domain rho = Domain::moore_closure(mu.Sigma(), {});
  for (Domain next = F_mu(F, mu, rho); next != rho; next = F_mu(F, mu, rho)) {
    loop.begin_iteration();
    if (loop.checks_invariants()) {
      invariant("the iterates of F_μ descend", std::ranges::includes(next.img(), rho.img()));
    }
    rho = std::move(next);
  }
  return rho;
}

}  // namespace simrel::reference
