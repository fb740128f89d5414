// Who works when on one inclusion.
//
// Each method is instant on inputs that are hopeless for another, and nothing cheap tells which is
// at hand. So they take turns: the search goes on for a budget of work, and then the
// simplifications have theirs. One that runs out starts afresh in the next turn; one that finishes
// makes the search start afresh, with its help. The budget grows fourfold, so the whole costs a
// small multiple of the best method.
#include <algorithm>
#include <array>
#include <list>
#include <utility>

#include "languages/inclusion/rewriting.hpp"
#include "languages/inclusion/search.hpp"

namespace simrel::inclusion {
namespace {

using Kind = Simplification::Kind;

// Each from the cheapest to the dearest. The two lists advance independently: a game between large
// automata may be cheap only once they are reduced, and a reduction may cost more than any game.
constexpr std::array reductions{
    Simplification{Kind::simulation}, Simplification{Kind::reduction, 1},
    Simplification{Kind::reduction, 4}, Simplification{Kind::reduction, 12}};
constexpr std::array games{Simplification{Kind::fair_simulation, 2},
                           Simplification{Kind::fair_simulation, 4},
                           Simplification{Kind::fair_simulation, 12}};

constexpr std::uint64_t least_budget = 100'000;
constexpr std::uint64_t budget_per_edge = 8;
// With less, no simplification but simulation gets past its preparations.
constexpr std::uint64_t dear_budget_per_edge = 64;
// Even on small automata, a reduction takes dozens of steps.
constexpr std::uint64_t least_budget_for_reduction = 1'000'000;

class Attempt {
 public:
  Attempt(const Automaton& first, const Automaton& second, bool is_reversed, const Plan& plan,
          Meter& meter)
      : first_(first),
        second_(second),
        is_reversed_(is_reversed),
        plan_(plan),
        meter_(meter),
        budget_(plan.first_budget.value_or(least_budget +
                                           budget_per_edge * (first.size() + second.size()))) {}

  std::optional<Verdict> take_turn() {
    if (!question_) begin();
    std::optional<Verdict> verdict = search();
    if (!verdict && (plan_.simplifications || !try_simplifications())) budget_ *= 4;
    if (verdict && verdict->counterexample && is_reversed_) {
      std::ranges::reverse(verdict->counterexample->prefix);
    }
    return verdict;
  }

  [[nodiscard]] std::uint64_t budget() const { return budget_; }

 private:
  void begin() {
    question_ = is_reversed_ ? question_of(reversed(first_), reversed(second_))
                             : question_of(first_, second_);
    if (!plan_.simplifications) return;
    for (const Simplification simplification : *plan_.simplifications) use(simplification);
  }

  std::optional<Verdict> search() {
    if (!search_) search_ = search_for(*question_, plan_.signature_bits, meter_);
    for (const std::uint64_t end = meter_.work() + budget_; meter_.work() < end;) {
      if (std::optional<Verdict> verdict = search_->step()) return verdict;
    }
    return std::nullopt;
  }

  /// Whether the question has become easier.
  bool try_simplifications() {
    if (next_reduction_ > 0) {
      if (budget_ < dear_budget_per_edge * question_->size()) return false;
      if (first_.length() == Length::infinite && work_through(games, next_game_, 2)) return true;
      if (budget_ < least_budget_for_reduction) return false;
    }
    if (!work_through(reductions, next_reduction_, 4)) return false;
    next_game_ = 0;
    return true;
  }

  bool work_through(std::span<const Simplification> simplifications, std::size_t& next,
                    std::uint64_t budgets) {
    const std::uint64_t end = meter_.work() + budgets * budget_;
    for (bool has_helped = false; next < simplifications.size();) {
      const auto call = [&] { has_helped = use(simplifications[next]); };
      if (meter_.work() > end || !meter_.finishes_within(end - meter_.work(), call)) break;
      ++next;
      if (has_helped) return true;
    }
    return false;
  }

  bool use(Simplification simplification) {
    std::optional<Question> easier = simplified(*question_, simplification, meter_);
    if (!easier) return false;
    search_.reset();
    question_ = std::move(easier);
    return true;
  }

  const Automaton& first_;
  const Automaton& second_;
  bool is_reversed_;
  const Plan& plan_;
  Meter& meter_;
  std::uint64_t budget_;
  std::size_t next_reduction_ = 0;
  std::size_t next_game_ = 0;
  std::optional<Question> question_;
  std::unique_ptr<Search> search_;
};

struct OneInclusion {
  bool is_converse;
  Attempt forward;
  /// The same question about the mirror images of the words.
  Attempt backward;
};

}  // namespace

// The two inclusions take turns, so that a hard "yes" does not hide an easy "no".
std::pair<Verdict, bool> decide(const Automaton& first, const Automaton& second, bool both_ways,
                                const Plan& plan, Meter& meter) {
  const bool is_finite = first.length() == Length::finite;
  std::list<OneInclusion> open;
  const auto add = [&](const Automaton& lower, const Automaton& upper) {
    open.push_back({!open.empty(),
                    {lower, upper, is_finite && plan.is_reversed, plan, meter},
                    {lower, upper, true, plan, meter}});
  };
  add(first, second);
  if (both_ways) add(second, first);
  while (true) {
    auto& [is_converse, forward, backward] = open.front();
    std::optional<Verdict> verdict = forward.take_turn();
    // Reading backward seldom helps, so it has a turn only while its budget is well behind.
    if (!verdict && is_finite && !plan.simplifications &&
        16 * backward.budget() <= forward.budget())
      verdict = backward.take_turn();
    if (verdict && (verdict->counterexample || open.size() == 1)) return {*verdict, is_converse};
    verdict ? open.pop_front() : open.splice(open.end(), open, open.begin());
  }
}

}  // namespace simrel::inclusion
