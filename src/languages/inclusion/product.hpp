// What a search explores: the states of the first automaton against sets of states of the second.
#pragma once

#include <algorithm>

#include "base/meter.hpp"
#include "languages/inclusion/simplification.hpp"
#include "languages/inclusion/state_sets.hpp"

namespace simrel::inclusion {

class Product {
 public:
  /// The question and the meter must outlive this.
  Product(const Question& question, std::uint32_t signature_bits, Meter& run_meter)
      : first(question.first),
        second(question.second),
        sets(second, question.second_order ? &*question.second_order : nullptr, signature_bits,
             run_meter),
        meter(run_meter),
        first_order(question.first_order),
        cover_(question.cover ? &question.cover->layout() : nullptr) {}

  /// Whether `upper`, of the second automaton, is known to accept all that `lower`, of the first,
  /// does. No counterexample leads the two automata to such a pair.
  [[nodiscard]] bool is_covered(State lower, State upper) const {
    return cover_ != nullptr &&
           contains(cover_->row(cover_->rank_of_state[to_index(lower)]),
                    cover_->rank_of_state[first.state_count() + to_index(upper)]);
  }
  [[nodiscard]] bool is_covered(State lower, StateSet uppers) const {
    if (cover_ == nullptr) return false;
    meter.add(sets.members(uppers).size());
    return std::ranges::any_of(sets.members(uppers),
                               [&](State upper) { return is_covered(lower, upper); });
  }

  /// For the display: a search has taken up one more word, and this many wait behind it.
  void count_word(std::size_t waiting) const {
    ++meter.overall->blocks;
    meter.overall->pending_blocks = static_cast<std::uint32_t>(waiting);
  }

  const Automaton& first;
  const Automaton& second;
  StateSets sets;
  Meter& meter;
  const std::optional<detail::PreorderLayout>& first_order;

 private:
  const detail::PreorderLayout* cover_;
};

}  // namespace simrel::inclusion
