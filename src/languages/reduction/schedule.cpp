#include "languages/reduction/schedule.hpp"

#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "languages/reduction/edits.hpp"
#include "languages/reduction/steps.hpp"
#include "relations/reduction/composition.hpp"

namespace simrel::language_reduction {
namespace {

// The work that a game may take unless lookahead is asked for: a second or two.
constexpr std::uint64_t default_effort = 200'000'000;
// No detour begins once the steps have been given this many states and transitions in all.
constexpr std::uint64_t default_size_for_detours = 500'000;

auto size_of(const Model& model) {
  return std::tuple(model.state_count(), model.transitions().size(), model.initial_states().size());
}

/// The steps so far, and the automaton that they have led to.
struct Stage {
  Reduction way;
  Simulations current;
};

class Schedule {
 public:
  explicit Schedule(const Setting& setting) : setting_(setting) {}

  [[nodiscard]] Reduction run(const Model& automaton, Meter& meter) && {
    most_transitions_ = automaton.transitions().size();
    const Reduction start = trimmed(automaton);
    Stage stage{start, Simulations(start.model, meter, default_effort)};
    settle(stage, Tier::detours, 1);
    if (setting_.lookahead > 1) {
      given_up_.clear();
      size_for_detours_ = size_seen_ + default_size_for_detours * setting_.lookahead;
      stage.current = Simulations(stage.way.model, meter, Meter::unlimited);
      settle(stage, Tier::lookahead, setting_.lookahead);
    }
    for (const Step* const step : given_up_) {
      stage.way.notes.push_back("The automaton is too large for the step '" +
                                std::string(step->name) + "', which was left out.");
    }
    return std::move(stage.way);
  }

 private:
  // Goes round the steps of a tier until none helps. The cheaper tiers have their turn first, and
  // again after each step that does.
  void settle(Stage& stage, Tier tier, std::uint32_t lookahead) {
    settle_below(stage, tier);
    std::vector<const Step*> steps;
    for (const Step& step : all_steps()) {
      if (step.tier == tier && step.fits(stage.way.model)) steps.push_back(&step);
    }
    for (std::size_t turn = 0, idle = 0; idle < steps.size(); ++turn) {
      idle = helps(*steps[turn % steps.size()], stage, lookahead) ? 0 : idle + 1;
    }
  }

  void settle_below(Stage& stage, Tier tier) {
    if (tier != Tier{}) settle(stage, static_cast<Tier>(to_index(tier) - 1), 1);
  }

  // A step counts only if it makes the automaton smaller, so the rounds end.
  bool helps(const Step& step, Stage& stage, std::uint32_t lookahead) {
    if (given_up_.contains(&step)) return false;
    const Model& before = stage.way.model;
    if (step.is_detour && !is_worth_a_detour(step, before)) return false;
    size_seen_ += before.state_count() + before.transitions().size();
    stage.current.meter().add(before.state_count() + before.transitions().size());
    Reduction taken;
    try {
      taken = step.take(stage.current, lookahead);
    } catch (const TooLarge&) {
      given_up_.insert(&step);
      return false;
    }
    if (taken.model == before) return false;
    taken = tidied(taken);
    if (!step.is_detour && size_of(taken.model) >= size_of(before)) return false;
    Stage next{reduction::compose(stage.way, taken), stage.current.with(taken.model)};
    settle_below(next, step.tier);
    if (size_of(next.way.model) >= size_of(before)) return false;
    if (step.is_detour && next.way.model.transitions().size() > most_transitions_) return false;
    stage = std::move(next);
    return true;
  }

  // A detour is dear, and seldom fares better until the number of states has changed.
  bool is_worth_a_detour(const Step& step, const Model& model) {
    return size_seen_ < size_for_detours_ &&
           std::exchange(tried_with_[&step], model.state_count()) != model.state_count();
  }

  // In a trimmed automaton, each word that leads anywhere is a prefix of one that it accepts.
  [[nodiscard]] Reduction tidied(const Reduction& taken) const {
    Reduction result = reduction::compose(taken, trimmed(taken.model));
    const Model& model = result.model;
    if (setting_.accepts_everywhere && model.parts().accepting.size() < model.state_count()) {
      ModelParts parts = model.parts();
      parts.accepting = first_states(parts.state_count);
      result.model = Model(std::move(parts));
    }
    return result;
  }

  const Setting& setting_;
  std::set<const Step*> given_up_;
  std::map<const Step*, std::uint32_t> tried_with_;
  std::size_t most_transitions_ = 0;
  std::uint64_t size_seen_ = 0;
  std::uint64_t size_for_detours_ = default_size_for_detours;
};

}  // namespace

Reduction take_steps(const Model& automaton, const Setting& setting, Meter& meter) {
  return Schedule(setting).run(automaton, meter);
}

}  // namespace simrel::language_reduction
