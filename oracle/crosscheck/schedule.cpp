#include "crosscheck/schedule.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "crosscheck/padding.hpp"
#include "crosscheck/variation.hpp"
#include "editing/edits.hpp"
#include "engines/relation_facts.hpp"
#include "formats/files/table.hpp"
#include "generate/random.hpp"

namespace simrel::oracle {
namespace {

using generators::Kind;
using generators::Random;

/// The cases before the mixing begins.
constexpr std::uint64_t opening = 24;
constexpr std::uint64_t round_length = 4;
/// A large case takes as long as a thousand others. The first is the last of a default campaign.
constexpr std::uint64_t first_large_case = 999;
constexpr std::uint64_t large_period = 4000;

/// The streams of neighbouring numbers must have nothing in common.
Random random_for(std::uint64_t seed, std::uint64_t number) {
  return Random(Random(Random(seed).wide_below(UINT64_MAX) + number).wide_below(UINT64_MAX));
}

std::vector<Model> with_partner(const Model& model, bool for_language, Random& random) {
  Model partner = model;
  const bool is_split = for_language && model.parts().state_names.empty() && random.one_in(2);
  if (is_split) partner = choosing_early(partner);
  if (!is_split || random.one_in(2)) partner = relative_of(partner, random);
  std::vector<Model> models{model, shuffled(partner, random)};
  if (random.one_in(2)) std::swap(models[0], models[1]);
  return models;
}

std::vector<Model> models_around(const Model& model, const Schedule& schedule, Random& random) {
  if (!schedule.audience.gets_pairs_of_models()) return {model};
  return with_partner(model, schedule.for_language, random);
}

/// Models of one action get a lane of their own: they reach more states far sooner, and self-loops
/// survive the paper's transformation only there.
generators::Space space_in_lane(Kind kind, bool one_action) {
  generators::Space space = generators::space_of(kind, 4);
  if (space.acceptance == Acceptance::general) --space.most_states;  // Or they cannot be counted.
  if (one_action) {
    space.actions = std::min(space.actions, 1U);
    space.labels = 1;
    ++space.most_states;
  }
  return space;
}

Case exhaustive_case(const Schedule& schedule, std::uint64_t ordinal) {
  const std::uint64_t lanes = 2 * schedule.kinds.size();
  const std::uint64_t lane = ordinal % lanes;
  const std::uint64_t rank = ordinal / lanes;
  const generators::Space space = space_in_lane(schedule.kinds[lane / 2], lane % 2 == 1);
  const auto model = [&](std::uint64_t place) {
    return generators::model_at(space, place % generators::model_count(space));
  };
  Case result{"exhaustive", fmt::format("number {}", ordinal)};
  if (!schedule.audience.gets_pairs_of_models()) {
    result.models = {model(rank)};
    return result;
  }
  // All pairs of the first k models come before any with a later one.
  const auto later = static_cast<std::uint64_t>(std::sqrt(static_cast<double>(rank)));
  const std::uint64_t along = rank - later * later;
  result.models = {model(std::min(along, later)), model(std::min(2 * later - along, later))};
  return result;
}

/// With several actions, most pairs fall in the first round, and the deep rounds go untested.
Model with_one_action(const Model& model) {
  return edited(model, [](ModelParts& parts) {
    for (Transition& transition : parts.transitions) transition.action = Action{0};
  });
}

/// Renames every other action, from the first, while there are names.
Case with_internal_actions(Case result, const std::vector<std::string>& names) {
  for (Model& model : result.models) {
    model = edited(model, [&](ModelParts& parts) {
      for (std::size_t place = 0; place < names.size() && 2 * place < parts.actions.size();
           ++place) {
        std::string& action = parts.actions[2 * place];
        if (!action.empty() && std::ranges::count(parts.actions, names[place]) == 0) {
          action = names[place];
        }
      }
    });
  }
  return result;
}

Case plain_case(const Schedule& schedule, std::uint64_t ordinal, Kind kind,
                std::uint32_t max_states, Random& random) {
  const std::vector<generators::Family> families = schedule.families();
  const generators::Family& family = families[ordinal % families.size()];
  // Half stay small however long the campaign, since most mistakes show there, and cheaply.
  const std::uint64_t grown = 4 + ordinal / 4;
  const auto most = static_cast<std::uint32_t>(
      std::min<std::uint64_t>({grown, random.one_in(2) ? 12 : grown, max_states, family.max_size}));
  const std::uint32_t size = random.between((most + 2) / 3, most);
  const std::uint32_t seed = random.below(UINT32_MAX);
  Model model = generators::generate(family.name, size, seed, kind);
  std::string detail = fmt::format("size {}, seed {}", size, seed);
  if (random.one_in(3)) {
    model = with_one_action(model);
    detail += ", one action";
  }
  if (random.one_in(3)) {
    model = relative_of(model, random);
    detail += ", one change";
  }
  if (random.one_in(2)) {
    model = shuffled(model, random);
    detail += ", shuffled";
  }
  return with_internal_actions(
      {std::string(family.name), detail, models_around(model, schedule, random)},
      schedule.audience.internal_actions);
}

/// Half of the cases have none. In the others, each has a chance of one in three.
Twists draw_twists(const Twists& allowed, Random random) {
  Twists drawn;
  if (random.one_in(2)) return drawn;
  for (const Twist twist : allowed) {
    if (twist != Twist::large && random.one_in(3)) drawn.insert(twist);
  }
  return drawn;
}

Kind any_kind(std::span<const Kind> kinds, Random& random) {
  return kinds[random.wide_below(kinds.size())];
}

/// Simulation compares only automata with one condition, but inclusion any two.
void vary_condition(Model& model, Random& random) {
  const auto simpler = generators::simpler_conditions(model.parts().condition);
  if (simpler.empty()) return;
  model = edited(model, [&](ModelParts& parts) {
    parts.condition = simpler[random.wide_below(simpler.size())];
  });
}

Case family_case(const Schedule& schedule, std::uint64_t ordinal, Random& random) {
  static constexpr std::array general_kinds{Kind::generalized_buchi, Kind::state_general,
                                            Kind::transition_general, Kind::mixed_general};
  const Twists twists = draw_twists(schedule.twists, random_for(~schedule.seed, ordinal));
  const bool is_general = twists.contains(Twist::conditions);
  const Kind kind = is_general ? any_kind(general_kinds, random) : any_kind(schedule.kinds, random);
  Case result = plain_case(schedule, ordinal, kind, schedule.max_states, random);
  if (is_general && schedule.for_language && result.models.size() == 2 && random.one_in(3)) {
    vary_condition(result.models[random.below(2)], random);
  }
  for (const Twist twist : twists) {
    std::vector<Model> models = twisted(result.models, twist, schedule.audience, random);
    if (twist == Twist::conditions || models != result.models) result.twists.insert(twist);
    result.models = std::move(models);
  }
  return result;
}

Case large_case(const Schedule& schedule, Random& random) {
  constexpr std::uint32_t most_states_behind_padding = 6;
  const Kind kind = any_kind(schedule.kinds, random);
  Case result =
      plain_case(schedule, random.below(UINT32_MAX), kind, most_states_behind_padding, random);
  for (Model& model : result.models) {
    model = padded(model, schedule.audience.answers, schedule.is_backward);
  }
  return {"large", result.source + ", " + result.detail, result.models, {Twist::large}};
}

Twists twists_for(const Wishes& wishes, Format format, const RelationFacts& facts) {
  Twists twists = usual_twists(format);
  if (!wishes.kinds.empty() || facts.needs_buchi) twists.erase(Twist::conditions);
  if (wishes.max_states) twists.erase(Twist::large);
  for (const Twist twist : wishes.without) twists.erase(twist);
  for (const Twist twist : wishes.with) {
    if (!can_hold(format, twist)) {
      throw UsageError(fmt::format("the .{} format cannot have the twist {}", format_name(format),
                                   twist_names()[to_index(twist)]));
    }
    twists.insert(twist);
  }
  return twists;
}

}  // namespace

Case Schedule::case_at(std::uint64_t index) const {
  const auto exhaustive = [&](std::uint64_t ordinal) {
    return with_internal_actions(exhaustive_case(*this, ordinal), audience.internal_actions);
  };
  if (index < opening) return exhaustive(index);
  const std::uint64_t round = (index - opening) / round_length;
  const std::uint64_t slot = (index - opening) % round_length;
  if (slot == 0) return exhaustive(opening + round);
  Random random = random_for(seed, index);
  if (slot == round_length - 1 && round < own_models.size()) {
    return {"folder", own_models[round].name,
            models_around(own_models[round].model, *this, random)};
  }
  if (index % large_period == first_large_case && twists.contains(Twist::large)) {
    return large_case(*this, random);
  }
  return family_case(*this, round * (round_length - 1) + slot - 1, random);
}

std::vector<generators::Family> Schedule::families() const {
  std::vector<generators::Family> chosen;
  for (const generators::Family& family : generators::families()) {
    if (tau_families || !family.internal_moves) chosen.push_back(family);
  }
  return chosen;
}

std::uint64_t Schedule::cases_for_own_models() const {
  return own_models.empty() ? 0 : opening + round_length * own_models.size();
}

std::vector<std::string> kind_names() {
  return {"lts",
          "kripke",
          "lts-with-atoms",
          "finite-automaton",
          "state-buchi",
          "transition-buchi",
          "generalized-buchi",
          "state-general",
          "transition-general",
          "mixed-general"};
}

std::vector<Kind> usual_kinds(Format format) {
  switch (format) {
    case Format::json:
      return {Kind::kripke, Kind::lts, Kind::lts_with_atoms};
    case Format::ba:
      return {Kind::state_buchi};
    case Format::mata:
    case Format::vtf:
    case Format::timbuk:
      return {Kind::finite_automaton};
    case Format::hoa:
      return {Kind::state_buchi, Kind::transition_buchi};
    default:
      return {Kind::lts};
  }
}

bool can_hold(Format format, Kind kind) {
  if (format == Format::json) return true;
  if (formats::is_picture(format)) return false;
  if (format == Format::fsm && kind == Kind::lts_with_atoms) return true;
  if ((format == Format::fsm || format == Format::hoa) && kind == Kind::kripke) return true;
  if (format == Format::hoa && generators::space_of(kind, 1).acceptance == Acceptance::general) {
    return true;
  }
  return std::ranges::count(usual_kinds(format), kind) > 0;
}

Schedule schedule_for(const Wishes& wishes, Format format, AnswerKind answers, const Judge& judge) {
  const RelationFacts facts = facts_of(judge.options.relation);
  Schedule schedule{
      .seed = wishes.seed,
      .kinds = wishes.kinds.empty() ? usual_kinds(format) : wishes.kinds,
      .max_states = wishes.max_states.value_or(judge.language ? 16 : Schedule().max_states),
      .audience = {format, answers, judge.options.internal_actions},
      .tau_families = facts.internal_moves,
      .for_language = judge.language,
      .is_backward = facts.along == reference::Along::backward,
      .twists = twists_for(wishes, format, facts)};
  if (facts.internal_moves) schedule.audience.internal_actions.emplace_back(internal_action);
  if (schedule.max_states == 0) throw UsageError("--max-states must be at least 1");
  for (const generators::Kind kind : schedule.kinds) {
    if (!can_hold(format, kind)) {
      throw UsageError(fmt::format("the .{} format cannot hold models of the kind {}",
                                   format_name(format), kind_names()[to_index(kind)]));
    }
  }
  return schedule;
}

std::uint64_t Shard::case_index(std::uint64_t turn) const {
  return turn * count + (std::uint64_t{number - 1} + random_for(0, turn).below(count)) % count;
}

}  // namespace simrel::oracle
