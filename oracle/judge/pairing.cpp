#include "judge/pairing.hpp"

#include <fmt/core.h>

#include <utility>

#include "engines/relation_facts.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::oracle {

Pairing::Pairing(const Judge& judge, Model first, Model second)
    : judge_(judge),
      first_(std::move(first)),
      second_(std::move(second)),
      both_(reference::side_by_side(first_, second_, facts_of(judge.options.relation).along)),
      preorder_(judge.authority.solve(both_.model, judge.options)) {}

bool Pairing::equivalent() const {
  return both_.second_simulates_first(preorder_) && both_.first_simulates_second(preorder_);
}

bool Pairing::verdict() const {
  return judge_.equivalence ? equivalent() : both_.second_simulates_first(preorder_);
}

bool Pairing::keeps_meaning_of_first() const {
  const bool atoms_move = !first_.parts().labels.empty() && both_.model.parts().labels.empty();
  const bool marks_move = (first_.has_state_marks() || second_.has_state_marks()) &&
                          (first_.has_transition_marks() || second_.has_transition_marks());
  return !atoms_move && !marks_move &&
         both_.model.parts().acceptance == first_.parts().acceptance &&
         second_.parts().acceptance == first_.parts().acceptance;
}

Finding Pairing::confirm(Finding finding) const {
  return confirmed(judge_, both_.model, preorder_, std::move(finding));
}

Finding Pairing::refute(Fault fault, const std::string& opening, std::string_view first,
                        std::string_view second) const {
  const bool swapped = both_.second_simulates_first(preorder_);
  if (swapped) std::swap(first, second);
  const auto [left, right] = reference::meaning::with_common_beginning(first_, second_);
  const Comparison comparison =
      compare(swapped ? right : left, swapped ? left : right, judge_.options);
  if (comparison.holds) {
    return our_bug(fmt::format("compare() finds that {} simulates {}, and {} does not", second,
                               first, judge_.authority.name));
  }
  Finding finding{fault, fmt::format("{} {} does not simulate {}.", opening, second, first)};
  if (comparison.refutation) {
    finding.formula = to_text(comparison.refutation->formula);
    finding.reason +=
        fmt::format("\nThis holds in {} and not in {}:\n{}", first, second, finding.formula);
  }
  return confirm(std::move(finding));
}

}  // namespace simrel::oracle
