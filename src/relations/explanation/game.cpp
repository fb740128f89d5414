// The simulation game. In a position (s, t) the spoiler moves from s, and the duplicator answers
// from t. The number of rounds that the spoiler needs is the least depth of a formula between s and
// t, and the spoiler's strategy is that formula: a diamond for the move, a conjunct for each
// answer.
//
// The preorder is known, so only moves that leave the duplicator no good answer are tried.
#include <algorithm>
#include <limits>
#include <utility>

#include "base/numbering.hpp"
#include "relations/explanation/evaluator.hpp"
#include "relations/explanation/evidence.hpp"

namespace simrel::explanation {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

struct Position {
  State lower;
  State upper;
  bool has_literal;
};

/// A move of the spoiler. Its answers end where those of the next begin.
struct AttackNode {
  std::uint32_t from;
  Action action;
  std::size_t first_answer;
};

struct Win {
  std::uint32_t rounds = none;
  std::uint32_t attack = none;
  /// Of the formula as a tree, to choose among attacks that are equally fast. It may overflow
  /// any integer.
  double size = 1;
};

/// Position 0 stands before the dispute: its one attack goes to the lower state, and the upper
/// states are the answers.
class Game {
 public:
  Game(const Structure& structure, const Dispute& dispute) : structure_(structure), positions_(1) {
    attacks_.push_back({0, Action{}, 0});
    for (const State upper : dispute.uppers) answers_.push_back(reach(dispute.lower, upper));
  }

  /// Breadth first. A win in r rounds is the fastest once r - 1 levels have their attacks.
  bool play(std::uint64_t effort) {
    std::uint64_t next_count = 0;
    for (std::uint32_t levels = 1, next = 1; next < positions_.size() && work_ < effort; ++levels) {
      // Counting only when the work has doubled keeps all the counts together linear.
      if (work_ >= next_count) {
        if (count_rounds() <= std::uint64_t{levels} + 1) return true;
        next_count = 2 * work_;
      }
      for (const std::size_t end = positions_.size(); next < end && work_ < effort; ++next) {
        const std::uint64_t before = work_;
        expand(next, effort);
        structure_.meter().add(1 + work_ - before);
      }
    }
    return count_rounds() != none;
  }

  /// An answer gets a conjunct only if those before it let it pass, as far as `effort` can tell.
  [[nodiscard]] Terms strategy(std::uint64_t effort) const {
    struct Task {
      std::uint32_t position;
      std::vector<std::uint32_t> answers_left;
      std::vector<TermId> conjuncts;
    };
    TermTable table;
    Evaluator evaluator(structure_, table.terms());
    std::vector<std::optional<TermId>> term_of(positions_.size());
    std::vector<Task> tasks{{0, answers_slowest_last(0), {}}};
    while (!tasks.empty()) {
      Task& task = tasks.back();
      if (task.answers_left.empty()) {
        const Term::Kind kind = task.position == 0 ? Term::Kind::conjunction : Term::Kind::diamond;
        const Action action = attacks_[wins_[task.position].attack].action;
        term_of[task.position] = table.add({kind, to_index(action), std::move(task.conjuncts)});
        tasks.pop_back();
        continue;
      }
      const std::uint32_t answer = task.answers_left.back();
      const auto [lower, upper, has_literal] = positions_[answer];
      const bool is_refuted =
          evaluator.work() < effort &&
          std::ranges::any_of(
              task.conjuncts, [&](TermId each) { return !evaluator.holds(each, upper); });
      if (is_refuted) {
        task.answers_left.pop_back();
      } else if (term_of[answer]) {
        task.conjuncts.push_back(*term_of[answer]);
        task.answers_left.pop_back();
      } else if (has_literal) {
        term_of[answer] = table.add(*structure_.literal_between(lower, upper));
      } else {
        tasks.push_back({answer, answers_slowest_last(answer), {}});
      }
    }
    return extract(table.terms(), *term_of.front());
  }

 private:
  std::uint32_t reach(State lower, State upper) {
    ++work_;
    const std::uint32_t position = 1 + numbers_.number_of(lower, upper);
    if (position == positions_.size()) {
      positions_.push_back({lower, upper, structure_.literal_between(lower, upper).has_value()});
    }
    return position;
  }

  void expand(std::uint32_t position, std::uint64_t effort) {
    const auto [lower, upper, has_literal] = positions_[position];
    if (has_literal) return;
    const Moves& moves = structure_.moves();
    // A move with no answer at all cannot be bettered, so nothing beyond it need be looked at.
    for (const Step& move : moves.of(lower)) {
      ++work_;
      if (!moves.of(upper, move.action).empty()) continue;
      attacks_.push_back({position, move.action, answers_.size()});
      return;
    }
    for (const Step& move : moves.of(lower)) {
      const Steps answers = moves.of(upper, move.action);
      if (work_ >= effort || moves.answer(move, answers) != nullptr) continue;
      attacks_.push_back({position, move.action, answers_.size()});
      for (const Step& answer : answers) answers_.push_back(reach(move.to, answer.to));
    }
  }

  [[nodiscard]] std::span<const std::uint32_t> answers_to(std::uint32_t attack) const {
    const std::size_t end =
        attack + 1 < attacks_.size() ? attacks_[attack + 1].first_answer : answers_.size();
    return {answers_.data() + attacks_[attack].first_answer, answers_.data() + end};
  }

  /// The formula for a slow answer says more, and tends to refute the others too.
  [[nodiscard]] std::vector<std::uint32_t> answers_slowest_last(std::uint32_t position) const {
    const std::span<const std::uint32_t> all = answers_to(wins_[position].attack);
    std::vector<std::uint32_t> answers(all.begin(), all.end());
    std::ranges::sort(answers, {},
                      [&](std::uint32_t each) { return std::pair(wins_[each].rounds, each); });
    return answers;
  }

  /// Finds the wins among the positions so far, fastest first, and returns the rounds of position
  /// 0.
  std::uint32_t count_rounds() {
    wins_.assign(positions_.size(), {});
    std::vector<std::uint32_t> won;
    for (std::uint32_t position = 0; position < positions_.size(); ++position) {
      if (!positions_[position].has_literal) continue;
      wins_[position].rounds = 0;
      won.push_back(position);
    }
    const auto succeed = [&](std::uint32_t attack, std::uint32_t rounds) {
      Win win{rounds, attack};
      for (const std::uint32_t answer : answers_to(attack)) win.size += wins_[answer].size;
      Win& best = wins_[attacks_[attack].from];
      if (best.rounds == none) won.push_back(attacks_[attack].from);
      if (std::pair(win.rounds, win.size) < std::pair(best.rounds, best.size)) best = win;
    };

    std::vector<std::size_t> open_answers;
    for (std::uint32_t attack = 0; attack < attacks_.size(); ++attack) {
      open_answers.push_back(answers_to(attack).size());
      if (open_answers.back() == 0) succeed(attack, 1);
    }
    const Lists<std::uint32_t> answered(
        static_cast<std::uint32_t>(positions_.size()), [&](const auto& add) {
          for (std::uint32_t attack = 0; attack < attacks_.size(); ++attack) {
            for (const std::uint32_t answer : answers_to(attack)) add(answer, attack);
          }
        });
    for (std::size_t next = 0; next < won.size();) {
      const std::uint32_t position = won[next++];
      for (const std::uint32_t attack : answered.of(position)) {
        if (--open_answers[attack] == 0) succeed(attack, wins_[position].rounds + 1);
      }
    }
    return wins_.front().rounds;
  }

  const Structure& structure_;
  std::vector<Position> positions_;
  PairNumbering<State, State> numbers_;
  std::vector<AttackNode> attacks_;
  /// The positions that answers lead to.
  std::vector<std::uint32_t> answers_;
  std::vector<Win> wins_;
  std::uint64_t work_ = 0;
};

}  // namespace

std::optional<Terms> refute_by_game(const Structure& structure, const Dispute& dispute,
                                    std::uint64_t effort) {
  Game game(structure, dispute);
  if (!game.play(effort)) return std::nullopt;
  return game.strategy(effort);
}

}  // namespace simrel::explanation
