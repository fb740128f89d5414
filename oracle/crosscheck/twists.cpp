#include "crosscheck/twists.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include "base/text/quoting.hpp"
#include "crosscheck/odd_names.hpp"
#include "crosscheck/variation.hpp"
#include "editing/edits.hpp"
#include "editing/renaming.hpp"
#include "model/guards/splitting.hpp"
#include "simrel/reference/meaning.hpp"

namespace simrel::oracle {
namespace {

using generators::Random;

State any_state(const ModelParts& parts, Random& random) {
  return State{random.below(parts.state_count)};
}

Action any_action(const ModelParts& parts, Random& random) {
  return parts.transitions[random.wide_below(parts.transitions.size())].action;
}

void add_internal_moves(ModelParts& parts, Random& random) {
  const Action tau = action_named(parts, std::string(internal_action));
  const State state = any_state(parts, random);
  switch (random.below(4)) {
    case 0:
      return add_transition(parts, {state, tau, state});
    case 1: {  // A chain behind a move.
      const std::size_t place = random.wide_below(parts.transitions.size());
      for (std::uint32_t length = random.between(1, 3); length > 0; --length) {
        const State target = parts.transitions[place].to;
        parts.transitions[place].to = add_state(parts, target);
        add_transition(parts, {parts.transitions[place].to, tau, target});
      }
      return;
    }
    case 2:  // A choice.
      add_transition(parts, {state, tau, any_state(parts, random)});
      return add_transition(parts, {state, tau, any_state(parts, random)});
    default: {  // A cycle.
      const State other = random.one_in(2) ? any_state(parts, random) : add_state(parts, state);
      add_transition(parts, {state, tau, other});
      return add_transition(parts, {other, tau, state});
    }
  }
}

void add_useless_state(ModelParts& parts, Random& random) {
  const State old = any_state(parts, random);
  const State added = add_state(parts, any_state(parts, random));
  const Action action = any_action(parts, random);
  const bool is_unreachable = random.one_in(2);
  add_transition(parts,
                 is_unreachable ? Transition{added, action, old} : Transition{old, action, added});
  const bool loops = random.one_in(2);
  if (loops) add_transition(parts, {added, any_action(parts, random), added});
  // To accept is of no use where no run comes, or no infinite one stays.
  const bool may_accept = is_unreachable || (!loops && parts.acceptance == Acceptance::buchi);
  if (may_accept && !parts.accepting.empty() && random.one_in(2)) parts.accepting.push_back(added);
}

void change_starts(ModelParts& parts, Random& random) {
  if (random.one_in(6)) return parts.initial.clear();
  parts.initial.push_back(any_state(parts, random));
}

/// Changes one of the models, or each, up to three times.
void change_some(std::vector<Model>& models, Random& random, void (*change)(ModelParts&, Random&)) {
  const std::uint32_t chosen = random.between(1, (1U << models.size()) - 1);
  for (std::size_t place = 0; place < models.size(); ++place) {
    if ((chosen >> place & 1U) == 0 || models[place].transitions().empty()) continue;
    models[place] = edited(models[place], [&](ModelParts& parts) {
      for (std::uint32_t times = random.between(1, 3); times > 0; --times) change(parts, random);
    });
  }
}

/// An automaton has no use for tau unless the relation has.
bool can_have_internal_moves(const Model& model, const Audience& audience) {
  return !model.find_action("") && audience.format != Format::hoa &&
         (model.parts().acceptance == Acceptance::none || !audience.internal_actions.empty());
}

/// Each Kripke structure declares the atoms of all in an order of its own, and may add one that is
/// never true. Some then have their labels on their edges.
std::vector<Model> with_declarations(std::vector<Model> models, Random& random) {
  const std::vector<std::string> atoms = names_in(models, Role::atom);
  for (Model& model : models) {
    std::vector<std::string> names = atoms;
    if (random.one_in(3) && std::ranges::count(names, "never") == 0) names.emplace_back("never");
    model = edited(model, [&](ModelParts& parts) {
      parts.state_propositions.emplace();
      for (const std::size_t place : permutation<std::size_t>(names.size(), random)) {
        parts.state_propositions->push_back(names[place]);
      }
    });
    if (random.one_in(3)) model = reference::meaning::with_common_letters(model, model).first;
  }
  return models;
}

std::vector<Model> with_guards(std::vector<Model> models, Random& random) {
  static constexpr std::array pool{"a0",
                                   "!a0",
                                   "a1",
                                   "true",
                                   "a0 & a1",
                                   "a0 | a1",
                                   "!a0 | a1",
                                   "a0 & !a1",
                                   "!a1 & a2",
                                   "a0 & !a0",
                                   "(a0 & !a1) | (!a0 & a1)"};
  if (models.front().find_action("")) return with_declarations(std::move(models), random);
  const auto order = permutation<std::size_t>(pool.size(), random);
  Renaming renaming;
  for (const Model& model : models) {
    for (const std::string& action : model.parts().actions) {
      renaming.try_emplace(action, pool.at(order[renaming.size() % pool.size()]));
    }
  }
  for (Model& model : models) {
    // Two files need not list their propositions in one order.
    const bool is_turned = random.one_in(4);
    model = guards::with_disjoint_guards(
        edited(renamed(model, Role::action, renaming), [&](ModelParts& parts) {
          parts.propositions = {is_turned ? "a2" : "a0", "a1", is_turned ? "a0" : "a2"};
        }));
  }
  return models;
}

}  // namespace

std::vector<std::string> twist_names() {
  return {"conditions", "internal", "useless", "starts", "guards", "numbers", "names", "large"};
}

bool can_hold(Format format, Twist twist) {
  const bool is_general = format == Format::json || format == Format::hoa;
  if (twist == Twist::conditions) return is_general;
  if (twist == Twist::guards) return is_general || format == Format::mata;
  if (twist == Twist::internal) return format != Format::hoa;
  return twist != Twist::starts ||
         (format != Format::aut && format != Format::fsm && format != Format::ba);
}

Twists twists_named(const std::string& list) {
  const std::vector<std::string> names = twist_names();
  Twists twists;
  std::istringstream words(list);
  for (std::string word; std::getline(words, word, ',');) {
    if (word != "all" && std::ranges::count(names, word) == 0) {
      std::string known;
      for (const std::string& name : names) known += name + ", ";
      throw UsageError("expected " + known.append("or all, found ") + text::excerpt(word));
    }
    for (std::size_t place = 0; place < names.size(); ++place) {
      if (word == "all" || word == names[place]) twists.insert(static_cast<Twist>(place));
    }
  }
  return twists;
}

Twists usual_twists(Format format) {
  Twists twists;
  for (const Twist twist : twists_named("all")) {
    // Elsewhere these two are dialects, which many tools do not read.
    const bool is_of_hoa = twist == Twist::conditions || twist == Twist::guards;
    if (is_of_hoa ? format == Format::hoa : can_hold(format, twist)) twists.insert(twist);
  }
  return twists;
}

std::vector<Model> twisted(std::vector<Model> models, Twist twist, const Audience& audience,
                           Random& random) {
  switch (twist) {
    case Twist::internal:
      if (!can_have_internal_moves(models.front(), audience)) break;
      change_some(models, random, add_internal_moves);
      break;
    case Twist::useless:
      change_some(models, random, add_useless_state);
      break;
    case Twist::starts:
      change_some(models, random, change_starts);
      break;
    case Twist::guards:
      return with_guards(std::move(models), random);
    case Twist::numbers:
      return with_odd_numbers(std::move(models), audience, random);
    case Twist::names:
      return with_odd_names(std::move(models), audience, random);
    case Twist::conditions:
    case Twist::large:
      break;
  }
  return models;
}

}  // namespace simrel::oracle
