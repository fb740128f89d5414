#include "languages/inclusion/inclusion.hpp"

#include <algorithm>
#include <utility>

#include "languages/inclusion/reading.hpp"
#include "languages/inclusion/replay.hpp"
#include "languages/inclusion/search.hpp"
#include "model/transforms/side_by_side.hpp"
#include "simrel/transform.hpp"

namespace simrel::inclusion {
namespace {

// A word of `owner` that is none of `other`.
Word checked_word(const Model& owner, const Model& other, const Reading& reading,
                  const Lasso& lasso, bool is_weak, Meter& meter) {
  Replay of_owner(owner, is_weak, meter);
  Replay of_other(other, is_weak, meter);
  const auto serves = [&](const Word& word) {
    return of_owner.accepts(word) && !of_other.accepts(word);
  };
  const auto checked = [&](Word word) {
    if (!serves(word))
      throw InternalError("the word that was found does not tell the models apart");
    return word;
  };
  Word word = checked(spell(reading, lasso, owner.parts().propositions.has_value()));
  return word.cycle.empty() ? word : checked(shortened(std::move(word), serves, meter));
}

}  // namespace

Result compare(const Model& first, const Model& second, const LanguageOptions& options,
               const Plan& plan) {
  const bool is_weak = options.relation == Relation::weak;
  if (!is_weak && options.relation != Relation::strong) {
    throw UsageError(
        "words have all their actions (strong) or the visible ones (weak); the "
        "relation '" +
        std::string(relation_name(options.relation)) + "' has none");
  }
  Meter meter(options.monitor, options.max_work.value_or(Meter::unlimited));
  meter.overall.emplace();
  // Only a step without a guard can be hidden.
  const bool hides_steps = is_weak && std::ranges::count(options.internal_actions, "") > 0;
  const auto [one, other] = with_atoms_as_guards(
      beginning_like(first, second), beginning_like(second, first),
      hides_steps ? SamePropositions::keep_atoms : SamePropositions::get_guards);
  const Model left = hide(one, options.internal_actions);
  const Model right = hide(other, options.internal_actions);
  const Reading reading = read(left, right, options, meter);

  const auto [verdict, is_converse] =
      decide(reading.first, reading.second, options.equivalence, plan, meter);
  if (!verdict.counterexample) return {{true, std::nullopt, meter.work()}, verdict.stage};
  Word word = checked_word(is_converse ? right : left, is_converse ? left : right, reading,
                           *verdict.counterexample, is_weak, meter);
  return {{false, Counterexample{std::move(word), is_converse}, meter.work()}, verdict.stage};
}

}  // namespace simrel::inclusion

simrel::LanguageComparison simrel::compare_languages(const Model& first, const Model& second,
                                                     const LanguageOptions& options) {
  return inclusion::compare(first, second, options).comparison;
}
