#include "crosscheck/shrink.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

#include "crosscheck/plain_spelling.hpp"
#include "editing/edits.hpp"
#include "simrel/generators.hpp"

namespace simrel::oracle {
namespace {

/// Trying every pair of states or of actions is quadratic, so it waits until there are few.
constexpr std::uint32_t most_to_pair_up = 12;
constexpr std::size_t most_coarse_cuts = 3;

/// Shrinks one model. Each step lowers the first of these that it changes, so the search ends:
/// states, transitions, marks, atoms and declarations, names, the sum of the actions, the initial
/// state.
class Shrinker {
 public:
  Shrinker(Model model, std::function<bool(const Model&)> still_fails)
      : model_(std::move(model)), still_fails_(std::move(still_fails)) {}

  /// One pass of each kind of step. The large cuts come first: with a tool that hangs, every
  /// step that succeeds costs a whole time limit.
  Model round() && {
    drop_states();
    drop_transitions();
    if (is_too_large_to_pick_at(model_)) return model_;
    merge_states_in_pairs();
    merge_actions();
    drop_atoms();
    drop_declarations();
    drop_members(&ModelParts::accepting, 0);
    drop_members(&ModelParts::initial, 1);
    drop_transition_marks();
    drop_marks(&ModelParts::state_marks);
    drop_marks(&ModelParts::transition_marks);
    number_plainly();
    return model_;
  }

 private:
  bool attempt(const Model& candidate) {
    if (candidate == model_ || !still_fails_(candidate)) return false;
    model_ = candidate;
    return true;
  }

  template <typename Change>
  bool attempt_edit(Change change) {
    return attempt(edited(model_, change));
  }

  /// Cuts out runs of halving length, from the back, so that a cut moves nothing still to try.
  template <typename Count, typename Cut>
  void cut_runs(Count count, Cut cut) {
    for (std::size_t length = std::bit_ceil(count()); length > 0; length /= 2) {
      std::size_t cuts = 0;
      for (std::size_t last = count(); last > 0; last -= std::min(last, length)) {
        if (++cuts > most_coarse_cuts && is_too_large_to_pick_at(model_)) break;
        cut(last - std::min(last, length), last);
      }
    }
  }

  void drop_states() {
    cut_runs([&] { return std::size_t{model_.state_count()}; },
             [&](std::size_t first, std::size_t last) {
               if (last - first == model_.state_count()) return;
               attempt(without_states(model_, static_cast<std::uint32_t>(first),
                                      static_cast<std::uint32_t>(last)));
             });
  }

  void drop_transitions() {
    cut_runs([&] { return model_.transitions().size(); },
             [&](std::size_t first, std::size_t last) {
               attempt(without_transitions(model_, first, last));
             });
  }

  /// Shortens paths and cycles, which no deletion can do.
  void merge_states_in_pairs() {
    for (std::size_t place = 0; place < model_.transitions().size(); ++place) {
      const auto [from, action, to] = model_.transitions()[place];
      if (from == to) continue;
      attempt(merge_states(without_transitions(model_, place, place + 1), from, to));
    }
    if (model_.state_count() > most_to_pair_up) return;
    for (std::uint32_t dropped = model_.state_count(); dropped-- > 1;) {
      for (std::uint32_t kept = 0; kept < dropped; ++kept) {
        if (attempt(merge_states(model_, State{kept}, State{dropped}))) break;
      }
    }
  }

  /// Replaces an action by an earlier one: everywhere, or else on a single transition.
  void merge_actions() {
    std::set<Action> used;
    for (const Transition& transition : model_.transitions()) used.insert(transition.action);
    for (const Action old : used) {
      for (std::uint32_t earlier = 0; earlier < std::min(to_index(old), most_to_pair_up);
           ++earlier) {
        attempt_edit([&](ModelParts& parts) {
          for (Transition& transition : parts.transitions) {
            if (transition.action == old) transition.action = Action{earlier};
          }
        });
      }
    }
    for (std::size_t place = 0; place < model_.transitions().size(); ++place) {
      attempt_edit([&](ModelParts& parts) { parts.transitions[place].action = Action{0}; });
    }
  }

  void drop_atoms() {
    attempt_edit([](ModelParts& parts) {
      parts.labels.clear();
      parts.state_labels.clear();
    });
    for (std::uint32_t state = 0; state < model_.state_count(); ++state) {
      for (std::size_t atom = model_.atoms(State{state}).size(); atom-- > 0;) {
        attempt_edit([&](ModelParts& parts) {
          std::vector<std::string> atoms = parts.labels[to_index(parts.state_labels[state])];
          atoms.erase(atoms.begin() + static_cast<std::ptrdiff_t>(atom));
          parts.state_labels[state] = Label{static_cast<std::uint32_t>(parts.labels.size())};
          parts.labels.push_back(std::move(atoms));
        });
      }
    }
  }

  void drop_declarations() {
    attempt_edit([](ModelParts& parts) { parts.headers.clear(); });
    attempt_edit([](ModelParts& parts) { parts.players.clear(); });
    attempt_edit([](ModelParts& parts) { parts.controllable.reset(); });
    const auto declared = model_.parts().state_propositions;
    for (const std::string& name : declared.value_or(std::vector<std::string>{})) {
      attempt_edit([&](ModelParts& parts) {
        std::erase(parts.state_propositions.value(), name);
        for (std::vector<std::string>& label : parts.labels) std::erase(label, name);
        if (parts.controllable) std::erase(*parts.controllable, name);
      });
    }
  }

  void drop_members(std::vector<State> ModelParts::* set, std::size_t least) {
    for (std::size_t place = (model_.parts().*set).size(); place-- > 0;) {
      if ((model_.parts().*set).size() <= least) return;
      attempt_edit([&](ModelParts& parts) {
        (parts.*set).erase((parts.*set).begin() + static_cast<std::ptrdiff_t>(place));
      });
    }
  }

  void drop_transition_marks() {
    for (std::size_t place = 0; place < model_.parts().accepting_transitions.size(); ++place) {
      attempt_edit([&](ModelParts& parts) { parts.accepting_transitions[place] = false; });
    }
  }

  void drop_marks(std::vector<Marks> ModelParts::* list) {
    for (std::uint32_t set = 0; set < model_.acceptance_sets(); ++set) {
      for (std::size_t place = 0; place < (model_.parts().*list).size(); ++place) {
        attempt_edit([&](ModelParts& parts) {
          (parts.*list)[place] = (parts.*list)[place] - Marks::of(set);
        });
      }
    }
  }

  void number_plainly() {
    attempt_edit([](ModelParts& parts) { parts.state_names.clear(); });
    if (model_.initial_states().size() != 1) return;
    std::vector<std::optional<State>> image(model_.state_count());
    for (std::uint32_t state = 0; state < image.size(); ++state) image[state] = State{state};
    std::swap(image[0], image[to_index(model_.initial_states().front())]);
    attempt(map_states(model_, image));
  }

  Model model_;
  std::function<bool(const Model&)> still_fails_;
};

/// The model with its one initial state dropped, and the target of a move from it initial instead.
std::vector<Model> after_first_moves(const Model& model) {
  std::vector<Model> rests;
  for (const auto [from, action, to] : model.transitions()) {
    if (!model.is_initial(from) || rests.size() == most_to_pair_up) continue;
    const Model moved = edited(model, [&](ModelParts& parts) { parts.initial = {to}; });
    if (from != to) rests.push_back(without_states(moved, to_index(from), to_index(from) + 1));
  }
  return rests;
}

/// Two models that are compared often begin alike, and neither can lose that beginning alone.
void drop_common_beginning(std::vector<Model>& models, const StillFails& still_fails) {
  if (models.size() != 2) return;
  const std::vector<Model> seconds = after_first_moves(models[1]);
  for (const Model& first : after_first_moves(models[0])) {
    for (const Model& second : seconds) {
      if (!still_fails({first, second})) continue;
      models = {first, second};
      return;
    }
  }
}

/// In both models at once, since only models with one condition can be compared.
void simplify_condition(std::vector<Model>& models, const StillFails& still_fails) {
  const AcceptanceCondition old = models.front().parts().condition;
  for (const AcceptanceCondition& simpler : generators::simpler_conditions(old)) {
    std::vector<Model> changed = models;
    for (Model& model : changed) {
      if (model.parts().condition != old) continue;
      model = edited(model, [&](ModelParts& parts) { parts.condition = simpler; });
    }
    if (!still_fails(changed)) continue;
    models = changed;
    return;
  }
}

}  // namespace

bool is_too_large_to_pick_at(const Model& model) { return model.state_count() > 10'000; }

std::vector<Model> shrink(std::vector<Model> models, const StillFails& still_fails) {
  for (std::vector<Model> before; before != models;) {
    before = models;
    for (std::size_t place = 0; place < models.size(); ++place) {
      const auto fails_in_place = [&](const Model& candidate) {
        std::vector<Model> changed = models;
        changed[place] = candidate;
        return still_fails(changed);
      };
      models[place] = Shrinker(models[place], fails_in_place).round();
    }
    simplify_condition(models, still_fails);
    if (before == models) spell_plainly(models, still_fails);
    // A round on such a model takes minutes, and the next would gain a few states.
    if (std::ranges::any_of(models, is_too_large_to_pick_at)) break;
    if (before == models) drop_common_beginning(models, still_fails);
  }
  return models;
}

}  // namespace simrel::oracle
