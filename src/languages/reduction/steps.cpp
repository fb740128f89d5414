#include "languages/reduction/steps.hpp"

#include <array>
#include <utility>

#include "languages/reduction/edits.hpp"
#include "languages/reduction/pruning.hpp"
#include "model/preorder_layout.hpp"
#include "relations/reduction/composition.hpp"
#include "relations/reduction/rules.hpp"

namespace simrel::language_reduction {
namespace {

using games::Condition;
using reduction::unchanged;
constexpr Direction forward = Direction::forward;
constexpr Direction backward = Direction::backward;

Reduction merged(const Model& model, const Preorder& preorder, Meter& meter) {
  if (preorder.class_count() == model.state_count()) return unchanged(model);
  return reduction::apply({}, model, preorder, meter);
}

// What plain reduce() does.
template <Direction direction>
Reduction by_simulation(Simulations& current, std::uint32_t /*lookahead*/) {
  return reduction::apply(
      {.pruning = reduction::Pruning::all_moves, .drops_unreachable = true, .direction = direction},
      current.model(), current.preorder({direction}), current.meter());
}

// Pruning by a preorder alone keeps the runs of each state, so the same preorder may then merge.
Reduction by_forward_lookahead(Simulations& current, std::uint32_t lookahead) {
  const Preorder& order = current.preorder({forward, Condition::direct, lookahead});
  const Model model = without_lower_starts(current.model(), order);
  return merged(
      pruned(model, detail::identity(model.state_count()), order, Strict::target, current.meter()),
      order, current.meter());
}

Reduction by_backward_lookahead(Simulations& current, std::uint32_t lookahead) {
  const Preorder& order = current.preorder({backward, Condition::direct, lookahead});
  const Model& model = current.model();
  return merged(
      pruned(model, order, detail::identity(model.state_count()), Strict::source, current.meter()),
      order, current.meter());
}

Reduction by_delayed(Simulations& current, std::uint32_t lookahead) {
  return merged(current.model(), current.preorder({forward, Condition::delayed, lookahead}),
                current.meter());
}

Reduction by_fair(Simulations& current, std::uint32_t lookahead) {
  const Preorder& order = current.preorder({forward, Condition::fair, lookahead});
  return by_later_components(current.model(), order, current.meter());
}

// The strict end gets no lookahead.
template <Strict strict>
Reduction by_both_ends(Simulations& current, std::uint32_t lookahead) {
  const Sense sources{backward, Condition::direct, strict == Strict::source ? 1 : lookahead};
  const Sense targets{forward, Condition::direct, strict == Strict::target ? 1 : lookahead};
  return unchanged(pruned(current.model(), current.preorder(sources), current.preorder(targets),
                          strict, current.meter()));
}

// Saturates by the preorder in the opposite direction, and reduces the result in this one.
template <Direction direction>
Reduction by_saturation(Simulations& current, std::uint32_t lookahead) {
  const Direction opposite = direction == forward ? backward : forward;
  std::optional<Model> more = saturated(
      current.model(), current.preorder({opposite, Condition::direct, lookahead}), opposite);
  if (!more) return unchanged(current.model());
  Simulations full = current.with(std::move(*more));
  const Reduction reduced = by_simulation<direction>(full, 1);
  return reduction::compose(reduced, trimmed(reduced.model));
}

Reduction by_both_saturations(Simulations& current, std::uint32_t lookahead) {
  const Reduction first = by_saturation<backward>(current, lookahead);
  Simulations rest = current.with(first.model);
  return reduction::compose(first, by_saturation<forward>(rest, lookahead));
}

template <Model (*remark)(const Model&)>
Reduction by_other_marks(Simulations& current, std::uint32_t /*lookahead*/) {
  return unchanged(remark(current.model()));
}

}  // namespace

bool Step::fits(const Model& model) const {
  const Acceptance acceptance = model.parts().acceptance;
  if (scope == Scope::buchi) return acceptance == Acceptance::buchi;
  return scope == Scope::all || acceptance != Acceptance::finite_words;
}

std::span<const Step> all_steps() {
  using enum Tier;
  using enum Scope;
  constexpr bool detour = true;
  // clang-format off
  static constexpr std::array steps{
    Step{"forward simulation", simulation, all, by_simulation<forward>},
    Step{"backward simulation", simulation, all, by_simulation<backward>},

    Step{"delayed simulation", merging, buchi, by_delayed},
    Step{"both saturations", merging, all, by_both_saturations, detour},

    Step{"lower sources", pruning, all, by_both_ends<Strict::source>},
    Step{"lower targets", pruning, all, by_both_ends<Strict::target>},
    Step{"fair simulation", pruning, buchi, by_fair},

    Step{"forward saturation", detours, all, by_saturation<forward>, detour},
    Step{"backward saturation", detours, all, by_saturation<backward>, detour},
    Step{"fewer marks", detours, infinite_words, by_other_marks<with_fewer_marks>, detour},
    Step{"more marks", detours, infinite_words, by_other_marks<with_more_marks>, detour},

    Step{"forward lookahead", lookahead, all, by_forward_lookahead},
    Step{"lower sources with lookahead", lookahead, all, by_both_ends<Strict::source>},
    Step{"backward lookahead", lookahead, all, by_backward_lookahead},
    Step{"lower targets with lookahead", lookahead, all, by_both_ends<Strict::target>},
    Step{"delayed lookahead", lookahead, buchi, by_delayed},
    Step{"fair lookahead", lookahead, buchi, by_fair},
    Step{"forward saturation with lookahead", lookahead, all, by_saturation<forward>, detour},
    Step{"backward saturation with lookahead", lookahead, all, by_saturation<backward>, detour},
  };
  // clang-format on
  return steps;
}

}  // namespace simrel::language_reduction
