#include "automata.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "../../generators/editing.hpp"
#include "cases.hpp"
#include "floors.hpp"
#include "spelling.hpp"

namespace simrel::properties {
namespace {

// Each state gives its marks to its edges, or keeps them.
void move_marks(ModelParts& parts) {
  const bool moves_all = one_in(2);
  for (std::uint32_t state = 0; state < parts.state_count; ++state) {
    if (!moves_all && one_in(2)) continue;
    const Marks marks = std::exchange(parts.state_marks[state], {});
    for (std::size_t place = 0; place < parts.transitions.size(); ++place) {
      if (parts.transitions[place].from != State{state}) continue;
      parts.transition_marks[place] = parts.transition_marks[place] | marks;
    }
  }
}

void renumber(AcceptanceCondition& condition, const std::vector<std::uint32_t>& numbers) {
  using Operator = AcceptanceCondition::Kind;
  if (condition.kind == Operator::inf || condition.kind == Operator::fin) {
    condition.set = numbers[condition.set];
  }
  for (AcceptanceCondition& operand : condition.operands) renumber(operand, numbers);
}

// Adds a set that is not used, and turns the numbers of all the sets round.
void renumber_sets(const Model& model, ModelParts& parts) {
  const std::uint32_t sets = model.acceptance_sets() + 1;
  const std::uint32_t turn = draw_below(sets);
  std::vector<std::uint32_t> numbers(sets);
  for (std::uint32_t set = 0; set < sets; ++set) numbers[set] = (set + turn) % sets;
  parts.acceptance = Acceptance::general;
  parts.acceptance_sets = sets;
  parts.condition = model.condition();
  renumber(parts.condition, numbers);
  for (std::vector<Marks>* list : {&parts.state_marks, &parts.transition_marks}) {
    for (Marks& marks : *list) {
      marks.bits = (marks.bits << turn | marks.bits >> (sets - turn)) % (1U << sets);
    }
  }
}

// Mostly the same language, said in another way.
Model restated(const Model& model) {
  ModelParts parts = editable(model);
  const bool is_infinite =
      parts.acceptance == Acceptance::buchi || parts.acceptance == Acceptance::general;
  switch (draw_below(8)) {
    case 1:
    case 2:
      return without_acceptance(model);
    case 3:
    case 4:
      if (is_infinite) move_marks(parts);
      if (parts.acceptance == Acceptance::finite_words) parts.acceptance = Acceptance::buchi;
      break;
    case 5:
      if (is_infinite) renumber_sets(model, parts);
      break;
    case 6:
      if (parts.acceptance == Acceptance::general) {
        parts.condition = {one_in(2) ? AcceptanceCondition::Kind::any_of
                                     : AcceptanceCondition::Kind::all_of};
      }
      break;
    default:
      break;
  }
  return Model(std::move(parts));
}

}  // namespace

Model some_model(std::uint32_t most_states, bool internal_moves) {
  constexpr std::array kinds{Kind::lts,
                             Kind::kripke,
                             Kind::lts_with_atoms,
                             Kind::finite_automaton,
                             Kind::finite_automaton,
                             Kind::state_buchi,
                             Kind::state_buchi,
                             Kind::transition_buchi,
                             Kind::generalized_buchi,
                             Kind::state_general,
                             Kind::transition_general,
                             Kind::mixed_general};
  const Kind kind = kinds.at(draw_below(kinds.size()));
  ModelParts parts = editable(
      *rc::gen::resize(rc::kNominalSize, models({kind, most_states, !one_in(3), internal_moves})));
  // Many families have few cycles and few marks, and so accept nothing.
  for (std::uint32_t left = draw_below(3); left > 0 && !parts.transitions.empty(); --left) {
    const std::size_t place = draw_below(parts.transitions.size());
    const auto [from, action, to] = parts.transitions[place];
    parts.transitions.push_back({to, action, State{draw_below(parts.state_count)}});
    parts.transition_marks.push_back(
        parts.transition_marks[draw_below(parts.transition_marks.size())]);
    if (kind == Kind::state_buchi || kind == Kind::finite_automaton) {
      parts.state_marks[to_index(to)] = Marks::of(0);
    }
  }
  return Model(std::move(parts));
}

Model changed(const Model& model) {
  if (model.transitions().empty()) return model;
  ModelParts parts = editable(model);
  const std::size_t place = draw_below(parts.transitions.size());
  const State state{draw_below(parts.state_count)};
  switch (draw_below(5)) {
    case 1:
      drop_transitions(parts, [&](std::size_t other) { return other == place; });
      break;
    case 2:
      parts.transitions.push_back(parts.transitions[place]);
      parts.transition_marks.push_back(parts.transition_marks[place]);
      [[fallthrough]];
    case 3:
      parts.transitions[place].to = state;
      break;
    case 4:
      if (model.acceptance_sets() > 0) {
        Marks& marks = model.has_transition_marks() ? parts.transition_marks[place]
                                                    : parts.state_marks[to_index(state)];
        marks.bits ^= Marks::of(draw_below(model.acceptance_sets())).bits;
      }
      break;
    default:
      break;
  }
  return Model(std::move(parts));
}

std::pair<Model, Model> some_pair(std::uint32_t most_states, bool internal_moves) {
  const Model model = some_model(most_states, internal_moves);
  const Model other = restated(changed(model));
  return one_in(2) ? std::pair(model, other) : std::pair(other, model);
}

Alphabet some_alphabet() {
  return *rc::gen::element(Alphabet::plain, Alphabet::plain, Alphabet::guards, Alphabet::guards,
                           Alphabet::with_epsilon);
}

Model over(Alphabet alphabet, const Model& model) {
  ModelParts parts = model.parts();
  if (alphabet == Alphabet::with_epsilon && parts.acceptance == Acceptance::finite_words &&
      parts.actions.size() > 1) {
    parts.actions[1] = "()";
  }
  // As Mata has it, the name of a proposition starts with an a.
  std::array<std::string, 10> guards{
      "a0",      "!a0",        "a0 | a1", "a1 & !a0", "true",
      "a0 & a1", "!(a0 & a1)", "!a1",     "a1",       "(a0 | a1) & !a1"};
  if (alphabet == Alphabet::guards && parts.actions.size() <= guards.size()) {
    if (one_in(4)) std::swap(guards[0], guards.at(draw_below(guards.size())));
    parts.actions.assign(guards.begin(), guards.begin() + std::ssize(parts.actions));
    parts.propositions = {"a0", "a1"};
    if (one_in(2)) std::ranges::reverse(*parts.propositions);
  }
  return Model(std::move(parts));
}

std::vector<Format> model_formats() {
  return {Format::json, Format::aut, Format::fsm, Format::ba,
          Format::mata, Format::vtf, Format::hoa, Format::timbuk};
}

File file_of(const Model& model) {
  const Model disjoint = parse_model(to_text(model, Format::json), {.format = Format::json});
  std::vector<Format> formats = model_formats();
  std::erase_if(formats, [&](Format format) { return !losses(disjoint, format).empty(); });
  if (formats.size() > 1 && !one_in(4)) std::erase(formats, Format::json);
  const Format format = formats[draw_below(formats.size())];
  const std::optional<std::string> own = one_in(2) ? spelled(model, format) : std::nullopt;
  const std::string text = own ? *own : to_text(disjoint, format);
  RC_LOG() << text;
  return {format, parse_model(text, {.format = format})};
}

}  // namespace simrel::properties
