// The work of one call of the library. Every loop that can be long adds to it, and is thereby held
// to its limits, shown to the caller's Monitor and stopped on request.
//
// Work is the only clock, so a call takes the same course on every machine. A unit is about one
// visit to a state or a transition.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>

#include "simrel/detail/monitor.hpp"
#include "simrel/error.hpp"

namespace simrel {

/// A step is past a limit of its own, so its caller may go on without it.
class TooLarge : public LimitError {
 public:
  using LimitError::LimitError;
};

class Meter {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  explicit Meter(Monitor monitor = {}, std::uint64_t max_work = unlimited)
      : monitor_(std::move(monitor)), max_work_(max_work) {}
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;

  /// Throws Cancelled, LimitError past `max_work`, or what the monitor throws.
  void add(std::uint64_t work) {
    work_ += work;
    if (work_ >= next_check_) check();
  }
  void add(std::uint64_t work, const Progress& progress) {
    progress_ = progress;
    add(work);
  }
  /// Consults the monitor at once.
  void report();
  [[nodiscard]] std::uint64_t work() const { return work_; }

  /// Runs the call, but breaks it off and returns false once it has added more than `budget`.
  [[nodiscard]] bool finishes_within(std::uint64_t budget, const std::function<void()>& call);

  /// If present, this is reported in place of the progress of each stage, with the work for steps.
  std::optional<Progress> overall;

 private:
  void check();

  Monitor monitor_;
  Progress progress_;
  std::uint64_t work_ = 0;
  std::uint64_t max_work_;
  std::uint64_t end_of_budget_ = unlimited;
  std::uint64_t next_report_ = 0;
  std::uint64_t next_check_ = 0;
};

}  // namespace simrel
