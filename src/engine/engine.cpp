#include "engine/engine.hpp"

#include <utility>

#include "engine/enabled_order.hpp"
#include "engine/graph.hpp"
#include "engine/initial_relation.hpp"
#include "engine/invariants.hpp"
#include "engine/pair.hpp"
#include "engine/refiner.hpp"
#include "engine/twin_states.hpp"
#include "model/require.hpp"

namespace simrel::engine {
namespace {

#ifdef SIMREL_CHECK_INVARIANTS
constexpr bool is_checking_build = true;
#else
constexpr bool is_checking_build = false;
#endif

// A few milliseconds.
constexpr std::uint64_t work_between_reports = 200'000;

void report(const Monitor& monitor, const Pair& pair, const Statistics& statistics) {
  if (monitor.on_progress) {
    monitor.on_progress({statistics.steps, pair.partition().block_count(), pair.pending().size()});
  }
  if (monitor.stop.stop_requested()) throw Cancelled();
}

// SA's main loop.
void refine(Pair& pair, Adjacency out, Adjacency in, std::uint32_t action_count,
            const Monitor& monitor, const Settings& settings, Statistics& statistics) {
  const bool checks = is_checking_build || settings.check_invariants;
  const Adjacency moves = checks ? out : Adjacency();
  Refiner refiner(pair, std::move(out), std::move(in), action_count, settings.tuning, statistics);
  std::uint64_t next_report = work_between_reports;
  while (const std::optional<Block> block = pair.next_block()) {
    refiner.step(*block);
    if (checks) {
      check_invariants(pair, moves);
      check_summaries(refiner.summaries(), pair.partition(), moves);
    }
    if (const std::uint64_t work = statistics.work + statistics.transitions_scanned;
        work >= next_report) {
      report(monitor, pair, statistics);
      next_report = work + work_between_reports;
    }
  }
}

struct Result {
  detail::PreorderLayout layout;
  Derivation derivation;
};

Result solve(const Model& model, const std::optional<Preorder>& initial, const Monitor& monitor,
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
    report(monitor, *pair, statistics);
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

  refine(*pair, std::move(out), std::move(in), action_count, monitor, settings, statistics);
  report(monitor, *pair, statistics);
  Result result{pair->layout(), std::move(*pair).derivation()};
  if (twins) twins->unmerge(result.layout, result.derivation);
  return result;
}

}  // namespace

Outcome run(const Model& model, const std::optional<Preorder>& initial, const Monitor& monitor,
            const Settings& settings) {
  require(model.parts().accepting_transitions.empty(), "the engine takes no accepting transitions");
  require(!initial || initial->state_count() == model.state_count(),
          "the initial preorder must have as many states as the model");

  Statistics statistics;
  Result result = solve(model, initial, monitor, settings, statistics);
  statistics.work += statistics.steps + statistics.transitions_scanned;
  return {{Preorder(std::move(result.layout)), statistics}, std::move(result.derivation)};
}

}  // namespace simrel::engine
