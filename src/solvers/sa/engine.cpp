#include "solvers/sa/engine.hpp"

#include <utility>

#include "base/require.hpp"
#include "solvers/sa/enabled_order.hpp"
#include "solvers/sa/graph.hpp"
#include "solvers/sa/initial_relation.hpp"
#include "solvers/sa/invariants.hpp"
#include "solvers/sa/pair.hpp"
#include "solvers/sa/refiner.hpp"
#include "solvers/sa/twin_states.hpp"

namespace simrel::sa {
namespace {

#ifdef SIMREL_CHECK_INVARIANTS
constexpr bool is_checking_build = true;
#else
constexpr bool is_checking_build = false;
#endif

Progress progress_of(const Pair& pair, const Statistics& statistics) {
  return {statistics.steps, pair.partition().block_count(), pair.pending().size()};
}

// SA's main loop.
void refine(Pair& pair, Adjacency out, Adjacency in, std::uint32_t action_count, Meter& meter,
            const Settings& settings, Statistics& statistics) {
  const bool checks = is_checking_build || settings.check_invariants;
  const Adjacency moves = checks ? out : Adjacency();
  Refiner refiner(pair, std::move(out), std::move(in), action_count, settings.tuning, statistics);
  while (const std::optional<Block> block = pair.next_block()) {
    const std::uint64_t before = statistics.work + statistics.transitions_scanned;
    refiner.step(*block);
    if (checks) {
      check_invariants(pair, moves);
      check_summaries(refiner.summaries(), pair.partition(), moves);
    }
    meter.add(1 + statistics.work + statistics.transitions_scanned - before,
              progress_of(pair, statistics));
  }
}

struct Result {
  detail::PreorderLayout layout;
  Derivation derivation;
};

Result solve(const Model& model, const std::optional<Preorder>& initial, Meter& meter,
             const Settings& settings, Statistics& statistics) {
  const std::uint32_t action_count = model.action_count();
  Adjacency out = outgoing_edges(model);
  ActionSets sets(out, action_count);
  detail::PreorderLayout start =
      initial_relation(model, initial, settings.enabled == Enabled::same ? &sets : nullptr);
  statistics.initial_blocks = start.rank_count();

  std::optional<Pair> pair;
  const auto begin = [&](ActionSets enabled) {
    pair.emplace(start, EnabledOrder(std::move(enabled), action_count, start), action_count,
                 settings, statistics.work);
    meter.add(out.state_count() + out.edges.size(), progress_of(*pair, statistics));
    meter.report();
  };
  begin(std::move(sets));
  if (pair->pending().size() == 0) return {pair->layout(), std::move(*pair).derivation()};

  Adjacency in = reversed(out);
  std::optional<Twins> twins =
      find_twin_states(out, in, pair->partition(), settings.tuning, statistics);
  if (twins) {
    out = std::move(twins->out);
    in = reversed(out);
    twins->merge(start);
    begin(ActionSets(out, action_count));
  }
  start = {};

  refine(*pair, std::move(out), std::move(in), action_count, meter, settings, statistics);
  meter.report();
  Result result{pair->layout(), std::move(*pair).derivation()};
  if (twins) twins->unmerge(result.layout, result.derivation);
  return result;
}

}  // namespace

Outcome run(const Model& model, const std::optional<Preorder>& initial, Meter& meter,
            const Settings& settings) {
  require(model.parts().accepting_transitions.empty(), "the engine takes no accepting transitions");
  require(!initial || initial->state_count() == model.state_count(),
          "the initial preorder must have as many states as the model");

  Statistics statistics;
  Result result = solve(model, initial, meter, settings, statistics);
  statistics.work += statistics.steps + statistics.transitions_scanned;
  return {{Preorder(std::move(result.layout)), statistics}, std::move(result.derivation)};
}

}  // namespace simrel::sa
