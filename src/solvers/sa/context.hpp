// What all parts of one run share: its settings, and the count of its work.
#pragma once

#include <utility>

#include "solvers/sa/engine.hpp"

namespace simrel::sa {

struct Context : Settings {
  std::uint32_t action_count;
  /// The passes of the set-up add to it directly. The inner loops of a step only count in
  /// `statistics`, and charge() passes that on.
  Meter& meter;
  Statistics statistics{};
  std::uint64_t charged = 0;

  [[nodiscard]] std::uint64_t work_done() const {
    return statistics.work + statistics.steps + statistics.transitions_scanned;
  }
  /// Throws if the run has to stop.
  void charge() { meter.add(work_done() - std::exchange(charged, work_done())); }
};

}  // namespace simrel::sa
