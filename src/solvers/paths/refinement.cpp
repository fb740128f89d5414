#include "solvers/paths/refinement.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "base/meter.hpp"
#include "base/numbering.hpp"
#include "solvers/paths/columns.hpp"
#include "solvers/paths/journal.hpp"
#include "solvers/paths/sweeps.hpp"

namespace simrel::paths {
namespace {

using Kind = Formulas::Kind;

/// A question whose answer is a row: what is left of `row` once it must answer a move by `action`
/// into `target`.
struct Cut {
  Row row;
  Action action;
  Row target;

  friend bool operator==(const Cut&, const Cut&) = default;
};

struct HashOfCut {
  std::size_t operator()(const Cut& cut) const noexcept {
    return (scramble(key_of(cut.row, cut.target)) >> 16U) + to_index(cut.action);
  }
};

Lists<Move> moves_by_position(const Model& model, const Graph& graph) {
  return {graph.size(), [&](const auto& add) {
            for (const auto [from, action, to] : model.transitions()) {
              add(graph.position_of(from), Move(to_index(action), graph.position_of(to)));
            }
          }};
}

class Refiner {
 public:
  Refiner(const Game& game, const Preorder& start)
      : tau_(game.tau),
        rule_(game.rule),
        meter_(game.meter),
        graph_(game.problem.model, game.tau, start),
        everything_{{0, graph_.size()}},
        moves_(moves_by_position(game.problem.model, graph_)),
        sweeps_(moves_),
        rows_(rows_of(start, graph_, table_)),
        changed_at_(graph_.size(), 1),
        checked_at_(graph_.size(), 0) {}

  void record_formulas() {
    formulas_.emplace();
    for (std::uint32_t at = 0; at < graph_.size(); ++at) {
      formulas_->note_initial(rows_[at], graph_.state_at(at));
    }
  }

  void record_versions_until_parted(State lower, std::span<const State> uppers) {
    for (const Row row : rows_) versions_.push_back({{0, row}});
    watched_ = graph_.position_of(lower);
    for (const State upper : uppers) disputed_.push_back(graph_.position_of(upper));
    drop_settled_disputes();
  }

  /// `moves_are_answered` says that the rows at the start need no step by a move.
  void run(bool moves_are_answered) {
    for (std::uint32_t at = 0; at < graph_.size(); ++at) {
      if (moves_are_answered) {
        checked_at_[at] = clock_;
      } else {
        sweeps_.add(at);
      }
    }
    do {
      while (const std::optional<std::uint32_t> at = sweeps_.next()) {
        if (is_settled()) return;
        check(*at);
      }
    } while (rule_ == Rule::coupled && !is_settled() && couple());
  }

  [[nodiscard]] Solution solution() {
    statistics_.work += statistics_.steps;
    return {preorder_of(rows_, graph_, table_), statistics_};
  }

  [[nodiscard]] sa::Derivation take_derivation() {
    return std::move(*formulas_).take(rows_, graph_);
  }

  [[nodiscard]] std::optional<problem::Timestamp> split_time(State s, State t) const {
    const std::vector<Version>& versions = versions_[graph_.position_of(s)];
    const auto first_without = std::ranges::partition_point(
        versions, [&](Version each) { return contains(table_[each.row], graph_.position_of(t)); });
    if (first_without == versions.end()) return std::nullopt;
    return problem::Timestamp{first_without->time};
  }

 private:
  /// Takes the steps for those moves of a state whose rows have changed. Under Rule::branching, a
  /// step rests on the state's own row too.
  void check(std::uint32_t at) {
    const std::uint64_t since = std::exchange(checked_at_[at], clock_);
    const bool takes_all = rule_ == Rule::branching && changed_at_[at] > since;
    for (const Move move : moves_.of(at)) {
      if (table_[rows_[at]].size() == 1 && table_[rows_[at]].front().size() == 1) break;
      if (!takes_all && changed_at_[move.target()] <= since) continue;
      set_row(at, remainder({rows_[at], Action{move.letter()}, rows_[move.target()]}));
    }
    count_work(moves_.of(at).size());
    collect_garbage();
  }

  Row remainder(const Cut& cut) {
    if (cut.action == tau_ && cut.row == cut.target) return cut.row;
    if (const auto known = remainders_.find(cut); known != remainders_.end()) return known->second;
    ++statistics_.steps;
    const bool may_stay = cut.action == tau_ && is_subset(table_[cut.row], table_[cut.target]);
    count_work(table_[cut.row].size());
    const Row result = may_stay                   ? cut.row
                       : rule_ == Rule::branching ? branching_step(cut)
                                                  : weak_step(cut);
    remainders_.emplace(cut, result);
    return result;
  }

  Row branching_step(const Cut& cut) {
    const Intervals row = table_[cut.row];
    const Row result =
        table_.add(graph_.reaching(graph_.sources(cut.action, table_[cut.target], row), row));
    if (formulas_) formulas_->note(result, Kind::until, cut.action, cut.row, cut.target);
    return result;
  }

  Row weak_step(const Cut& cut) {
    const Row able = weak_sources(cut.action, cut.target);
    Set kept;
    append_intersection(table_[cut.row], table_[able], kept);
    const Row result = table_.add(std::move(kept));
    if (formulas_) formulas_->note(result, Kind::conjunction, Action{}, cut.row, able);
    return result;
  }

  Row weak_sources(Action action, Row target) {
    const Cut key{target, action, target};
    if (const auto known = weak_sources_.find(key); known != weak_sources_.end()) {
      return known->second;
    }
    const Set goals = action == tau_
                          ? Set(table_[target].begin(), table_[target].end())
                          : graph_.sources(action, table_[weak_sources(tau_, target)], everything_);
    const Row result = table_.add(graph_.reaching(goals, everything_));
    if (formulas_) formulas_->note(result, Kind::weak_diamond, action, target, target);
    weak_sources_.emplace(key, result);
    return result;
  }

  /// Cuts each row(s) down to the states that reach one below s, and returns whether any changed.
  /// Often all of the row reaches s itself, and the states below s need not be listed.
  bool couple() {
    const std::uint64_t before = clock_;
    const std::vector<Row> earlier = rows_;
    Columns columns(earlier, table_);
    for (std::uint32_t at = 0; at < graph_.size(); ++at) {
      ++statistics_.steps;
      const Intervals row = table_[rows_[at]];
      const Interval own{at, at + 1};
      if (!is_subset(row, graph_.reaching({&own, 1}, row))) {
        Set kept;
        append_intersection(row, graph_.reaching(columns.below(at), everything_), kept);
        const Row result = table_.add(std::move(kept));
        if (formulas_ && !formulas_->has(result)) {
          formulas_->note_escape(result, rows_[at], cover(row, table_[result], earlier));
        }
        set_row(at, result);
      }
      count_work(row.size());
    }
    return clock_ > before;
  }

  /// Rows that together hold all that the states which row(s) loses reach by internal moves. None
  /// of them holds s, and as `rows` is transitive, none holds a state below s. So just the states
  /// that row(s) keeps can leave them.
  std::vector<Row> cover(Intervals row, Intervals kept, const std::vector<Row>& rows) {
    Set lost;
    append_difference(row, kept, lost);
    std::vector<std::uint32_t> reached;
    for (const Interval each : lost) {
      for (std::uint32_t at = each.begin; at < each.end; ++at) reached.push_back(at);
    }
    std::unordered_set<std::uint32_t> beyond;
    for (std::size_t next = 0; next < reached.size(); ++next) {
      for (const Move move : moves_.of(reached[next])) {
        if (Action{move.letter()} == tau_ && !contains(lost, move.target()) &&
            beyond.insert(move.target()).second) {
          reached.push_back(move.target());
        }
      }
    }
    count_work(reached.size());
    std::vector<Row> chosen;
    Set covered;
    // Internal moves mostly lead down, where the rows are greater.
    for (std::size_t place = reached.size(); place-- > 0;) {
      if (contains(covered, reached[place])) continue;
      chosen.push_back(rows[reached[place]]);
      append_union(std::exchange(covered, {}), table_[chosen.back()], covered);
    }
    return chosen;
  }

  void set_row(std::uint32_t at, Row row) {
    if (row == rows_[at]) return;
    rows_[at] = row;
    changed_at_[at] = ++clock_;
    sweeps_.add_predecessors(at);
    if (rule_ == Rule::branching) sweeps_.add(at);
    if (!versions_.empty()) versions_[at].push_back({clock_, row});
    if (at == watched_) drop_settled_disputes();
  }

  void drop_settled_disputes() {
    std::erase_if(disputed_,
                  [&](std::uint32_t upper) { return !contains(table_[rows_[*watched_]], upper); });
  }
  [[nodiscard]] bool is_settled() const { return watched_ && disputed_.empty(); }

  void count_work(std::uint64_t work) {
    const std::uint64_t scanned = graph_.take_work();
    statistics_.transitions_scanned += scanned;
    statistics_.work += work + scanned;
    meter_.add(work + scanned, {statistics_.steps, graph_.size(), sweeps_.size()});
  }

  /// Forgets old rows and answers whenever they outweigh what is in use.
  void collect_garbage() {
    constexpr std::size_t weight_of_answer = 6;
    constexpr std::size_t free_weight = std::size_t{1} << 20U;
    const std::size_t weight =
        table_.weight() + weight_of_answer * (remainders_.size() + weak_sources_.size());
    if (weight < 2 * (kept_weight_ + graph_.size()) + free_weight) return;
    remainders_.clear();
    weak_sources_.clear();
    if (versions_.empty()) table_.keep_only(rows_);
    kept_weight_ = table_.weight();
  }

  Action tau_;
  Rule rule_;
  Meter& meter_;
  Statistics statistics_;
  Graph graph_;
  Set everything_;
  Lists<Move> moves_;
  Sweeps sweeps_;

  RowTable table_;
  std::vector<Row> rows_;
  /// Ticks whenever a row changes.
  std::uint64_t clock_ = 1;
  std::vector<std::uint64_t> changed_at_;
  std::vector<std::uint64_t> checked_at_;
  std::unordered_map<Cut, Row, HashOfCut> remainders_;
  std::unordered_map<Cut, Row, HashOfCut> weak_sources_;
  std::size_t kept_weight_ = 0;

  std::optional<Formulas> formulas_;
  Versions versions_;
  std::optional<std::uint32_t> watched_;
  std::vector<std::uint32_t> disputed_;
};

}  // namespace

Solution solve(const Game& game) {
  Refiner refiner(game, problem::initial_relation(game.problem));
  refiner.run(/*moves_are_answered=*/false);
  return refiner.solution();
}

Solution solve_within(const Game& game, const Preorder& weak) {
  Refiner refiner(game, weak);
  refiner.run(/*moves_are_answered=*/game.rule != Rule::branching);
  return refiner.solution();
}

sa::Outcome derive(const Game& game) {
  Refiner refiner(game, problem::initial_relation(game.problem));
  refiner.record_formulas();
  refiner.run(/*moves_are_answered=*/false);
  return {refiner.solution(), refiner.take_derivation()};
}

problem::History history(const Game& game, State lower, std::span<const State> uppers) {
  const auto refiner = std::make_shared<Refiner>(game, problem::initial_relation(game.problem));
  refiner->record_versions_until_parted(lower, uppers);
  refiner->run(/*moves_are_answered=*/false);
  return [refiner](State s, State t) { return refiner->split_time(s, t); };
}

}  // namespace simrel::paths
