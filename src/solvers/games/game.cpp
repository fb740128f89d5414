// Each condition is a nest of fixpoints over Round::is_won(). A greatest one cuts a set down until
// Duplicator can stay inside it, and a least one grows a set by the pairs from which she can get
// there.
#include "solvers/games/game.hpp"

#include <deque>
#include <utility>

namespace simrel::games {
namespace {

class Game {
 public:
  Game(const Arena& arena, const Candidates& candidates, const PairSet& known, const Rules& rules,
       Meter& meter)
      : candidates_(candidates),
        known_(known),
        meter_(meter),
        round_(arena, candidates, rules.condition, rules.lookahead),
        order_(arena.successors_first()),
        readers_(arena.state_count()) {}

  // The pairs in which Duplicator can answer for ever.
  [[nodiscard]] PairSet direct() {
    PairSet safe = candidates_.all();
    cut_down(safe, known_, {Standing::ahead, {&safe, &safe, &safe}});
    return safe;
  }

  // She wins `free` if she owes nothing, and `owing` even if she owes a mark.
  [[nodiscard]] PairSet delayed() {
    const PairSet nothing = candidates_.none();
    PairSet free = candidates_.all();
    PairSet owing = candidates_.all();
    while (true) {
      const Aim from_free{Standing::ahead, {&free, &owing, &owing}};
      const Aim from_owing{Standing::level, from_free.ends};
      settle([&](State lower) {
        const bool has_changed = shrink_row(lower, free, known_, from_free);
        return shrink_row(lower, owing, nothing, from_owing) || has_changed;
      });
      PairSet paid = nothing;
      grow(paid, owing, {Standing::behind, {&free, &owing, &paid}});
      if (paid == owing) return free;
      owing = std::move(paid);
    }
  }

  // From `reaching` she can get to a mark of her own and back into `hopeful`, unless Spoiler stops
  // meeting marks.
  [[nodiscard]] PairSet fair() {
    PairSet hopeful = candidates_.all();
    while (true) {
      cut_down(hopeful, known_, {Standing::level, {&hopeful, &hopeful, &hopeful}});
      PairSet reaching = known_;
      while (true) {
        grow(reaching, hopeful, {Standing::level, {&hopeful, &reaching, &reaching}});
        PairSet waiting = hopeful;
        cut_down(waiting, reaching, {Standing::level, {&hopeful, &waiting, &reaching}});
        if (waiting == hopeful) return hopeful;
        if (waiting == reaching) break;
        reaching = std::move(waiting);
      }
      hopeful = std::move(reaching);
    }
  }

 private:
  void cut_down(PairSet& set, const PairSet& sure, const Aim& aim) {
    settle([&](State lower) { return shrink_row(lower, set, sure, aim); });
  }

  void grow(PairSet& set, const PairSet& bound, const Aim& aim) {
    settle([&](State lower) {
      bool has_changed = false;
      candidates_.for_each(lower, bound, set, [&](State upper, Slot slot) {
        if (!is_won(lower, upper, aim)) return;
        set.flip(slot);
        has_changed = true;
      });
      return has_changed;
    });
  }

  bool shrink_row(State lower, PairSet& set, const PairSet& sure, const Aim& aim) {
    bool has_changed = false;
    candidates_.for_each(lower, set, sure, [&](State upper, Slot slot) {
      if (is_won(lower, upper, aim)) return;
      set.flip(slot);
      has_changed = true;
    });
    return has_changed;
  }

  // Revises every row, and again whenever a row that it has looked at changes.
  template <typename Revise>
  void settle(const Revise& revise) {
    std::deque<State> waiting(order_.begin(), order_.end());
    std::vector<bool> is_waiting(order_.size(), true);
    for (std::vector<State>& readers : readers_) readers.clear();
    for (; !waiting.empty(); waiting.pop_front()) {
      const State lower = waiting.front();
      is_waiting[to_index(lower)] = false;
      meter_.add(1,
                 {++steps_, candidates_.state_count(), static_cast<std::uint32_t>(waiting.size())});
      const bool has_changed = revise(lower);
      for (const State read : round_.take_consulted()) readers_[read].push_back(lower);
      if (!has_changed) continue;
      for (const State reader : readers_[lower]) {
        if (!is_waiting[to_index(reader)]) waiting.push_back(reader);
        is_waiting[to_index(reader)] = true;
      }
      readers_[lower].clear();
    }
  }

  bool is_won(State lower, State upper, const Aim& aim) {
    const std::uint64_t before = round_.work();
    const bool result = round_.is_won(lower, upper, aim);
    meter_.add(round_.work() - before);
    return result;
  }

  const Candidates& candidates_;
  const PairSet& known_;
  Meter& meter_;
  std::uint64_t steps_ = 0;
  Round round_;
  std::vector<State> order_;
  Indexed<State, std::vector<State>> readers_;
};

}  // namespace

PairSet winning_pairs(const Arena& arena, const Candidates& candidates, const PairSet& known,
                      const Rules& rules, Meter& meter) {
  Game game(arena, candidates, known, rules, meter);
  PairSet won;
  const auto play = [&] {
    won = rules.condition == Condition::direct    ? game.direct()
          : rules.condition == Condition::delayed ? game.delayed()
                                                  : game.fair();
  };
  if (!meter.finishes_within(rules.effort, play))
    throw TooLarge("the game takes more work than it may");
  return won;
}

}  // namespace simrel::games
