#include "base/meter.hpp"

#include <algorithm>

namespace simrel {
namespace {

// A few milliseconds.
constexpr std::uint64_t work_between_reports = 1U << 16U;

// Not an Error, so that nothing on its way takes it for one.
struct BudgetSpent {};

}  // namespace

void Meter::report() {
  next_report_ = work_ + work_between_reports;
  if (overall) overall->steps = work_;
  if (monitor_.on_progress) monitor_.on_progress(overall.value_or(progress_));
  if (monitor_.stop.stop_requested()) throw Cancelled();
}

void Meter::check() {
  if (work_ >= next_report_) report();
  if (work_ > max_work_) throw LimitError("the limit on work was reached");
  if (work_ > end_of_budget_) throw BudgetSpent();
  next_check_ = std::min({next_report_, max_work_, end_of_budget_});
}

bool Meter::finishes_within(std::uint64_t budget, const std::function<void()>& call) {
  const std::uint64_t outer = end_of_budget_;
  end_of_budget_ = std::min(outer, work_ + std::min(budget, unlimited - work_));
  next_check_ = 0;
  try {
    call();
  } catch (const BudgetSpent&) {
    end_of_budget_ = outer;
    if (work_ > outer) throw;
    return false;
  } catch (...) {
    end_of_budget_ = outer;
    throw;
  }
  end_of_budget_ = outer;
  return true;
}

}  // namespace simrel
