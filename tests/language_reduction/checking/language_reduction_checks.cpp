#include "language_reduction_checks.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <stdexcept>
#include <string>

#include "languages/reduction/edits.hpp"
#include "languages/reduction/plain_form.hpp"
#include "languages/reduction/steps.hpp"
#include "simrel/reference/meaning.hpp"
#include "simrel/transform.hpp"

namespace simrel::testing {
namespace {

namespace meaning = reference::meaning;

constexpr std::uint32_t most_visits = 5'000;

void check(bool holds, const char* otherwise) {
  if (!holds) throw std::logic_error(otherwise);
}

void check_language(const Model& before, const Model& after, const meaning::Names& silent,
                    std::string_view culprit) {
  const meaning::Reading reading{.silent = silent, .most_visits = most_visits};
  if (const auto word = meaning::word_between(before, after, reading)) {
    throw std::logic_error(std::string(culprit) +
                           (meaning::accepts(before, *word, silent) ? " loses " : " adds ") +
                           meaning::to_text(*word));
  }
}

void check_image(const Model& model, const Reduction& result) {
  check(result.image.size() == model.state_count(), "the image is not of the input");
  std::uint32_t seen = 0;
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    const std::optional<State> image = result.image[state];
    if (!image) continue;
    check(to_index(*image) <= seen, "the states are not in the order of their least members");
    check(std::ranges::equal(model.atoms(State{state}), result.model.atoms(*image)),
          "a state was merged into one with other atoms");
    if (to_index(*image) == seen) ++seen;
  }
  check(seen == result.model.state_count(), "a state of the result stands for none");
}

std::set<std::pair<Transition, Marks>> distinct_transitions(const Model& model) {
  std::set<std::pair<Transition, Marks>> all;
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    all.emplace(model.transitions()[place], model.transition_marks(place));
  }
  return all;
}

bool differs(const Model& before, const Model& after) {
  return before.state_count() != after.state_count() ||
         before.parts().accepting != after.parts().accepting ||
         before.parts().state_marks != after.parts().state_marks ||
         distinct_transitions(before) != distinct_transitions(after);
}

}  // namespace

Reduction check_language_reduction(const Model& model, const LanguageReductionOptions& options) {
  Reduction result = reduce_language(model, options);
  const Model& small = result.model;
  check(small.state_count() <= model.state_count(), "there are more states");
  check(small.initial_states().size() <= std::max<std::size_t>(model.initial_states().size(), 1),
        "there are more initial states");
  check(model.initial_states().empty() || !small.initial_states().empty(), "no state is initial");
  check(small.parts().acceptance == model.parts().acceptance &&
            small.condition() == model.condition(),
        "the acceptance has changed");
  check(model.has_transition_marks() || !small.has_transition_marks(),
        "marks have left the states");
  check(distinct_transitions(small).size() == small.transitions().size(), "a transition repeats");
  check(options.weak || model.find_action("()") ||
            small.transitions().size() <= model.transitions().size(),
        "there are more transitions");
  check_image(model, result);
  if (options.lookahead > 1) {
    LanguageReductionOptions without = options;
    without.lookahead = 1;
    check(small.state_count() <= reduce_language(model, without).model.state_count(),
          "lookahead gives more states");
  }
  check_language(hide(model, options.internal_actions), small,
                 options.weak ? meaning::Names{"tau"} : meaning::Names{}, "the reduction");
  return result;
}

std::vector<std::string_view> check_each_step(const Model& model, std::uint32_t lookahead) {
  const Model plain = language_reduction::plain_form(model);
  const Model automaton = language_reduction::trimmed(plain).model;
  if (automaton != plain) check_language(plain, automaton, {}, "trimming");
  Meter meter;
  language_reduction::Simulations current(automaton, meter, Meter::unlimited);
  std::vector<std::string_view> names;
  std::vector<Model> checked;
  for (const language_reduction::Step& step : language_reduction::all_steps()) {
    const bool looks_ahead = step.tier == language_reduction::Tier::lookahead;
    if (!step.fits(automaton) || (looks_ahead && lookahead == 1)) continue;
    const Model after = step.take(current, looks_ahead ? lookahead : 1).model;
    if (differs(automaton, after)) names.push_back(step.name);
    if (after == automaton || std::ranges::count(checked, after) > 0) continue;
    check_language(automaton, after, {}, step.name);
    checked.push_back(after);
  }
  return names;
}

}  // namespace simrel::testing
