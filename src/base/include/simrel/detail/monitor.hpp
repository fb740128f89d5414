// Watching and stopping a long call. A part of simrel/simulation.hpp, which is the one to include.
#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>

namespace simrel {

/// How far a run has come. The number of steps to come is not known in advance.
struct Progress {
  std::uint64_t steps = 0;
  /// The blocks so far; at the end, the classes.
  std::uint32_t blocks = 0;
  /// The blocks that wait for a step.
  std::uint32_t pending_blocks = 0;
  /// Non-zero only while weak moves are being listed: those found so far.
  std::uint64_t weak_moves = 0;
};

/// Watches a run. Both members are consulted on the calling thread, every few milliseconds.
struct Monitor {
  /// May be empty. An exception that it throws ends the run and reaches the caller.
  std::function<void(const Progress&)> on_progress;
  /// Once a stop is requested, the run throws Cancelled.
  std::stop_token stop;
};

}  // namespace simrel
