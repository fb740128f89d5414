// The engine's formula for the row of a state fails in every state that does not simulate it. Most
// of it is there for other states than those in dispute; this keeps what is needed for them.
#include <algorithm>
#include <utility>

#include "relations/explanation/evaluator.hpp"
#include "relations/explanation/evidence.hpp"
#include "solvers/sa/engine.hpp"

namespace simrel::explanation {
namespace {

TermId id_of(sa::NodeId term) { return TermId{to_index(term)}; }

Term term_of(const sa::DerivationNode& node) {
  switch (node.kind) {
    case sa::DerivationNode::Kind::initial_row:
      return {Term::Kind::initial_row, to_index(node.state)};
    case sa::DerivationNode::Kind::diamond:
      return {Term::Kind::diamond, to_index(node.action), {id_of(node.left)}};
    case sa::DerivationNode::Kind::conjunction:
      return {Term::Kind::conjunction, 0, {id_of(node.left), id_of(node.right)}};
    case sa::DerivationNode::Kind::everything:
      return {Term::Kind::conjunction};
    default:
      throw InternalError("the engine recorded a formula that is not its own");
  }
}

class Pruning {
 public:
  Pruning(const Structure& structure, const Terms& terms, Evaluator::Rows rows)
      : structure_(structure), terms_(terms), evaluator_(structure, terms, std::move(rows)) {}

  Terms refute(TermId row, const std::vector<State>& uppers) {
    // From the last diamond back, so that each knows all the states in which it has to fail.
    const Conjuncts top = conjuncts_against(row, uppers);
    std::map<TermId, Conjuncts> kept;
    while (!must_fail_.empty()) {
      const auto entry = must_fail_.extract(std::prev(must_fail_.end()));
      const Term& diamond = terms_[entry.key()];
      std::vector<State> targets;
      for (const State state : entry.mapped()) {
        for (const Step& step : structure_.moves().of(state, Action{diamond.index})) {
          targets.push_back(step.to);
        }
      }
      make_set(targets);
      kept[entry.key()] = conjuncts_against(diamond.operands.front(), targets);
    }

    std::map<TermId, TermId> pruned;
    const auto add = [&](Term::Kind kind, std::uint32_t index, const Conjuncts& conjuncts) {
      Term term{kind, index, conjuncts.literals};
      for (const TermId diamond : conjuncts.diamonds) term.operands.push_back(pruned.at(diamond));
      return result_.add(std::move(term));
    };
    for (const auto& [id, conjuncts] : kept) {
      pruned[id] = add(Term::Kind::diamond, terms_[id].index, conjuncts);
    }
    return extract(result_.terms(), add(Term::Kind::conjunction, 0, top));
  }

 private:
  struct Conjuncts {
    std::vector<TermId> literals;  ///< In the result.
    std::vector<TermId> diamonds;  ///< In the derivation.
  };

  /// For each of the states, the oldest conjunct of the row that fails in it.
  Conjuncts conjuncts_against(TermId row, const std::vector<State>& states) {
    Conjuncts conjuncts;
    for (const State state : states) {
      TermId failing = row;
      while (terms_[failing].kind == Term::Kind::conjunction) {
        const std::vector<TermId>& sides = terms_[failing].operands;
        if (sides.empty()) {
          throw InternalError("the derivation does not refute what the preorder does");
        }
        failing = evaluator_.holds(sides.front(), state) ? sides.back() : sides.front();
      }
      if (terms_[failing].kind == Term::Kind::diamond) {
        conjuncts.diamonds.push_back(failing);
        must_fail_[failing].push_back(state);
      } else {
        conjuncts.literals.push_back(
            result_.add(initial_reason(State{terms_[failing].index}, state)));
      }
    }
    return conjuncts;
  }

  [[nodiscard]] Term initial_reason(State lower, State upper) const {
    if (std::optional<Term> literal = structure_.literal_between(lower, upper)) {
      return std::move(*literal);
    }
    if (const auto action = structure_.enabled_only_in(lower, upper)) {
      return {Term::Kind::diamond, to_index(*action)};
    }
    throw InternalError("the initial relation parts two states for no reason");
  }

  const Structure& structure_;
  const Terms& terms_;
  Evaluator evaluator_;
  std::map<TermId, std::vector<State>> must_fail_;
  TermTable result_;
};

}  // namespace

Terms refute_by_derivation(const Structure& structure, const Dispute& dispute) {
  const problem::Solved& solved = structure.solved();
  const sa::Derivation derivation =
      sa::run(solved.plain.model, solved.plain.initial, structure.meter(),
              {.enabled = solved.enabled, .record_derivation = true})
          .derivation;
  Terms terms(derivation.nodes.size());
  std::ranges::transform(derivation.nodes, terms.begin(), term_of);
  Evaluator::Rows rows;
  for (std::uint32_t state = 0; state < derivation.row_of.size(); ++state) {
    rows.try_emplace(id_of(derivation.row_of[state]), State{state});
  }
  return Pruning(structure, terms, std::move(rows))
      .refute(id_of(derivation.row_of[to_index(dispute.lower)]), dispute.uppers);
}

}  // namespace simrel::explanation
