#include "cli/language_report.hpp"

#include <fmt/core.h>

#include <cstdio>

#include "base/text/quoting.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/progress.hpp"
#include "cli/support/report.hpp"
#include "formats/hoa/condition_names.hpp"
#include "languages/words/degeneralize.hpp"
#include "model/declarations.hpp"
#include "model/guards/condition.hpp"
#include "simrel/transform.hpp"

namespace simrel::cli {
namespace {

// The library refuses it too, but knows neither the file nor HOA's names.
void check_condition(const NamedModel& side) {
  const AcceptanceCondition condition = side.model.condition();
  if (words::is_generalized_buchi(condition)) return;
  const auto name = formats::hoa::condition_name(condition, side.model.acceptance_sets());
  throw UsageError(fmt::format(
      "{} has the acceptance condition {}{}, and --language takes only Büchi and generalized Büchi "
      "conditions",
      side.name, text::excerpt(guards::condition_text(condition)), name ? " (" + *name + ")" : ""));
}

std::string describe_search(const Progress& progress) {
  return fmt::format("{} words tried, {} waiting", progress.blocks, progress.pending_blocks);
}

// Where atoms became guards, those of a state are the valuation of the letter that leaves it.
Word with_valuations_as_atoms(Word word) {
  std::vector<std::string>* atoms = &word.atoms;
  for (std::vector<Word::Letter>* const part : {&word.prefix, &word.cycle}) {
    for (Word::Letter& letter : *part) {
      if (!letter.valuation.empty()) *atoms = letter.valuation;
      atoms = &letter.atoms;
    }
  }
  if (atoms->empty() && !word.cycle.empty()) *atoms = word.cycle.front().valuation;
  return word;
}

std::string json_of(const LanguageComparison& result, bool has_atoms, bool has_kripke_structure) {
  JsonObject object;
  object.add("holds", result.holds);
  if (result.counterexample) {
    object.add("not_included", result.counterexample->is_of_second ? "second" : "first");
    const Word& word = result.counterexample->word;
    add_word(has_kripke_structure ? with_valuations_as_atoms(word) : word, has_atoms, object);
  }
  return object.text() + "\n";
}

std::string text_of(const LanguageComparison& result, const std::string& first,
                    const std::string& second, bool has_atoms) {
  if (!result.counterexample) return "true\n";
  const auto& [word, is_of_second] = *result.counterexample;
  const std::string& owner = is_of_second ? second : first;
  const std::string& other = is_of_second ? first : second;
  const std::string text = to_text(word);
  if (text.empty() && !has_atoms) {
    return fmt::format("false\nThe empty word is a word of {}, and not of {}.\n", owner, other);
  }
  return fmt::format("false\nThis is a word of {}, and not of {}:\n{}\n", owner, other,
                     text.empty() ? "{}" : text);
}

}  // namespace

LanguageComparison deliver_languages(const NamedModel& first, const NamedModel& second,
                                     LanguageOptions options, const ComparisonReport& report) {
  check_condition(first);
  check_condition(second);
  options.monitor = terminal_monitor(describe_search);
  LanguageComparison result = compare_languages(first.model, second.model, options);
  check_limits();
  const bool has_atoms = !atoms_of(first.model).empty() || !atoms_of(second.model).empty();
  const bool has_kripke_structure =
      is_kripke_structure(first.model.parts()) || is_kripke_structure(second.model.parts());
  print(report.json ? json_of(result, has_atoms, has_kripke_structure)
                    : text_of(result, first.name, second.name, has_atoms));
  std::fflush(stdout);
  return result;
}

}  // namespace simrel::cli
