#include "spelling.hpp"

#include <fmt/core.h>

#include "simrel/reference/meaning.hpp"

namespace simrel::properties {
namespace {

// `pattern` once for each state, which is {0} in it.
std::string each(std::span<const State> states, std::string_view pattern) {
  std::string text;
  for (const State state : states) text += fmt::format(fmt::runtime(pattern), to_index(state));
  return text;
}

std::vector<State> states_of(const Model& model) {
  return reference::meaning::starts(ModelBuilder(model.state_count()).build());
}

// `pattern` once for each transition, whose source, action and target are {0}, {1} and {2} in it.
std::string each_move(const Model& model, std::string_view pattern) {
  std::string text;
  for (const auto [from, action, to] : model.transitions()) {
    text += fmt::format(fmt::runtime(pattern), to_index(from), model.name(action), to_index(to));
  }
  return text;
}

std::string replaced(std::string text, std::string_view old, std::string_view with) {
  for (std::size_t at = text.find(old); at != std::string::npos;
       at = text.find(old, at + with.size())) {
    text.replace(at, old.size(), with);
  }
  return text;
}

std::string in_hoa(const AcceptanceCondition& condition) {
  using Kind = AcceptanceCondition::Kind;
  if (condition.kind == Kind::inf || condition.kind == Kind::fin) {
    return fmt::format("{}({}{})", condition.kind == Kind::inf ? "Inf" : "Fin",
                       condition.complemented ? "!" : "", condition.set);
  }
  if (condition.operands.empty()) return condition.kind == Kind::all_of ? "t" : "f";
  std::string text;
  for (const AcceptanceCondition& operand : condition.operands) {
    text += (text.empty() ? "(" : condition.kind == Kind::all_of ? " & " : " | ") + in_hoa(operand);
  }
  return text + ")";
}

std::string in_hoa(Marks marks) {
  std::string text;
  for (std::uint32_t set = 0; set < max_acceptance_sets; ++set) {
    if (marks.contains(set)) text += fmt::format(" {}", set);
  }
  return text.empty() ? text : " {" + text + " }";
}

std::string in_hoa(const Model& model) {
  const std::vector<std::string>& propositions = model.parts().propositions.value();
  std::string text = fmt::format(
      "HOA: v1 States: {}\n{}AP: 2 \"{}\" \"{}\"\nAcceptance: {} {}\n--BODY--\n",
      model.state_count(), each(reference::meaning::starts(model), "Start: {0}\n"), propositions[0],
      propositions[1], model.acceptance_sets(), in_hoa(model.condition()));
  for (const State state : states_of(model)) {
    text += fmt::format("State: {}{}\n", to_index(state), in_hoa(model.marks(state)));
    for (std::size_t place = 0; place < model.transitions().size(); ++place) {
      const auto [from, action, to] = model.transitions()[place];
      if (from != state) continue;
      const std::string guard =
          replaced(replaced(model.name(action), propositions[0], "0"), propositions[1], "1");
      text += fmt::format("[{}] {}{}\n", replaced(guard, "true", "t"), to_index(to),
                          in_hoa(model.transition_marks(place)));
    }
  }
  return text + "--END--\n";
}

std::string in_mata(const Model& model) {
  const std::string moves = model.parts().propositions
                                ? replaced(each_move(model, "q{0} ({1}) q{2}\n"), "true", "\\true")
                                : replaced(each_move(model, "q{0} {1} q{2}\n"), "()", "epsilon");
  return fmt::format("{}\n%Initial{}\n%Final{}\n{}",
                     model.parts().propositions ? "@NFA-bits" : "@NFA-explicit\n%Epsilon epsilon",
                     each(model.initial_states(), " q{0}"), each(model.parts().accepting, " q{0}"),
                     moves);
}

std::string in_timbuk(const Model& model) {
  std::string symbols;
  for (const std::string& action : model.parts().actions) symbols += " " + action + ":1";
  return fmt::format("Ops{} x:0\nAutomaton A\nStates{}\nFinal States{}\nTransitions\n{}{}", symbols,
                     each(states_of(model), " q{0}"), each(model.parts().accepting, " q{0}"),
                     each(model.initial_states(), "x -> q{0}\n"),
                     each_move(model, "{1}(q{0}) -> q{2}\n"));
}

}  // namespace

std::optional<std::string> spelled(const Model& model, Format format) {
  const ModelParts& parts = model.parts();
  if (!parts.labels.empty() || parts.state_count == 0) return std::nullopt;
  if (format == Format::hoa && parts.propositions) return in_hoa(model);
  if (format == Format::mata) return in_mata(model);
  if (format == Format::timbuk && !model.find_action("()")) return in_timbuk(model);
  if (format == Format::ba && !parts.accepting.empty() && !parts.transitions.empty()) {
    return each(parts.initial, "[{0}]\n") + each_move(model, "{1},[{0}]->[{2}]\n") +
           each(parts.accepting, "[{0}]\n");
  }
  if (format == Format::aut) {
    return fmt::format("des ({}, {}, {})\n{}", each(parts.initial, "{0}"), parts.transitions.size(),
                       parts.state_count, each_move(model, "({0}, \"{1}\", {2})\n"));
  }
  return std::nullopt;
}

}  // namespace simrel::properties
