#include "comparison/arena.hpp"

#include <algorithm>
#include <utility>

#include "engine/engine.hpp"
#include "problem/encodings.hpp"
#include "simrel/transform.hpp"

namespace simrel::comparison {
namespace {

using Kind = Term::Kind;

/// Asks hide() itself what becomes of each action, on a model with one transition for each.
std::map<std::string, std::vector<std::string>> before_hiding(const Model& model,
                                                              const Options& options) {
  if (options.internal_actions.empty()) return {};
  ModelParts sample{.state_count = 1, .actions = model.parts().actions};
  for (std::uint32_t action = 0; action < model.action_count(); ++action) {
    sample.transitions.push_back({State{}, Action{action}, State{}});
  }
  const Model hidden = hide(Model(std::move(sample)), options.internal_actions);
  std::map<std::string, std::vector<std::string>> names;
  for (std::uint32_t action = 0; action < model.action_count(); ++action) {
    names[hidden.name(hidden.transitions()[action].action)].push_back(model.name(Action{action}));
  }
  std::erase_if(names, [](const auto& entry) { return entry.second == std::vector{entry.first}; });
  return names;
}

std::optional<std::uint32_t> first_not_in(const std::vector<std::uint32_t>& list,
                                          const std::vector<std::uint32_t>& sorted) {
  const auto found = std::ranges::find_if(
      list, [&](std::uint32_t each) { return !std::ranges::binary_search(sorted, each); });
  return found == list.end() ? std::nullopt : std::optional(*found);
}

Formula::Kind modality_of(const Solved& solved) {
  if (solved.options.relation == Relation::backward) return Formula::Kind::backward_diamond;
  return solved.is_weak() ? Formula::Kind::weak_diamond : Formula::Kind::diamond;
}

}  // namespace

Solved::Solved(Model given, Options asked)
    : model(std::move(given)),
      options(std::move(asked)),
      related(problem::relate(model, options)),
      plain(problem::without_marks(related)),
      preorder(engine::run(plain.model, plain.initial, options.monitor).solution.preorder) {}

bool Solved::is_weak() const {
  return options.relation == Relation::weak && problem::find_internal_action(related.model);
}

Arena::Arena(const Solved& solved)
    : solved_(solved),
      moves_(solved.plain.model, solved.preorder, Moves::Targets::least_of_class),
      modality_(modality_of(solved)) {
  const Model& plain = solved.plain.model;
  while (original_.size() < plain.state_count()) original_.push_back(original_.next_id());
  // Removing the marks keeps each transition in its place, and moves its target to the copy.
  const std::span<const Transition> marked = solved.related.model.transitions();
  for (std::size_t place = 0; place < marked.size(); ++place) {
    original_[plain.transitions()[place].to] = marked[place].to;
  }

  std::map<std::string, std::uint32_t> numbers;
  for (const std::vector<std::string>& label : solved.model.parts().labels) {
    std::vector<std::uint32_t>& places = atoms_of_label_.emplace_back();
    for (const std::string& atom : label) {
      const auto [entry, is_new] =
          numbers.try_emplace(atom, static_cast<std::uint32_t>(atoms_.size()));
      if (is_new) atoms_.push_back(atom);
      places.push_back(entry->second);
    }
    std::ranges::sort(places);
  }
  if (solved.model.parts().state_labels.empty()) atoms_of_label_.assign(1, {});

  conditions_.push_back({solved.plain.accepting_means, std::vector<bool>(plain.state_count())});
  for (const State state : plain.parts().accepting) {
    conditions_.front().holds[to_index(state)] = true;
  }
  conditions_.insert(conditions_.end(), solved.plain.conditions.begin(),
                     solved.plain.conditions.end());
}

std::optional<Term> Arena::literal_between(State s, State t) const {
  if (&atoms_of(s) != &atoms_of(t)) {
    if (const auto atom = first_not_in(atoms_of(s), atoms_of(t))) return Term{Kind::atom, *atom};
    if (const auto atom = first_not_in(atoms_of(t), atoms_of(s))) {
      return Term{Kind::absent_atom, *atom};
    }
  }
  for (std::uint32_t place = 0; place < conditions_.size(); ++place) {
    const std::vector<bool>& met = conditions_[place].holds;
    if (met[to_index(s)] && !met[to_index(t)]) return Term{Kind::quality, place};
  }
  if (const auto action = enabled_only_in(t, s)) return Term{Kind::refusal, to_index(*action)};
  Term above{Kind::above, to_index(original_[s])};
  if (solved_.options.initial && !holds(above, t)) return above;
  return std::nullopt;
}

std::optional<Action> Arena::enabled_only_in(State s, State t) const {
  const Model& plain = solved_.plain.model;
  if (solved_.options.relation != Relation::ready || plain.label(s) == plain.label(t)) {
    return std::nullopt;
  }
  for (const Step& move : moves_.of(s)) {
    if (moves_.of(t, move.action).empty()) return move.action;
  }
  return std::nullopt;
}

bool Arena::holds(const Term& literal, State state) const {
  const State subject{literal.subject};
  switch (literal.kind) {
    case Kind::atom:
      return std::ranges::binary_search(atoms_of(state), literal.subject);
    case Kind::absent_atom:
      return !std::ranges::binary_search(atoms_of(state), literal.subject);
    case Kind::quality:
      return conditions_[literal.subject].holds[to_index(state)];
    case Kind::refusal:
      return moves_.of(state, Action{literal.subject}).empty();
    case Kind::above:
      return solved_.options.initial->simulates(subject, original_[state]);
    case Kind::initial_row:
      return !literal_between(subject, state) && !enabled_only_in(subject, state);
    default:
      throw InternalError("a term with operands was taken for a literal");
  }
}

// Being a marked copy is a property of the move into a state, so it moves up into the diamond. It
// occurs nowhere else, because the states that the user asks about are no copies.
Formula Arena::translate(const Terms& formula) const {
  Formula result{.nodes = {}, .before_hiding = before_hiding(solved_.model, solved_.options)};
  Indexed<TermId, std::uint32_t> place;
  for (const Term& term : formula) {
    place.push_back(static_cast<std::uint32_t>(result.nodes.size()));
    const bool is_mere_wrapper = term.kind == Kind::conjunction && term.operands.size() == 1;
    if (is_mark(term) || is_mere_wrapper) continue;
    Formula::Node& node = result.nodes.emplace_back(translate(term));
    for (const TermId operand : term.operands) {
      if (is_mark(formula[operand])) {
        node.marked = true;
      } else {
        node.operands.push_back(place[operand]);
      }
    }
  }
  return result;
}

Formula::Node Arena::translate(const Term& term) const {
  using Shown = Formula::Kind;
  const Model& plain = solved_.plain.model;
  switch (term.kind) {
    case Kind::atom:
      return {Shown::atom, atoms_[term.subject]};
    case Kind::absent_atom:
      return {Shown::absent_atom, atoms_[term.subject]};
    case Kind::quality:
      return {conditions_[term.subject].quality == problem::Quality::initial ? Shown::initial
                                                                             : Shown::accepting};
    case Kind::refusal:
      return {Shown::refusal, plain.name(Action{term.subject})};
    case Kind::above:
      return {Shown::above, solved_.model.name(State{term.subject})};
    case Kind::conjunction:
      return {Shown::conjunction};
    case Kind::diamond:
      return {modality_, plain.name(Action{term.subject})};
    case Kind::initial_row:
      break;
  }
  throw InternalError("a formula still holds a row of the initial relation");
}

void Arena::check_stop() const {
  if (solved_.options.monitor.stop.stop_requested()) throw Cancelled();
}

bool Arena::is_mark(const Term& term) const {
  return term.kind == Kind::quality &&
         conditions_[term.subject].quality == problem::Quality::marked;
}

const std::vector<std::uint32_t>& Arena::atoms_of(State state) const {
  return atoms_of_label_[solved_.model.label(original_[state])];
}

}  // namespace simrel::comparison
