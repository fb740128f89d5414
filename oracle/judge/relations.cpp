#include "judge/relations.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/quoting.hpp"

namespace simrel::oracle {
namespace {

Finding fault_at(Fault fault, StatePair pair) { return {.fault = fault, .pair = pair}; }

Finding first_fault(const Preorder& expected, const Pairs& claim) {
  for (const StatePair pair : claim.pairs) {
    if (!expected.simulates(pair.lower, pair.upper)) return fault_at(Fault::extra_pair, pair);
  }
  // Every look-up but the last succeeds, so this takes no longer than reading the claim did.
  for (std::uint32_t index = 0; index < expected.state_count(); ++index) {
    for (const Class upper : expected.above(expected.class_of(State{index}))) {
      for (const State state : expected.members(upper)) {
        const StatePair pair{State{index}, state};
        if (!std::ranges::binary_search(claim.pairs, pair)) {
          return fault_at(Fault::missing_pair, pair);
        }
      }
    }
  }
  return {};
}

Finding first_fault(const Preorder& expected, const Classes& claim) {
  const Preorder wanted = claim.ordered ? expected : Preorder::closure_of(blocks_of(expected), {});
  if (claim.preorder == wanted) return {};
  if (const std::optional<StatePair> extra = pair_outside(claim.preorder, wanted)) {
    // Two states of a class that is too large may still be related one way.
    const auto [s, t] = *extra;
    return fault_at(Fault::extra_pair, expected.simulates(s, t) ? StatePair{t, s} : *extra);
  }
  return fault_at(Fault::missing_pair, pair_outside(wanted, claim.preorder).value());
}

Preorder closure(const Pairs& claim, std::uint32_t state_count) {
  std::vector<std::vector<State>> singletons(state_count);
  for (std::uint32_t index = 0; index < state_count; ++index) singletons[index] = {State{index}};
  std::vector<ClassPair> order;
  order.reserve(claim.pairs.size());
  for (const auto [lower, upper] : claim.pairs) {
    order.push_back({Class{to_index(lower)}, Class{to_index(upper)}});
  }
  return Preorder::closure_of(singletons, order);
}

/// Adds the reason to a fault that has only its pair.
Finding with_reason(const Judge& judge, const Model& model, Finding finding, bool as_classes) {
  const StatePair pair = *finding.pair;
  const std::string s = text::word(model.name(pair.lower));
  const std::string t = text::word(model.name(pair.upper));
  const std::string shown =
      pair_text(model, judge.reversed ? StatePair{pair.upper, pair.lower} : pair);
  if (finding.fault == Fault::missing_pair) {
    finding.reason =
        as_classes ? fmt::format("{} and {} are in two classes, but simulate each other.", s, t)
                   : fmt::format("The answer lacks the pair {}, but {} simulates {}.", shown, t, s);
    return finding;
  }
  finding.reason = (as_classes ? fmt::format("{} and {} are in one class", s, t)
                               : fmt::format("The answer has the pair {}", shown)) +
                   fmt::format(", but {} does not simulate {}.", t, s);
  if (const auto refutation = explain(model, pair.lower, pair.upper, judge.options).refutation) {
    finding.formula = to_text(refutation->formula);
    finding.reason += fmt::format("\nThis holds in {} and not in {}:\n{}", s, t, finding.formula);
  }
  return finding;
}

template <typename Claim>
Finding judge_claim(const Judge& judge, const Model& model, const Preorder& expected,
                    const Claim& written, bool as_classes) {
  Finding finding = first_fault(expected, judge.reversed ? reversed(written) : written);
  if (finding.fault == Fault::none) return finding;
  finding = with_reason(judge, model, std::move(finding), as_classes);
  finding.reversal_explains =
      first_fault(expected, judge.reversed ? written : reversed(written)).fault == Fault::none;
  if (finding.reversal_explains) {
    finding.reason += fmt::format(
        "\nWith its pairs the other way round, the answer is right. If that is how the tool "
        "writes them, {} --reversed.",
        judge.reversed ? "drop" : "add");
  }
  return finding;
}

}  // namespace

Finding judge_relation(const Judge& judge, const Model& model, const Preorder& expected,
                       const Pairs& claim) {
  Finding finding = judge_claim(judge, model, expected, claim, /*as_classes=*/false);
  if (finding.fault != Fault::missing_pair) return finding;
  const Pairs meant = judge.reversed ? reversed(claim) : claim;
  if (closure(meant, model.state_count()) == expected) {
    finding.reason += fmt::format(
        "\nThe answer is not {}. Its closure would be right, but pairs are taken as listed.",
        finding.pair->lower == finding.pair->upper ? "reflexive" : "transitive");
  }
  return finding;
}

Finding judge_relation(const Judge& judge, const Model& model, const Preorder& expected,
                       const Classes& claim) {
  return judge_claim(judge, model, expected, claim, /*as_classes=*/!claim.ordered);
}

}  // namespace simrel::oracle
