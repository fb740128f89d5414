#include "relations/explanation/structure.hpp"

#include <algorithm>

#include "relations/explanation/literals.hpp"

namespace simrel::explanation {
namespace {

std::optional<std::uint32_t> first_not_in(const std::vector<std::uint32_t>& list,
                                          const std::vector<std::uint32_t>& sorted) {
  const auto found = std::ranges::find_if(
      list, [&](std::uint32_t each) { return !std::ranges::binary_search(sorted, each); });
  return found == list.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

Structure::Structure(const problem::Problem& given, const problem::Solved& solved,
                     Formula::Kind modality, Meter& meter)
    : given_(given),
      solved_(solved),
      modality_(modality),
      meter_(meter),
      moves_(solved.plain.model, solved.preorder, Moves::Targets::least_of_class) {
  std::map<std::string, std::uint32_t> numbers;
  for (const std::vector<std::string>& label : given.model.parts().labels) {
    std::vector<std::uint32_t>& places = atoms_of_label_.emplace_back();
    for (const std::string& atom : label) {
      const auto [entry, is_new] =
          numbers.try_emplace(atom, static_cast<std::uint32_t>(atoms_.size()));
      if (is_new) atoms_.push_back(atom);
      places.push_back(entry->second);
    }
    std::ranges::sort(places);
  }
  if (given.model.parts().state_labels.empty()) atoms_of_label_.assign(1, {});
}

std::optional<Term> Structure::literal_between(State s, State t) const {
  if (&atoms_of(s) != &atoms_of(t)) {
    if (const auto atom = first_not_in(atoms_of(s), atoms_of(t)))
      return Term{Term::Kind::atom, *atom};
    if (const auto atom = first_not_in(atoms_of(t), atoms_of(s))) {
      return Term{Term::Kind::absent_atom, *atom};
    }
  }
  for (std::uint32_t place = 0; place < solved_.plain.conditions.size(); ++place) {
    const std::vector<bool>& met = solved_.plain.conditions[place].holds;
    if (met[to_index(s)] && !met[to_index(t)]) return Term{Term::Kind::quality, place};
  }
  if (const auto action = enabled_only_in(t, s))
    return Term{Term::Kind::refusal, to_index(*action)};
  Term above{Term::Kind::above, to_index(solved_.plain.original(s))};
  if (given_.initial && !holds(above, t)) return above;
  return std::nullopt;
}

std::optional<Action> Structure::enabled_only_in(State s, State t) const {
  if (solved_.enabled != sa::Enabled::same) return std::nullopt;
  for (const Step& move : moves_.of(s)) {
    if (moves_.of(t, move.action).empty()) return move.action;
  }
  return std::nullopt;
}

bool Structure::holds(const Term& literal, State state) const {
  const State index{literal.index};
  switch (literal.kind) {
    case Term::Kind::atom:
      return std::ranges::binary_search(atoms_of(state), literal.index);
    case Term::Kind::absent_atom:
      return !std::ranges::binary_search(atoms_of(state), literal.index);
    case Term::Kind::quality:
      return condition(literal).holds[to_index(state)];
    case Term::Kind::refusal:
      return moves_.of(state, Action{literal.index}).empty();
    case Term::Kind::above:
      return given_.initial->simulates(index, solved_.plain.original(state));
    case Term::Kind::initial_row:
      return !literal_between(index, state) && !enabled_only_in(index, state);
    default:
      throw InternalError("a term with operands was taken for a literal");
  }
}

// Being a marked copy is a property of the move into a state, so it moves up into the diamond. It
// occurs nowhere else, because the states that the user asks about are no copies.
Formula Structure::translate(const Terms& formula) const {
  Formula result{.nodes = {}};
  Indexed<TermId, std::uint32_t> place;
  for (const Term& term : formula) {
    place.push_back(static_cast<std::uint32_t>(result.nodes.size()));
    const bool is_mere_wrapper = term.kind == Term::Kind::conjunction && term.operands.size() == 1;
    if (is_mark(term) || is_mere_wrapper) continue;
    Formula::Node& node = result.nodes.emplace_back(translate(term));
    for (const TermId operand : term.operands) {
      if (is_mark(formula[operand])) {
        add_quality(condition(formula[operand]).quality, given_.model, node);
      } else {
        node.operands.push_back(place[operand]);
      }
    }
  }
  return result;
}

Formula::Node Structure::translate(const Term& term) const {
  using Shown = Formula::Kind;
  const Model& plain = solved_.plain.model;
  switch (term.kind) {
    case Term::Kind::atom:
      return {Shown::atom, atoms_[term.index]};
    case Term::Kind::absent_atom:
      return {Shown::absent_atom, atoms_[term.index]};
    case Term::Kind::quality:
      return literal_for(condition(term).quality, given_.model);
    case Term::Kind::refusal:
      return {Shown::refusal, plain.name(Action{term.index})};
    case Term::Kind::above:
      return {Shown::above, given_.model.name(State{term.index})};
    case Term::Kind::conjunction:
      return {Shown::conjunction};
    case Term::Kind::diamond:
      return {modality_, plain.name(Action{term.index})};
    case Term::Kind::initial_row:
      break;
  }
  throw InternalError("a formula still holds a row of the initial relation");
}

bool Structure::is_mark(const Term& term) const {
  return term.kind == Term::Kind::quality && condition(term).quality.of_move;
}

const problem::Condition& Structure::condition(const Term& quality) const {
  return solved_.plain.conditions[quality.index];
}

const std::vector<std::uint32_t>& Structure::atoms_of(State state) const {
  return atoms_of_label_[given_.model.label(solved_.plain.original(state))];
}

}  // namespace simrel::explanation
