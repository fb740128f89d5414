#include "crosscheck/plain_spelling.hpp"

#include <algorithm>
#include <tuple>

#include "editing/edits.hpp"
#include "editing/renaming.hpp"
#include "model/guards/splitting.hpp"

namespace simrel::oracle {
namespace {

bool adopt(std::vector<Model>& models, std::vector<Model> changed, const StillFails& still_fails) {
  if (changed == models || !still_fails(changed)) return false;
  models = std::move(changed);
  return true;
}

/// Each name may only move towards the front of this list, so the search ends.
std::vector<std::string> plain_names(Role role) {
  if (role == Role::atom) return {"p0", "p1", "p2", "p3", "p4", "p5"};
  return {"a", "b", "c", "d", "e", "f", "g", "h"};
}

void rename_plainly(std::vector<Model>& models, Role role, const StillFails& still_fails) {
  for (const std::string& old : names_in(models, role)) {
    const std::vector<std::string> used = names_in(models, role);
    for (const std::string& name : plain_names(role)) {
      if (name == old || adopt(models, renamed(models, role, {{old, name}}), still_fails)) break;
      if (std::ranges::count(used, name) == 0) break;  // Any later one would do the same.
    }
  }
}

bool is_plain_state_name(std::string_view name) {
  return name.size() >= 2 && name.size() <= 4 && name.front() == 'q' &&
         name.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

/// For a failure that needs some of the names.
void rename_states(std::vector<Model>& models, std::size_t place, const StillFails& still_fails) {
  for (std::size_t state = 0; state < models[place].parts().state_names.size(); ++state) {
    if (is_plain_state_name(models[place].parts().state_names[state])) continue;
    std::uint32_t number = 0;
    while (models[place].find_state("q" + std::to_string(number))) ++number;
    std::vector<Model> changed = models;
    changed[place] = edited(models[place], [&](ModelParts& parts) {
      parts.state_names[state] = "q" + std::to_string(number);
    });
    if (is_plain_state_name(changed[place].parts().state_names[state])) {
      adopt(models, std::move(changed), still_fails);
    }
  }
}

std::string minterm(std::size_t number, const std::vector<std::string>& propositions) {
  std::string guard;
  for (std::size_t bit = 0; bit < propositions.size(); ++bit) {
    guard += (bit == 0 ? "" : " & ") + std::string((number >> bit & 1U) == 0 ? "" : "!");
    guard += propositions[bit];
  }
  return guard.empty() ? "true" : guard;
}

/// Numbers the letters that occur, in binary, and leaves at least `spare` valuations over.
void use_fewest_propositions(std::vector<Model>& models, std::size_t spare,
                             const StillFails& still_fails) {
  const auto count_of = [](const Model& model) {
    return model.parts().propositions.value_or(std::vector<std::string>{}).size();
  };
  if (std::ranges::any_of(models, [](const Model& model) { return !model.parts().propositions; })) {
    return;
  }
  std::vector<Model> changed = models;
  if (models.size() == 2) {
    std::tie(changed[0], changed[1]) = guards::with_common_alphabet(models[0], models[1]);
  }
  std::map<std::string, std::size_t> numbers;
  for (const Model& model : changed) {
    for (const Transition& move : model.transitions()) {
      numbers.try_emplace(model.name(move.action), numbers.size());
    }
  }
  std::vector<std::string> propositions;
  while ((std::size_t{1} << propositions.size()) < numbers.size() + spare) {
    propositions.push_back("a" + std::to_string(propositions.size()));
  }
  const auto is_as_plain = [&](const Model& model) {
    return count_of(model) < propositions.size() || model.parts().propositions == propositions;
  };
  if (std::ranges::all_of(models, is_as_plain)) return;
  for (Model& model : changed) {
    Renaming renaming;
    for (const std::string& guard : model.parts().actions) {
      renaming[guard] = minterm(numbers.contains(guard) ? numbers[guard] : 0, propositions);
    }
    model = edited(renamed(model, Role::action, renaming), [&](ModelParts& parts) {
      parts.propositions = propositions;
      parts.controllable.reset();
    });
  }
  adopt(models, std::move(changed), still_fails);
}

}  // namespace

void spell_plainly(std::vector<Model>& models, const StillFails& still_fails) {
  for (const Role role : {Role::action, Role::atom}) rename_plainly(models, role, still_fails);
  for (const std::size_t spare : {0U, 1U}) use_fewest_propositions(models, spare, still_fails);
  for (std::size_t place = 0; place < models.size(); ++place) {
    if (is_too_large_to_pick_at(models[place])) continue;
    rename_states(models, place, still_fails);
  }
}

}  // namespace simrel::oracle
