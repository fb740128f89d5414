#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/hoa/condition_names.hpp"
#include "formats/hoa/hoa.hpp"
#include "formats/hoa/labels.hpp"
#include "formats/input/limits.hpp"
#include "formats/output/respelling.hpp"
#include "model/declarations.hpp"
#include "model/guards/condition.hpp"
#include "model/guards/splitting.hpp"
#include "model/states.hpp"
#include "simrel/detail/transforms.hpp"

namespace simrel::formats {
namespace {

// With more actions than this, a proposition for each would make every guard too long.
constexpr std::size_t max_named_letters = 64;

// What the file says beside states and marks: labels on the states, or guards on the edges.
struct Body {
  std::vector<std::string> propositions;
  std::vector<std::string> state_labels;
  guards::GuardedEdges edges;
};

std::string spell_in_hoa(std::string_view name) { return without(name); }

bool has_state_labels(const Model& model) {
  return model.acceptance_sets() == 0 && guards::condition_text(model.condition()) == "t" &&
         is_kripke_structure(model.parts());
}

// The headers that are known to hold of the model however its edges are numbered and spelled.
bool is_written(std::string_view header) {
  constexpr std::array<std::string_view, 6> names = {"name:",
                                                     "acc-name:",
                                                     "properties:",
                                                     "spot.highlight.states:",
                                                     "spot.accepted-word:",
                                                     "spot.rejected-word:"};
  return std::ranges::count(names, header.substr(0, header.find(' '))) > 0;
}

Body kripke_body(const Model& model) {
  const ModelParts& parts = model.parts();
  Body body{parts.state_propositions ? *parts.state_propositions : atoms_of(model),
            {},
            {.edges = guards::edges_by_states(model)}};
  check_label_table(parts.labels.size(), body.propositions.size());
  const guards::Spelling words = hoa::spelling(body.propositions.size());
  const std::vector<hoa::Atoms> unlabelled(1);
  for (const hoa::Atoms& atoms : parts.labels.empty() ? unlabelled : parts.labels) {
    body.state_labels.push_back(
        guards::valuation_text(words, guards::values_of(body.propositions, atoms)));
  }
  return body;
}

// Plain actions become disjoint guards: each its own proposition, or else its number in binary.
Body encoded_body(const Model& model) {
  Body body{.edges = {.edges = guards::edges_by_states(model)}};
  const std::size_t count = model.action_count();
  const bool named = count <= max_named_letters;
  if (named) body.propositions = model.parts().actions;
  for (std::size_t rest = named ? 0 : count - 1; rest != 0; rest /= 2) {
    body.propositions.push_back("bit" + std::to_string(body.propositions.size()));
  }
  const guards::Spelling words = hoa::spelling(body.propositions.size());
  for (std::size_t action = 0; action < count; ++action) {
    std::vector<bool> values(body.propositions.size());
    for (std::size_t bit = 0; bit < values.size(); ++bit) {
      values[bit] = named ? bit == action : (action >> bit & 1) != 0;
    }
    body.edges.guards.push_back(guards::valuation_text(words, values));
  }
  return body;
}

Body body_of(const Model& model) {
  if (const auto& propositions = model.parts().propositions) {
    return {*propositions, {}, guards::merge_minterms(model, hoa::spelling(propositions->size()))};
  }
  return has_state_labels(model) ? kripke_body(model) : encoded_body(model);
}

void write_declarations(const ModelParts& parts, const Body& body, Output& out) {
  for (const std::string& header : parts.headers) {
    if (header.starts_with("properties: ")) out << header.substr(header.find(' '));
  }
  for (const std::string& header : parts.headers) {
    if (is_written(header) && !header.starts_with("properties:")) out << '\n' << header;
  }
  if (parts.controllable && (parts.propositions || !body.state_labels.empty())) {
    out << "\ncontrollable-AP:";
    for (const std::string& name : *parts.controllable) {
      const auto place = std::ranges::find(body.propositions, name) - body.propositions.begin();
      out << ' ' << static_cast<std::size_t>(place);
    }
  }
  if (!parts.players.empty()) out << "\nspot-state-player:";
  for (const bool player : parts.players) out << (player ? " 1" : " 0");
}

void write_header(const Model& model, const Body& body, Output& out) {
  const bool needs_dots = std::ranges::any_of(model.parts().headers, [](const std::string& header) {
    return is_written(header) && header.starts_with("spot.");
  });
  out << (needs_dots ? "HOA: v1.1" : "HOA: v1") << "\nStates: " << model.state_count() << '\n';
  for (const State state : starts_of(model)) out << "Start: " << to_index(state) << '\n';
  out << "AP: " << body.propositions.size();
  for (const std::string& name : respell_all(body.propositions, spell_in_hoa)) {
    out << ' ' << guards::in_quotes(name);
  }
  const AcceptanceCondition condition = model.condition();
  if (const auto name = hoa::condition_name(condition, model.acceptance_sets())) {
    out << "\nacc-name: " << *name;
  }
  out << "\nAcceptance: " << model.acceptance_sets() << ' ' << guards::condition_text(condition)
      << '\n';
  out << "properties: " << (body.state_labels.empty() ? "trans-labels" : "state-labels")
      << " explicit-labels";
  if (!model.has_transition_marks()) {
    out << " state-acc";
  } else if (!model.has_state_marks()) {
    out << " trans-acc";
  }
  write_declarations(model.parts(), body, out);
  out << "\n--BODY--\n";
}

void end_line(Marks marks, Output& out) {
  if (!marks.empty()) out << " {" << guards::marks_text(marks, " ") << '}';
  out << '\n';
}

}  // namespace

Losses hoa_losses(const Model& model) {
  const ModelParts& parts = model.parts();
  const bool kripke = has_state_labels(model);
  Losses losses = losses_beyond({.state_names = true,
                                 .atoms = kripke,
                                 .no_initial_state = true,
                                 .several_initial_states = true,
                                 .buchi = true,
                                 .accepting_transitions = true,
                                 .general_acceptance = true,
                                 .propositions = true},
                                model);
  if (!kripke && !parts.propositions && !parts.transitions.empty()) {
    losses.emplace_back("actions that are not guards over propositions");
  }
  const std::span<const std::string> declared = declared_propositions(parts);
  const auto spelled = [](const std::vector<std::string>& names) {
    return spells_all(names, spell_in_hoa);
  };
  if (!spelled(parts.state_names) || (kripke && !std::ranges::all_of(parts.labels, spelled)) ||
      !spelled({declared.begin(), declared.end()})) {
    losses.emplace_back("names with a line end");
  }
  return losses;
}

std::optional<std::string> hoa_caveat(const Model& model) {
  const ModelParts& parts = model.parts();
  std::string caveat;
  for (const std::string& header : parts.headers) {
    if (is_written(header)) continue;
    caveat += fmt::format("; the header {} is left out, since it may not hold of the new file",
                          excerpt(header.substr(0, header.find(' '))));
  }
  if (parts.acceptance == Acceptance::none && !reads_valuations(parts) && has_state_labels(model)) {
    std::vector<bool> goes_on(parts.state_count);
    for (const Transition& step : parts.transitions) goes_on[to_index(step.from)] = true;
    if (std::ranges::count(goes_on, false) > 0) {
      caveat += "; words are infinite in HOA, so a trace into a state without successors is none";
    }
  }
  return caveat.empty() ? std::nullopt : std::optional(caveat.substr(2));
}

void write_hoa(const Model& model, Output& out) {
  const Body body = body_of(model);
  const std::vector<std::string> names = respell_all(model.parts().state_names, spell_in_hoa);
  write_header(model, body, out);
  auto edge = body.edges.edges.begin();
  for (std::uint32_t number = 0; number < model.state_count(); ++number) {
    const State state{number};
    out << "State: ";
    if (!body.state_labels.empty()) {
      out << '[' << body.state_labels[to_index(model.label(state))] << "] ";
    }
    out << number;
    if (!names.empty()) out << ' ' << guards::in_quotes(names[number]);
    end_line(model.marks(state), out);
    for (; edge != body.edges.edges.end() && edge->from == state; ++edge) {
      if (body.state_labels.empty()) out << '[' << body.edges.guards[edge->guard] << "] ";
      out << to_index(edge->to);
      end_line(edge->marks, out);
    }
  }
  out << "--END--\n";
}

}  // namespace simrel::formats
