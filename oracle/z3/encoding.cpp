#include "encoding.hpp"

#include <string>

namespace simrel::smt {
namespace {

void check_arguments(const Model& model, const std::optional<Preorder>& initial,
                     const std::set<Pair>& claimed) {
  if (initial && initial->state_count() != model.state_count()) {
    throw UsageError("the initial preorder does not have the states of the model");
  }
  for (const auto& [lower, upper] : claimed) {
    if (to_index(std::max(lower, upper)) >= model.state_count()) {
      throw UsageError("a claimed pair has a state that is not in the model");
    }
  }
  if (!fits(model)) {
    throw LimitError("the Z3 oracle takes models of at most " + std::to_string(max_states) +
                     " states whose clauses need at most " + std::to_string(max_literals) +
                     " literals");
  }
}

bool allowed(const Model& model, const std::optional<Preorder>& initial, State s, State t) {
  return model.label(s) == model.label(t) && (!model.is_accepting(s) || model.is_accepting(t)) &&
         (!initial || initial->simulates(s, t));
}

bool is_marked(const Model& model, std::uint32_t transition) {
  const std::vector<bool>& marks = model.parts().accepting_transitions;
  return !marks.empty() && marks[transition];
}

bool answers(const Model& model, std::uint32_t answer, std::uint32_t move) {
  return model.transitions()[answer].action == model.transitions()[move].action &&
         (!is_marked(model, move) || is_marked(model, answer));
}

// The transitions that leave each state, by their places in the model.
std::vector<std::vector<std::uint32_t>> moves_by_state(const Model& model) {
  std::vector<std::vector<std::uint32_t>> moves(model.state_count());
  for (std::uint32_t move = 0; move < model.transitions().size(); ++move) {
    moves[to_index(model.transitions()[move].from)].push_back(move);
  }
  return moves;
}

}  // namespace

bool fits(const Model& model) {
  if (model.state_count() > max_states) return false;
  // A move has one clause for each state, and meets each move of its action in one of them.
  std::uint64_t literals = std::uint64_t{model.state_count()} * model.transitions().size();
  std::vector<std::uint64_t> moves_of_action(model.action_count());
  for (const Transition& move : model.transitions()) ++moves_of_action[to_index(move.action)];
  for (const std::uint64_t moves : moves_of_action) literals += moves * moves;
  return literals <= max_literals;
}

z3::expr any_of(const z3::expr_vector& formulas) {
  if (formulas.empty()) return formulas.ctx().bool_val(false);
  return formulas.size() == 1 ? formulas[0] : z3::mk_or(formulas);
}

Encoding encode(z3::context& context, const Model& model, const std::optional<Preorder>& initial,
                const std::set<Pair>& claimed) {
  check_arguments(model, initial, claimed);
  const std::uint32_t size = model.state_count();
  Encoding encoding;

  std::vector<std::vector<std::optional<z3::expr>>> x(size);
  for (std::uint32_t s = 0; s < size; ++s) {
    x[s].resize(size);
    for (std::uint32_t t = 0; t < size; ++t) {
      const Pair pair{State{s}, State{t}};
      const bool is_allowed = allowed(model, initial, pair.lower, pair.upper);
      if (!is_allowed && !claimed.contains(pair)) continue;
      const std::string name = "x_" + std::to_string(s) + "_" + std::to_string(t);
      const z3::expr& holds = x[s][t].emplace(context.bool_const(name.c_str()));
      encoding.variables.push_back({pair, holds});
      if (!is_allowed) encoding.clauses.push_back({!holds, ForbiddenPair{pair}});
    }
  }

  // For each move s -> s':  x(s, t) implies x(s', t') for some answer t -> t'.
  const std::vector<std::vector<std::uint32_t>> moves = moves_by_state(model);
  const auto target = [&](std::uint32_t move) { return to_index(model.transitions()[move].to); };
  for (const auto& [pair, holds] : encoding.variables) {
    for (const std::uint32_t move : moves[to_index(pair.lower)]) {
      z3::expr_vector literals(context);
      literals.push_back(!holds);
      for (const std::uint32_t answer : moves[to_index(pair.upper)]) {
        const std::optional<z3::expr>& next = x[target(move)][target(answer)];
        if (next && answers(model, answer, move)) literals.push_back(*next);
      }
      encoding.clauses.push_back({any_of(literals), UnansweredMove{pair, move}});
    }
  }
  return encoding;
}

}  // namespace simrel::smt
