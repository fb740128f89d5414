#include "formats/output/losses.hpp"

#include "base/text/quoting.hpp"
#include "formats/output/spelling.hpp"
#include "model/actions.hpp"

namespace simrel::formats {

Losses losses_beyond(const Capacity& capacity, const Model& model) {
  const ModelParts& parts = model.parts();
  Losses losses;
  const auto check = [&losses](bool is_held, bool is_there, const char* phrase) {
    if (is_there && !is_held) losses.emplace_back(phrase);
  };
  // Names that are the states' own numbers survive in any format.
  bool has_names = false;
  for (std::size_t state = 0; state < parts.state_names.size() && !has_names; ++state) {
    has_names = parts.state_names[state] != std::to_string(state);
  }
  check(capacity.state_names, has_names, "the names of the states");
  check(capacity.atoms, !parts.labels.empty(), "the labels of the states");
  check(capacity.no_initial_state, parts.initial.empty() && parts.state_count > 0,
        "the absence of an initial state");
  check(capacity.several_initial_states, parts.initial.size() > 1, "more than one initial state");
  check(capacity.no_acceptance, parts.acceptance == Acceptance::none,
        "the absence of an acceptance condition");
  check(capacity.finite_words, parts.acceptance == Acceptance::finite_words,
        "acceptance of finite words");
  check(capacity.buchi, parts.acceptance == Acceptance::buchi, "Büchi acceptance");
  check(capacity.accepting_transitions, !parts.accepting_transitions.empty(),
        "accepting transitions");
  check(capacity.general_acceptance, parts.acceptance == Acceptance::general,
        "a general acceptance condition and its marks");
  check(capacity.empty_word, parts.acceptance != Acceptance::none && has_move_by(model, epsilon),
        "moves on the empty word");
  check(capacity.propositions, parts.propositions.has_value(), "the meaning of guards");
  return losses;
}

Losses declarations_of(const Model& model) {
  const ModelParts& parts = model.parts();
  Losses losses;
  if (parts.state_propositions) {
    losses.emplace_back(
        "the list of propositions ('AP:'), so words become finite traces, in which "
        "any other proposition is false");
  }
  if (parts.controllable) losses.emplace_back("the header 'controllable-AP:'");
  if (!parts.players.empty()) losses.emplace_back("the header 'spot-state-player:'");
  for (const std::string& header : parts.headers) {
    if (header.starts_with("properties:")) continue;
    losses.push_back("the header " + text::excerpt(header.substr(0, header.find(' '))));
  }
  return losses;
}

}  // namespace simrel::formats
