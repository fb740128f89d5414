#include "languages/inclusion/search.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include "languages/inclusion/bounds.hpp"
#include "languages/inclusion/cycles.hpp"

namespace simrel::inclusion {
namespace {

// Without a single prefix, each start was covered.
Verdict included(const Prefixes& prefixes) {
  return {prefixes.count() == 0 ? Stage::simulation : Stage::prefixes};
}

class FiniteSearch final : public Search {
 public:
  FiniteSearch(const Question& question, std::uint32_t signature_bits, Meter& meter)
      : product_(question, signature_bits, meter), prefixes_(product_) {}

  std::optional<Verdict> step() override {
    while (seen_ < prefixes_.count()) {
      const Prefix prefix{seen_++};
      if (is_counterexample(prefix)) return Verdict{Stage::prefixes, Lasso{prefixes_.word(prefix)}};
    }
    if (prefixes_.is_done()) return included(prefixes_);
    prefixes_.step();
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool is_counterexample(Prefix prefix) const {
    return product_.first.accepts(prefixes_.state(prefix)) &&
           std::ranges::none_of(product_.sets.members(prefixes_.set(prefix)),
                                [&](State state) { return product_.second.accepts(state); });
  }

  Product product_;
  Prefixes prefixes_;
  std::uint32_t seen_ = 0;
};

// First all the prefixes, then the bounds, and then the cycles of each head within each bound.
class LassoSearch final : public Search {
 public:
  LassoSearch(const Question& question, std::uint32_t signature_bits, Meter& meter)
      : product_(question, signature_bits, meter),
        signature_bits_(signature_bits),
        heads_(product_.first, meter),
        prefixes_(product_),
        profiles_(product_) {}

  std::optional<Verdict> step() override {
    if (seen_ < prefixes_.count()) return look_at(Prefix{seen_++});
    if (!prefixes_.is_done()) {
      const std::uint64_t before = product_.meter.work();
      prefixes_.step();
      work_on_prefixes_ += product_.meter.work() - before;
    } else if (!bounds_) {
      if (prefixes_.count() == 0 || accepts_every_run(product_.second)) return included(prefixes_);
      bounds_.emplace(product_, prefixes_, signature_bits_);
    } else if (!bounds_->is_done()) {
      bounds_->step();
    } else {
      return search_cycles();
    }
    return std::nullopt;
  }

 private:
  // The share of one search for cycles before the next has its turn, so that a hard head does not
  // hide a counterexample at another.
  static constexpr std::uint64_t work_per_turn = 50'000;

  // Then a word is accepted if each of its prefixes has a run, by König's lemma.
  static bool accepts_every_run(const Automaton& automaton) {
    bool is_all_marked = true;
    automaton.for_each_edge([&](State, Move edge) { is_all_marked &= edge.is_marked; });
    return is_all_marked;
  }

  // The prefixes may be too many to finish, and most counterexamples are short. So a quarter as
  // much work goes into trying a few cycles behind the prefixes as they come.
  std::optional<Verdict> look_at(Prefix prefix) {
    const State state = prefixes_.state(prefix);
    const StateSet set = prefixes_.set(prefix);
    if (set == StateSet::empty) {
      Lasso lasso = heads_.word_from(state);
      const std::vector<Symbol> lead = prefixes_.word(prefix);
      lasso.prefix.insert(lasso.prefix.begin(), lead.begin(), lead.end());
      return Verdict{Stage::prefixes, std::move(lasso)};
    }
    if (!heads_.is_head(state) || 4 * work_on_probes_ >= work_on_prefixes_) return std::nullopt;
    const std::uint64_t before = product_.meter.work();
    Cycles probe(product_, profiles_, prefixes_, std::make_shared<Region>(heads_.region_of(state)),
                 product_.sets.members(set), {prefix});
    std::optional<Verdict> verdict = advance(probe, work_on_prefixes_ / 16);
    work_on_probes_ += product_.meter.work() - before;
    return verdict;
  }

  // New searches and unfinished ones have the same share of the work.
  std::optional<Verdict> search_cycles() {
    const bool can_open = !unopened_.empty() || opened_heads_ < heads_.all().size();
    if (!can_open && open_.empty()) return Verdict{Stage::cycles};
    const bool opens = can_open && (open_.empty() || work_on_new_ <= work_on_unfinished_);
    const std::uint64_t before = product_.meter.work();
    std::optional<Verdict> verdict;
    if (!opens || open_one()) {
      verdict = advance(open_.front(), work_per_turn);
      open_.front().is_done() ? open_.pop_front() : open_.splice(open_.end(), open_, open_.begin());
    }
    (opens ? work_on_new_ : work_on_unfinished_) += product_.meter.work() - before;
    return verdict;
  }

  /// Puts a new search at the front, unless the next head has no bound.
  bool open_one() {
    if (unopened_.empty()) {
      const State head = heads_.all()[opened_heads_++];
      unopened_ = bounds_->at(head);
      if (unopened_.empty()) return false;
      leads_ = prefixes_.best(head);
      region_ = std::make_shared<Region>(heads_.region_of(head));
    }
    open_.emplace_front(product_, profiles_, prefixes_, region_, unopened_.back(), leads_);
    unopened_.pop_back();
    return true;
  }

  std::optional<Verdict> advance(Cycles& cycles, std::uint64_t budget) const {
    const std::uint64_t end = product_.meter.work() + budget;
    while (!cycles.is_done() && product_.meter.work() <= end) {
      if (std::optional<Lasso> lasso = cycles.step())
        return Verdict{Stage::cycles, std::move(lasso)};
    }
    return std::nullopt;
  }

  Product product_;
  std::uint32_t signature_bits_;
  LoopHeads heads_;
  Prefixes prefixes_;
  Profiles profiles_;
  std::uint32_t seen_ = 0;
  std::uint64_t work_on_prefixes_ = 0;
  std::uint64_t work_on_probes_ = 0;
  std::optional<Bounds> bounds_;

  /// The latest head to be opened, and those of its bounds that have not been yet.
  std::size_t opened_heads_ = 0;
  std::shared_ptr<const Region> region_;
  std::vector<Prefix> leads_;
  std::vector<std::span<const State>> unopened_;
  std::list<Cycles> open_;
  std::uint64_t work_on_new_ = 0;
  std::uint64_t work_on_unfinished_ = 0;
};

}  // namespace

std::unique_ptr<Search> search_for(const Question& question, std::uint32_t signature_bits,
                                   Meter& meter) {
  if (question.first.length() == Length::finite) {
    return std::make_unique<FiniteSearch>(question, signature_bits, meter);
  }
  return std::make_unique<LassoSearch>(question, signature_bits, meter);
}

}  // namespace simrel::inclusion
