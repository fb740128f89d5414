// The two halves of the proof: the claim is a simulation, and no simulation is greater.
#include "checker.hpp"

namespace checker {
namespace {

[[noreturn]] void reject(const std::string& why) { throw Failure(Code::rejected, why); }

/// The classes above each class, or nothing if the order has a cycle. Kahn's algorithm, from the
/// top.
std::optional<std::vector<Set>> closure(const Order& order) {
  std::vector<std::vector<Id>> below(order.classes);
  std::vector<Id> waiting(order.classes), ready;
  for (const auto& [lower, upper] : order.pairs) {
    if (lower == upper) continue;
    below[upper].push_back(lower);
    ++waiting[lower];
  }
  std::vector<Set> above(order.classes);
  for (Id each = 0; each < order.classes; ++each) {
    above[each] = {{each, each + 1}};
    if (waiting[each] == 0) ready.push_back(each);
  }
  for (std::size_t next = 0; next < ready.size(); ++next) {
    const Set& row = above[ready[next]] = union_of(std::move(above[ready[next]]));
    for (const Id lower : below[ready[next]]) {
      above[lower].insert(above[lower].end(), row.begin(), row.end());
      if (--waiting[lower] == 0) ready.push_back(lower);
    }
  }
  if (ready.size() < order.classes) return std::nullopt;
  return above;
}

struct Move {
  Id action, to;
  auto operator<=>(const Move&) const = default;
};

class Proof {
 public:
  Proof(const Model& model, const Certificate& certificate, const Order& initial)
      : model_(model), certificate_(certificate), claim_(certificate.claim), initial_(initial) {
    auto above = closure(claim_), initially_above = closure(initial);
    if (!above) reject("the order has a cycle, so its classes are not distinct");
    if (!initially_above) {
      throw Failure(Code::bad_input, "the initial order has a cycle: merge its classes");
    }
    above_ = std::move(*above);
    initially_above_ = std::move(*initially_above);

    moves_.resize(model.states);
    for (const Arrow& each : model.transitions) {
      moves_[each.from].push_back({each.key, claim_.class_of[each.to]});
    }
    // The member with the fewest moves leads its class, so that no member pays for another's.
    leader_.assign(claim_.classes, model.states);
    for (Id state = 0; state < model.states; ++state) {
      std::vector<Move>& moves = moves_[state];
      std::ranges::sort(moves);
      moves.erase(std::unique(moves.begin(), moves.end()), moves.end());
      Id& leader = leader_[claim_.class_of[state]];
      if (leader == model.states || moves.size() < moves_[leader].size()) leader = state;
    }
  }

  /// The claim is the transitive closure of the pairs checked here, and answers compose.
  void check_simulation() const {
    for (Id state = 0; state < model_.states; ++state) {
      check_pair(state, leader_[claim_.class_of[state]]);
      check_pair(leader_[claim_.class_of[state]], state);
    }
    for (const auto& [lower, upper] : claim_.pairs) check_pair(leader_[lower], leader_[upper]);
  }

  /// Whatever simulates a state satisfies its formulas, so a row that a formula denotes lacks
  /// nothing. After check_simulation(), no formula tells a state from its leader: leaders suffice.
  void check_greatest() const {
    std::vector<Arrow> steps, starts;
    for (Id each = 0; each < claim_.classes; ++each) {
      const Id leader = leader_[each];
      for (const Move move : moves_[leader]) steps.push_back({move.action, move.to, each});
      starts.push_back({2 * label(leader), initial_.class_of[leader], each});
      if (accepts(leader)) {
        starts.push_back({2 * label(leader) + 1, initial_.class_of[leader], each});
      }
    }
    Arrows by_action(std::move(steps)), by_label(std::move(starts));

    const std::vector<Formula>& formulas = certificate_.formulas;
    std::vector<Id> last_use(formulas.size());
    for (Id at = 0; at < formulas.size(); ++at) {
      last_use[at] = last_use[formulas[at].operands[0]] = last_use[formulas[at].operands[1]] = at;
    }

    std::vector<Set> value(formulas.size());
    for (Id at = 0; at < formulas.size(); ++at) {
      const auto& [kind, subject, operands] = formulas[at];
      if (kind == Formula::Kind::conjunction) {
        value[at] = intersection(value[operands[0]], value[operands[1]]);
      } else if (kind == Formula::Kind::diamond) {
        value[at] = by_action.sources(subject, value[operands[0]]);
      } else if (kind == Formula::Kind::initial) {
        value[at] = by_label.sources(2 * label(subject) + (accepts(subject) ? 1 : 0),
                                     initially_above_[initial_.class_of[subject]]);
      } else if (claim_.classes > 0) {
        value[at] = {{0, claim_.classes}};
      }
      if (const Id owner = certificate_.class_of_row[at];
          owner != claim_.classes && value[at] != above_[owner]) {
        reject("not shown to be the greatest simulation: formula " + std::to_string(at) +
               " does not denote the states above " + name(leader_[owner]));
      }
      for (const Id used : {operands[0], operands[1], at}) {
        if (last_use[used] == at) value[used] = Set();
      }
    }
  }

  Verdict verdict() && { return {claim_.class_of, std::move(above_)}; }

 private:
  void check_pair(Id s, Id t) const {
    const auto fail = [&](const std::string& why) {
      reject("not a simulation: " + name(t) + " is claimed to simulate " + name(s) + ", but " +
             why);
    };
    if (label(s) != label(t)) fail("has other atoms");
    if (accepts(s) && !accepts(t)) fail("does not accept");
    if (!contains(initially_above_[initial_.class_of[s]], initial_.class_of[t])) {
      fail("is not above it in the initial order");
    }
    for (const Move move : moves_[s]) {
      if (!answers(moves_[t], move)) {
        fail("cannot answer its move by " + name(model_.actions, move.action));
      }
    }
  }

  /// Leaps through the moves and the row in turn, since either may be long.
  [[nodiscard]] bool answers(const std::vector<Move>& moves, Move move) const {
    const Set& row = above_[move.to];
    for (auto interval = row.begin(); interval != row.end();) {
      const auto answer = std::ranges::lower_bound(moves, Move{move.action, interval->begin});
      if (answer == moves.end() || answer->action != move.action) return false;
      if (answer->to < interval->end) return true;
      interval = reaching(row, answer->to);
    }
    return false;
  }

  [[nodiscard]] Id label(Id state) const {
    return model_.labels.empty() ? 0 : model_.labels[state];
  }
  [[nodiscard]] bool accepts(Id state) const {
    return std::ranges::binary_search(model_.accepting, state);
  }
  [[nodiscard]] std::string name(Id state) const {
    return "state " + name(model_.state_names, state);
  }
  [[nodiscard]] std::string name(const Names& names, Id id) const {
    const auto found = std::ranges::find(names, id, &Names::value_type::second);
    return found == names.end() ? std::to_string(id + model_.first_number) : quoted(found->first);
  }

  const Model& model_;
  const Certificate& certificate_;
  const Order &claim_, &initial_;
  std::vector<Set> above_, initially_above_;
  std::vector<std::vector<Move>> moves_;  ///< By state, into classes, sorted.
  std::vector<Id> leader_;                ///< By class.
};

}  // namespace

Verdict check(const File& model_file, const File& certificate_file,
              const std::optional<File>& initial_file) {
  const Model model = read_model(model_file);
  // The certificate lists every state, so from here on a vector of states is no larger than it.
  const Certificate certificate = read_certificate(certificate_file, model);
  const Order initial =
      initial_file ? read_order(*initial_file, model) : Order{1, std::vector<Id>(model.states), {}};
  Proof proof(model, certificate, initial);
  proof.check_simulation();
  proof.check_greatest();
  return std::move(proof).verdict();
}

}  // namespace checker
