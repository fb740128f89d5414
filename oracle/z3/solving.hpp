// Asking Z3 a question so that only "yes" and "no" come back.
#pragma once

#include <z3++.h>

#include <algorithm>
#include <chrono>
#include <limits>
#include <optional>
#include <string>

#include "simrel/error.hpp"

namespace simrel::smt {

/// One time limit, shared by all the checks of a call.
class Deadline {
 public:
  explicit Deadline(std::optional<std::chrono::milliseconds> limit) : limit_(limit) {}

  /// Whether the assertions of a z3::solver or z3::optimize have a model. Throws LimitError if Z3
  /// does not know.
  template <typename Solver>
  [[nodiscard]] bool satisfiable(Solver& solver) const {
    z3::params parameters(solver.ctx());
    // Otherwise Z3 replaces the program's own handler of interrupts while it works.
    parameters.set("ctrl_c", false);
    if (limit_) parameters.set("timeout", milliseconds_left());
    solver.set(parameters);
    const z3::check_result result = solver.check();
    // A search that was cut short is not believed, whatever it says: its model may not be optimal.
    if (result == z3::unknown || has_passed()) give_up(reason_unknown(solver));
    return result == z3::sat;
  }

  /// A model of all the formulas, if they have one. Throws as satisfiable() does.
  [[nodiscard]] std::optional<z3::model> model_of(const z3::expr_vector& formulas,
                                                  z3::solver solver) const {
    solver.add(formulas);
    if (!satisfiable(solver)) return std::nullopt;
    return solver.get_model();
  }

  /// Runs `work`, and turns Z3's exceptions into ours.
  template <typename Work>
  [[nodiscard]] auto guard(Work work) const {
    try {
      return work();
    } catch (const z3::exception& failure) {
      give_up(failure.msg());
    }
  }

 private:
  using Clock = std::chrono::steady_clock;

  static std::string reason_unknown(const z3::solver& solver) { return solver.reason_unknown(); }
  static std::string reason_unknown(const z3::optimize& solver) {
    return Z3_optimize_get_reason_unknown(solver.ctx(), solver);
  }

  [[nodiscard]] std::chrono::milliseconds elapsed() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - start_);
  }

  [[nodiscard]] bool has_passed() const { return limit_ && elapsed() >= *limit_; }

  // Never 0, which Z3 reads as no limit.
  [[nodiscard]] unsigned milliseconds_left() const {
    const std::chrono::milliseconds spent = elapsed();
    if (spent >= *limit_) give_up("timeout");
    return static_cast<unsigned>(
        std::min<std::int64_t>((*limit_ - spent).count(), std::numeric_limits<int>::max()));
  }

  [[noreturn]] void give_up(const std::string& reason) const {
    if (has_passed()) {
      throw LimitError("Z3 found no answer within " + std::to_string(limit_->count()) + " ms");
    }
    throw LimitError("Z3 found no answer: " + reason);
  }

  std::optional<std::chrono::milliseconds> limit_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace simrel::smt
