// The production engine: SA, as docs/algorithm.md describes it.
#pragma once

#include <cstdint>
#include <optional>

#include "base/meter.hpp"
#include "simrel/preorder.hpp"
#include "solvers/sa/derivation.hpp"

namespace simrel::sa {

/// The side from which a step works, where it has the choice.
enum class Side : std::uint8_t { smaller, kept, lost };

/// The engine's thresholds. No value changes the answer; tests lower them so that small models
/// reach the code that is meant for large ones.
struct Tuning {
  Side side = Side::smaller;
  /// A piece of a row with more intervals than this is halved.
  std::uint32_t leaf_intervals = 64;
  /// A search for a remaining successor that gets past this many remembers its place, and
  /// a list of predecessors with this many for each wanted action is searched, not scanned.
  std::uint32_t long_search = 16;
  /// A block with this many states may keep an index of the blocks that enter it.
  std::uint32_t large_block = 128;
  /// It gets the index once scanning its entries has cost this many passes over all transitions.
  std::uint32_t index_price = 1;
  /// A row of at most this many states is not worth cutting down by enabled actions.
  std::uint32_t small_row = 16;
  /// The work allowed, per state of a row, for cutting the row down by enabled actions.
  std::uint32_t enabled_order_effort = 4;
  /// A scan of fewer states and transitions than this is not worth caching.
  std::uint32_t dear_scan = 128;
  /// The predecessors of a set may be cached once this many such scans have passed its first block.
  std::uint32_t cache_after_scans = 4;
  /// Each interval of that set must stand for this many states and transitions.
  std::uint32_t cache_gain = 32;
  /// The cache may hold this many intervals, beside a share of the model's size.
  std::uint32_t cache_room = 1U << 18U;
  /// Bisimilar states are looked for in a model with this many states,
  std::uint32_t merge_from = 256;
  /// and merged if that leaves at most this share of them.
  std::uint32_t merge_to_percent = 25;
  /// In a sparse model, that search waits until the steps have cost this many passes.
  std::uint32_t merge_after_passes = 8;
};

/// The actions that a state must enable, against those of a state that it simulates. `same` gives
/// ready simulation, and counts as a part of the initial relation.
enum class Enabled : std::uint8_t { at_least, same };

struct Settings {
  Enabled enabled = Enabled::at_least;
  bool record_derivation = false;
  /// Check the invariants after each step; a failure is an InternalError. For small models only.
  /// Always on in a build with SIMREL_CHECK_INVARIANTS.
  bool check_invariants = false;
  Tuning tuning;
};

struct Outcome {
  Solution solution;
  /// Empty unless Settings::record_derivation is set.
  Derivation derivation;
};

/// The greatest strong simulation inside the initial relation: equal labels, accepting states
/// only below accepting ones, and `initial` if there is one. The model must have no accepting
/// transitions.
[[nodiscard]] Outcome run(const Model& model, const std::optional<Preorder>& initial, Meter& meter,
                          const Settings& settings = {});

}  // namespace simrel::sa
