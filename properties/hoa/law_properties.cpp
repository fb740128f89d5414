// compare, convert and reduce on HOA texts, held to what the specification says that these mean.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "cases.hpp"
#include "drawing.hpp"
#include "floors.hpp"
#include "judge/judge.hpp"
#include "simrel/language.hpp"
#include "simrel/reduce.hpp"
#include "simrel/reference/meaning.hpp"
#include "spelling.hpp"
#include "support/by_definition.hpp"

namespace simrel::properties::hoa {
namespace {

namespace meaning = reference::meaning;
using testing::unless_refused;

// The few cases that are too large for the witness are given up, and count against the floors.
std::string word_by(decltype(meaning::word_outside) search, const Model& first,
                    const Model& second) {
  try {
    const std::optional<meaning::Word> word = search(first, second, {.most_visits = 3'000});
    return word ? to_text(*word) : "no word";
  } catch (const LimitError& error) {
    RC_DISCARD(error.what());
  }
}

struct File {
  Automaton automaton;
  Text text;
  bool is_json = false;
  // By the specification, and by simrel's reader.
  Model meant;
  Model read;

  [[nodiscard]] bool has_a_word() const {
    return meaning::word_outside(meant, Model()).has_value();
  }
  [[nodiscard]] std::set<Proposition> declared() const {
    return {automaton.declared.begin(), automaton.declared.end()};
  }
};

File hoa_file(const Automaton& automaton) {
  const Text text = in_hoa(automaton);
  RC_LOG() << text.bytes;
  return {automaton, text, false, semantics_of(automaton), parse_model(text.bytes)};
}

// It has no list of propositions: those of the other file are false where they are not its atoms.
File json_file(Automaton structure, const Automaton& other) {
  const Text text{in_json(structure)};
  RC_LOG() << text.bytes << '\n';
  const std::vector<Proposition> own = std::exchange(structure.declared, other.declared);
  for (Proposition each = 0; each < proposition_names.size(); ++each) {
    const bool is_own = std::ranges::count(own, each) > 0;
    const bool is_atom = is_own && std::ranges::any_of(structure.states, [&](const Vertex& state) {
                           return (state.label.value() & where_true(each)).any();
                         });
    const bool is_of_other = std::ranges::count(other.declared, each) > 0;
    if (is_atom && !is_of_other) structure.declared.push_back(each);
    if (is_atom) continue;
    for (Vertex& state : structure.states) {
      state.label = freed(state.label.value(), each);
      if (is_of_other) *state.label &= ~where_true(each);
    }
  }
  return {structure, text, true, semantics_of(structure), parse_model(text.bytes)};
}

struct Pair {
  explicit Pair(Conditions conditions) {
    const Automaton one = some_automaton(conditions);
    const Automaton other = partner_of(one, conditions);
    const bool is_json = one.is_kripke_structure() && !one.starts.empty() && one_in(4);
    first = is_json ? json_file(one, other) : hoa_file(one);
    second = hoa_file(other);
    if (!one_in(2)) return;
    RC_LOG() << "the other way round\n";
    std::swap(first, second);
  }

  [[nodiscard]] std::string word_outside() const {
    return word_by(meaning::word_outside, first.meant, second.meant);
  }

  // Of the cases that tell something, how many have each spelling.
  void count(bool is_telling, const std::string& verdict, Tally& tally) const {
    const auto count_if = [&](bool is_so, const std::string& sort) {
      tally.count_if(is_telling && is_so, verdict + sort);
    };
    const bool are_kripke = first.automaton.is_kripke_structure() && !first.is_json &&
                            second.automaton.is_kripke_structure() && !second.is_json;
    const bool are_alike = first.declared() == second.declared();
    count_if(are_kripke && !are_alike, ", of Kripke structures over other propositions");
    count_if(are_kripke && are_alike && first.automaton.declared != second.automaton.declared,
             ", of Kripke structures over permuted propositions");
    count_if(first.automaton.is_kripke_structure() && !second.automaton.has_state_labels(),
             ", of a Kripke structure in guards");
    count_if(first.automaton.is_kripke_structure() && second.automaton.acceptance.sets > 0,
             ", of a Kripke structure in an automaton");
    count_if(first.is_json, ", of JSON in HOA");
    count_if(second.is_json, ", of HOA in JSON");
    count_if(second.automaton.has_state_labels() && second.automaton.acceptance.sets == 0 &&
                 !second.automaton.is_kripke_structure(),
             ", with open labels on states");
    count_if(first.automaton.has_state_labels() && first.automaton.has_dead_end(),
             ", with a dead end");
    count_if(first.text.has_implicit_labels != second.text.has_implicit_labels,
             ", with implicit labels in one");
    count_if(first.text.has_aliases, ", with aliases");
  }

  File first;
  File second;
};

Floors floors_for(std::initializer_list<std::string> verdicts) {
  Floors floors;
  for (const std::string& verdict : verdicts) {
    for (const char* const sort :
         {", of Kripke structures over other propositions",
          ", of Kripke structures over permuted propositions", ", of a Kripke structure in guards",
          ", of a Kripke structure in an automaton", ", of JSON in HOA", ", of HOA in JSON",
          ", with open labels on states", ", with a dead end", ", with implicit labels in one",
          ", with aliases"}) {
      floors[verdict + sort] = 0.002;
    }
  }
  return floors;
}

class TheLaw : public ::testing::TestWithParam<Relation> {};

TEST_P(TheLaw, WhereCompareSaysTrueOfTwoTextsTheLanguageIsIncluded) {
  const bool is_game = GetParam() == Relation::delayed || GetParam() == Relation::fair;
  Floors floors = floors_for({"true"});
  // Two such states never have the same letters.
  if (GetParam() == Relation::ready)
    floors.erase("true, of Kripke structures over other propositions");
  check(2000, floors, [&](Tally& tally) {
    const Pair pair(is_game ? Conditions::buchi : Conditions::any);
    const std::optional<bool> holds = unless_refused(
        [&] { return compare(pair.first.read, pair.second.read, {GetParam()}).holds; });
    if (holds != true) return;
    RC_ASSERT(pair.word_outside() == "no word");
    pair.count(pair.first.has_a_word(), "true", tally);
  });
}

INSTANTIATE_TEST_SUITE_P(Hoa, TheLaw,
                         ::testing::Values(Relation::strong, Relation::ready, Relation::delayed,
                                           Relation::fair),
                         [](const auto& given) { return word_for(given.param); });

// A compare that never said true would keep the law.
TEST(Hoa, CompareAndTheJudgeSayWhatTheDefinitionsSayOfTwoTexts) {
  check(2000, floors_for({"true", "false"}), [](Tally& tally) {
    const Relation relation = *rc::gen::element(
        Relation::strong, Relation::strong, Relation::ready, Relation::backward, Relation::weak,
        Relation::branching, Relation::bisimulation, Relation::delayed, Relation::fair);
    RC_LOG() << relation_name(relation) << '\n';
    const Pair pair(Conditions::any);
    const std::vector models{pair.first.read, pair.second.read};
    const std::optional<bool> expected =
        unless_refused([&] { return testing::is_simulated(models[0], models[1], relation); });
    RC_ASSERT(unless_refused([&] { return compare(models[0], models[1], {relation}).holds; }) ==
              expected);
    if (!expected) return;
    const oracle::Finding finding =
        judge_answer({.options = {relation}}, models, oracle::Verdict{!*expected});
    RC_LOG() << finding.reason;
    RC_ASSERT(finding.fault == oracle::Fault::wrong_verdict);
    pair.count(pair.first.has_a_word(), *expected ? "true" : "false", tally);
  });
}

meaning::Word valuations_of(const Word& word) {
  const auto letters = [](const std::vector<Word::Letter>& given) {
    std::vector<meaning::Letter> all;
    all.reserve(given.size());
    for (const Word::Letter& letter : given) {
      all.push_back({.valuation = {letter.valuation.begin(), letter.valuation.end()}});
    }
    return all;
  };
  return {.prefix = letters(word.prefix), .cycle = letters(word.cycle)};
}

TEST(Hoa, InclusionOfTwoTextsHasTheRightVerdictAndALassoThatTellsThemApart) {
  check(2500, floors_for({"true", "false"}), [](Tally& tally) {
    const Pair pair(Conditions::generalized_buchi);
    const LanguageComparison result = compare_languages(pair.first.read, pair.second.read);
    RC_ASSERT(result.holds == (pair.word_outside() == "no word"));
    if (!result.holds) {
      const meaning::Word word = valuations_of(result.counterexample.value().word);
      RC_LOG() << to_text(word);
      RC_ASSERT(!word.cycle.empty());
      RC_ASSERT(meaning::accepts(pair.first.meant, word));
      RC_ASSERT(!meaning::accepts(pair.second.meant, word));
    }
    pair.count(pair.first.has_a_word(), result.holds ? "true" : "false", tally);
  });
}

TEST(Hoa, TheJudgeOfLanguagesFaultsTheWrongVerdictOnTwoTextsAndNoOther) {
  check(2000, floors_for({"true", "false"}), [](Tally& tally) {
    const Pair pair(Conditions::any);
    const bool holds = pair.word_outside() == "no word";
    const std::vector models{pair.first.read, pair.second.read};
    RC_ASSERT(judge_answer({.language = true}, models, oracle::Verdict{holds}).reason == "");
    const oracle::Finding finding =
        judge_answer({.language = true}, models, oracle::Verdict{!holds});
    RC_LOG() << finding.reason;
    RC_ASSERT(finding.fault == oracle::Fault::wrong_verdict && !finding.confirmed_by.empty());
    pair.count(pair.first.has_a_word(), holds ? "true" : "false", tally);
  });
}

void assert_files_keep_the_language(const Model& model, const File& origin) {
  for (const Format format : {Format::hoa, Format::json}) {
    const std::string text = to_text(model, format);
    RC_LOG() << text;
    RC_ASSERT(word_by(meaning::word_between, origin.meant, parse_model(text)) == "no word");
  }
}

// `change` is given what simrel reads from each text.
void check_that_the_language_stays(const std::function<Model(const Model&)>& change,
                                   Floors floors = {}) {
  floors.insert({{"a Kripke structure with a proposition that is never true", 0.03},
                 {"open labels on states", 0.05},
                 {"implicit labels", 0.03}});
  check(500, floors, [&](Tally& tally) {
    const File file = hoa_file(some_automaton(Conditions::any));
    const Model result = change(file.read);
    assert_files_keep_the_language(result, file);
    if (!file.has_a_word()) return;
    const Automaton& automaton = file.automaton;
    const auto is_never_true = [&](Proposition each) {
      return std::ranges::none_of(automaton.states, [&](const Vertex& state) {
        return (state.label.value() & where_true(each)).any();
      });
    };
    tally.count_if(
        automaton.is_kripke_structure() && std::ranges::any_of(automaton.declared, is_never_true),
        "a Kripke structure with a proposition that is never true");
    tally.count_if(automaton.has_state_labels() && !automaton.is_kripke_structure(),
                   "open labels on states");
    tally.count_if(file.text.has_implicit_labels, "implicit labels");
    tally.count_if(result.state_count() < file.read.state_count(), "fewer states");
  });
}

TEST(Hoa, ConvertKeepsTheLanguageOfAText) {
  check_that_the_language_stays([](const Model& model) { return model; });
}

TEST(Hoa, ReduceKeepsTheLanguageOfAText) {
  for (const Relation relation :
       {Relation::strong, Relation::ready, Relation::backward, Relation::bisimulation}) {
    check_that_the_language_stays(
        [&](const Model& model) {
          return (one_in(2) ? quotient(model, {relation}) : reduce(model, {relation})).model;
        },
        {{"fewer states", 0.03}});
  }
}

TEST(Hoa, ReduceByLanguageKeepsTheLanguageOfAText) {
  check_that_the_language_stays(
      [](const Model& model) { return reduce_language(model, {1 + draw_below(3)}).model; },
      {{"fewer states", 0.1}});
}

}  // namespace
}  // namespace simrel::properties::hoa
