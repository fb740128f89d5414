#include "relations/explanation/literals.hpp"

#include <algorithm>
#include <bit>

#include "model/marks.hpp"

namespace simrel::explanation {
namespace {

using Kind = Formula::Kind;
using problem::Quality;

bool has_atom(const Model& model, State state, const std::string& atom) {
  return std::ranges::binary_search(model.atoms(state), atom);
}

std::uint32_t first_set(Marks marks) {
  return static_cast<std::uint32_t>(std::countr_zero(marks.bits));
}

}  // namespace

Formula::Node literal_for(const Quality& quality, const Model& model) {
  if (quality.kind == Quality::Kind::initial) return {Kind::initial};
  if (model.parts().acceptance != Acceptance::general) return {Kind::accepting};
  Formula::Node literal{Kind::marks};
  add_quality(quality, model, literal);
  return literal;
}

void add_quality(const Quality& quality, const Model& model, Formula::Node& diamond) {
  if (model.parts().acceptance != Acceptance::general) {
    diamond.marked = true;
    return;
  }
  Marks& sets = quality.kind == Quality::Kind::inside_set ? diamond.inside : diamond.outside;
  sets = sets | Marks::of(quality.set);
}

std::optional<Formula::Node> literal_between(const problem::Problem& problem, State s, State t) {
  const Model& model = problem.model;
  for (const std::string& atom : model.atoms(s)) {
    if (!has_atom(model, t, atom)) return Formula::Node{Kind::atom, atom};
  }
  for (const std::string& atom : model.atoms(t)) {
    if (!has_atom(model, s, atom)) return Formula::Node{Kind::absent_atom, atom};
  }
  const Preference wanted = preference_of(model.condition());
  if (const Marks lost = (model.marks(s) - model.marks(t)) & wanted.inside; !lost.empty()) {
    return literal_for({Quality::Kind::inside_set, first_set(lost)}, model);
  }
  if (const Marks gained = (model.marks(t) - model.marks(s)) & wanted.outside; !gained.empty()) {
    return literal_for({Quality::Kind::outside_set, first_set(gained)}, model);
  }
  if (problem.initial && !problem.initial->simulates(s, t)) {
    return Formula::Node{Kind::above, model.name(s)};
  }
  return std::nullopt;
}

std::vector<bool> where_holds(const problem::Problem& problem, const Formula::Node& literal) {
  const Model& model = problem.model;
  const std::optional<State> below =
      literal.kind == Kind::above ? model.find_state(literal.name) : std::nullopt;
  const auto holds = [&](State state) {
    if (below) return problem.initial->simulates(*below, state);
    if (literal.kind == Kind::accepting) return model.is_accepting(state);
    if (literal.kind == Kind::marks) {
      return Preference{literal.inside, literal.outside}.allows(literal.inside, model.marks(state));
    }
    return has_atom(model, state, literal.name) == (literal.kind == Kind::atom);
  };
  std::vector<bool> states(model.state_count());
  for (std::uint32_t state = 0; state < states.size(); ++state) states[state] = holds(State{state});
  return states;
}

}  // namespace simrel::explanation
