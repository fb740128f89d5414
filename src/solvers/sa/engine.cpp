#include "solvers/sa/engine.hpp"

#include <utility>

#include "base/require.hpp"
#include "solvers/sa/bisimilar_states.hpp"
#include "solvers/sa/initial_relation.hpp"
#include "solvers/sa/invariants.hpp"
#include "solvers/sa/refiner.hpp"

namespace simrel::sa {
namespace {

// SA on one graph.
class Solver {
 public:
  Solver(Graph out, ActionSets sets, const detail::PreorderLayout& start, Context& context)
      : context_(context),
        pair_(start, EnabledOrder(std::move(sets), start, context), context),
        out_(std::move(out)) {
    if (!pair_.is_stable()) in_ = reversed(out_, context.meter);
  }

  // The main loop. It pauses once the run has done this much work.
  void refine(std::uint64_t pause = Meter::unlimited) {
    while (!pair_.is_stable() && context_.work_done() < pause) {
      refiner().step(pair_.next_block());
      if (context_.check_invariants) check_invariants(pair_, refiner().cache(), out_);
      context_.meter.add(0, pair_.progress());
      context_.charge();
    }
  }

  // The quotient by bisimulation, if it is small enough to be worth starting again.
  std::optional<Quotient> find_quotient() {
    if (pair_.is_stable()) return std::nullopt;
    const auto guess = guess_bisimilar_states(in_, pair_.partition(), context_);
    if (!guess) return std::nullopt;
    if (!refiner_) return quotient_by(*guess, out_, context_.meter);
    return quotient_by(*guess, reversed(in_, context_.meter), context_.meter);
  }

  Pair& pair() { return pair_; }

 private:
  // Made for the first step. It takes out_ over, unless the checks need it.
  Refiner& refiner() {
    if (refiner_) return *refiner_;
    Graph out = context_.check_invariants ? out_ : std::move(out_);
    return refiner_.emplace(pair_, std::move(out), in_, context_);
  }

  Context& context_;
  Pair pair_;
  Graph out_;
  Graph in_;
  std::optional<Refiner> refiner_;
};

}  // namespace

Outcome run(const Model& model, const std::optional<Preorder>& initial, Meter& meter,
            const Settings& settings) {
  require(model.parts().accepting_transitions.empty(), "the engine takes no accepting transitions");
  require(!initial || initial->state_count() == model.state_count(),
          "the initial preorder must have as many states as the model");
  Context context{settings, model.action_count(), meter};
#ifdef SIMREL_CHECK_INVARIANTS
  context.check_invariants = true;
#endif

  Graph out = outgoing_arcs(model, meter);
  ActionSets sets(out, context);
  detail::PreorderLayout start =
      initial_relation(model, initial, meter, settings.enabled == Enabled::same ? &sets : nullptr);
  context.statistics.initial_blocks = start.rank_count();
  const std::uint64_t pause = work_before_merging(out, settings.tuning);

  // The steps, with one pause in which bisimilar states may be merged.
  std::optional<Solver> solver(std::in_place, std::move(out), std::move(sets), start, context);
  solver->refine(pause);
  // With few blocks pending, the end is likely near, and starting again would double the work.
  if (const Progress now = solver->pair().progress(); now.pending_blocks < now.blocks / 8) {
    solver->refine(2 * pause);
  }
  std::optional<Quotient> quotient = solver->find_quotient();
  if (quotient) {
    quotient->restrict(start);
    sets = ActionSets(quotient->out, context);
    solver.emplace(std::move(quotient->out), std::move(sets), start, context);
  }
  start = {};
  solver->refine();
  meter.report();

  detail::PreorderLayout layout = solver->pair().layout();
  Derivation derivation = solver->pair().take_derivation();
  solver.reset();
  if (quotient) quotient->expand(layout, derivation);
  context.statistics.work = context.work_done();
  return {{Preorder(std::move(layout)), context.statistics}, std::move(derivation)};
}

}  // namespace simrel::sa
