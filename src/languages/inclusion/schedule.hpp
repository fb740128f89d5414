// Who works when on one inclusion.
//
// Each method is instant on inputs that are hopeless for another, and nothing cheap tells which is
// at hand. So they take turns: the search goes on for a budget of work, and then the
// simplifications have theirs. One that runs out starts afresh in the next turn; one that finishes
// makes the search start afresh, with its help. The budget grows fourfold, so the whole costs a
// small multiple of the best method.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/meter.hpp"
#include "languages/inclusion/inclusion.hpp"
#include "languages/inclusion/search.hpp"

namespace simrel::inclusion {

class Schedule {
 public:
  /// All the arguments must outlive this.
  Schedule(const Automaton& first, const Automaton& second, const Plan& plan, Meter& meter);
  Schedule(Schedule&&) noexcept;
  Schedule& operator=(Schedule&&) noexcept;
  ~Schedule();

  [[nodiscard]] std::optional<Verdict> take_turn();

 private:
  class Attempt;

  std::unique_ptr<Attempt> forward_;
  /// For finite words, the same question about their mirror images.
  std::unique_ptr<Attempt> backward_;
};

}  // namespace simrel::inclusion
