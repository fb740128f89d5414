// Each twist finds a kind of mistake that plain models miss, and the shrinker keeps only what the
// mistake needs. The tools run in this process.
#include <gmock/gmock.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "crosscheck/campaign.hpp"
#include "crosscheck/padding.hpp"
#include "crosscheck/shrink.hpp"
#include "crosscheck/summary.hpp"
#include "editing/edits.hpp"
#include "editing/renaming.hpp"
#include "reports/reports.hpp"
#include "simrel/reduce.hpp"

namespace simrel::oracle {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::UnorderedElementsAre;
using Misreading = std::function<Model(const Model&)>;

/// Gives the right answer for what it takes the model to be.
class MisreadingTool final : public Tool {
 public:
  MisreadingTool(Format reads, AnswerKind writes, Misreading misread)
      : Tool(reads, writes), misread_(std::move(misread)) {}

  [[nodiscard]] Reply run(const std::vector<ModelFile>& files,
                          const std::stop_token& /*stop*/) const override {
    try {
      const Model model = misread_(files.front().model);
      return {.answer = answers == AnswerKind::pairs
                            ? to_text(simulation_preorder(model), model, PreorderFormat::pairs)
                            : to_text(reduce(model).model, format, /*allow_loss=*/true)};
    } catch (const Fault fault) {
      return {.ending = {fault, "As planned."}};
    }
  }

 private:
  Misreading misread_;
};

Report campaign_on(const Tool& tool, const Wishes& wishes = {}, Shard shard = {}) {
  const Judge judge{.allow_larger = true};
  return run_campaign({.tool = tool,
                       .judge = judge,
                       .schedule = schedule_for(wishes, tool.format, tool.answers, judge),
                       .shard = shard});
}

/// The shrunk model of a default campaign, which passes without the twists named.
Model caught_only_with(const std::string& twists, Format format, const Misreading& misread) {
  const MisreadingTool tool(format, AnswerKind::reduced, misread);
  const Report plain = campaign_on(tool, {.without = twists_named(twists + ",large")});
  EXPECT_EQ(headline(plain), "passed: 1000 cases (1000 right)\n");
  const Report report = campaign_on(tool);
  EXPECT_EQ(result_of(report), Result::failed);
  EXPECT_EQ(report.counterexamples.at(0).shrinking, Shrinking::minimal);
  return report.counterexamples.at(0).trial.files.front().model;
}

Misreading renaming_by(std::function<std::string(std::string)> change) {
  return [change = std::move(change)](const Model& model) {
    Renaming renaming;
    for (const std::string& name : model.parts().actions) renaming[name] = change(name);
    return renamed(model, Role::action, renaming);
  };
}

Misreading crashing_if(std::function<bool(const Model&)> condition) {
  return [condition = std::move(condition)](const Model& model) {
    if (condition(model)) throw Fault::crash;
    return model;
  };
}

TEST(Twists, ALabelWithACommaIsKeptAndTheOtherNamesBecomePlain) {
  const Model least = caught_only_with(
      "names", Format::aut, crashing_if([](const Model& model) {
        const auto names = names_in({&model, 1}, Role::action);
        return names.size() > 1 && std::ranges::any_of(names, [](const std::string& name) {
                 return name.find(',') != std::string::npos;
               });
      }));
  EXPECT_THAT(names_in({&least, 1}, Role::action), UnorderedElementsAre("a", HasSubstr(",")));
}

TEST(Twists, NoLabelOfAnAutFileIsOneThatMcrl2Refuses) {
  const Schedule schedule = schedule_for({}, Format::aut, AnswerKind::verdict, {});
  std::set<std::string> names;
  for (std::uint64_t index = 0; index < 900; ++index) {
    for (std::string& name : names_in(schedule.case_at(index).models, Role::action)) {
      names.insert(std::move(name));
    }
  }
  EXPECT_THAT(names, ::testing::IsSupersetOf({"a|b", "f(1, true)", "&"}));
  EXPECT_FALSE(names.contains("|"));
}

TEST(Twists, OnlyTheStateThatNeedsItKeepsItsOddName) {
  const Model least = caught_only_with(
      "names", Format::ba, crashing_if([](const Model& model) {
        return model.state_count() > 2 &&
               std::ranges::any_of(model.parts().state_names, [](const std::string& name) {
                 return name.find(' ') != std::string::npos && name != "[no accepting state]";
               });
      }));
  EXPECT_THAT(least.parts().state_names, UnorderedElementsAre(HasSubstr(" "), "q0", "q1"));
}

TEST(Twists, AFailureThatNeedsNoOddNameKeepsNone) {
  const Model odd = parse_model(R"({"states": ["x y", "é"], "labels": [["p q"], ["p q"]],
                                    "transitions": [["x y", "1, 2", "é"]]})");
  const auto still_fails = [](const std::vector<Model>& models) {
    return !names_in(models, Role::action).empty() && !names_in(models, Role::atom).empty();
  };
  const std::vector<Model> least = shrink({odd, odd}, still_fails);
  EXPECT_THAT(names_in(least, Role::action), ElementsAre("a"));
  EXPECT_THAT(names_in(least, Role::atom), ElementsAre("p0"));
  EXPECT_TRUE(least[0].parts().state_names.empty());
}

TEST(Twists, SymbolsThatAreCutTo16BitsAreCaught) {
  const Model least = caught_only_with(
      "numbers,names", Format::mata, renaming_by([](const std::string& name) {
        return name.find_first_not_of("0123456789") == std::string::npos && name != "00"
                   ? std::to_string(std::stoull(name) % 65536)
                   : name;
      }));
  ASSERT_EQ(least.transitions().size(), 1U);
  EXPECT_GE(std::stoull(least.name(least.transitions()[0].action)), 65536U);
}

TEST(Twists, ALoopOfTauThatStrongSimulationMustKeepIsCaught) {
  const Model least = caught_only_with("internal", Format::aut, [](const Model& model) {
    return edited(model, [&](ModelParts& parts) {
      std::erase_if(parts.transitions, [&](Transition move) {
        return move.from == move.to && model.name(move.action) == "tau";
      });
    });
  });
  EXPECT_EQ(to_text(least, Format::aut), "des (0,1,1)\n(0,\"tau\",0)\n");
}

TEST(Twists, SeveralInitialStatesAndNoneOccur) {
  for (const std::size_t count : {0U, 2U}) {
    const Model least = caught_only_with(
        "starts", Format::mata,
        crashing_if([&](const Model& model) { return model.initial_states().size() == count; }));
    EXPECT_TRUE(least.transitions().empty());
  }
}

TEST(Twists, AConditionWithFinOccursInHoa) {
  const Model least =
      caught_only_with("conditions", Format::hoa, crashing_if([](const Model& model) {
                         return to_text(model, Format::hoa).find("Fin(") != std::string::npos;
                       }));
  EXPECT_EQ(least.condition().kind, AcceptanceCondition::Kind::fin);
  EXPECT_THAT(least.parts().propositions.value(), ElementsAre());
}

// A file has one edge for each target and set of marks, with all its letters as the guard.
bool has_unequal_guards_that_overlap(const Model& model) {
  std::map<State, std::map<std::pair<State, Marks>, std::set<Action>>> guards;
  for (std::size_t place = 0; place < model.transitions().size(); ++place) {
    const auto [from, letter, to] = model.transitions()[place];
    guards[from][{to, model.transition_marks(place)}].insert(letter);
  }
  for (const auto& [state, edges] : guards) {
    std::map<Action, std::set<Action>> first_guard;
    for (const auto& [edge, guard] : edges) {
      for (const Action letter : guard) {
        if (first_guard.try_emplace(letter, guard).first->second != guard) return true;
      }
    }
  }
  return false;
}

TEST(Twists, GuardsOfOneStateOverlapWithoutBeingEqual) {
  generators::Random random(1);
  const Model fork = parse_model(R"({"states": 3, "initial": [0], "accepting": [1],
                                     "transitions": [[0, "a", 1], [0, "b", 2]]})");
  EXPECT_FALSE(has_unequal_guards_that_overlap(fork));
  int overlapping = 0;
  for (int attempt = 0; attempt < 100; ++attempt) {
    const Model changed = twisted({fork}, Twist::guards, {}, random)[0];
    const std::string text = to_text(changed, Format::hoa, /*allow_loss=*/true);
    overlapping += has_unequal_guards_that_overlap(parse_model(text));
  }
  EXPECT_GT(overlapping, 30);
}

TEST(Twists, OnlyWithGuardsHasAFileBothATrueGuardAndAnother) {
  int files = 0;
  for (const bool has_guards : {false, true}) {
    const Schedule schedule =
        schedule_for({.without = twists_named(has_guards ? "large" : "guards,large")}, Format::hoa,
                     AnswerKind::reduced, {});
    for (std::uint64_t index = 0; index < 300; ++index) {
      const std::string text =
          write_and_read(schedule.case_at(index).models[0], {Format::hoa}).text;
      files += text.find("[t]") != std::string::npos && text.find("[0") != std::string::npos;
    }
    EXPECT_EQ(files > 0, has_guards);
  }
}

TEST(Twists, UselessStatesAreUnreachableOrDeadEnds) {
  const Model ring = parse_model(R"({"states": 2, "initial": [0], "accepting": [1],
                                     "transitions": [[0, "a", 1], [1, "b", 0]]})");
  generators::Random random(1);
  for (int attempt = 0; attempt < 20; ++attempt) {
    const Model changed = twisted({ring}, Twist::useless, {}, random)[0];
    EXPECT_GT(changed.state_count(), ring.state_count());
    if (changed.state_count() > ring.state_count() + 1) continue;  // One may lead to another.
    EXPECT_TRUE(compare_languages(ring, changed, {.equivalence = true}).holds);
  }
}

TEST(Twists, EveryTwistOccursAndEveryFormatHoldsWhatItGets) {
  for (const Format format : {Format::aut, Format::json, Format::fsm, Format::ba, Format::mata,
                              Format::vtf, Format::hoa, Format::timbuk}) {
    const Schedule schedule = schedule_for({}, format, AnswerKind::verdict, {});
    Twists seen{Twist::large};
    int plain = 0;
    for (std::uint64_t index = 0; index < 400; ++index) {
      const Case found = schedule.case_at(index);
      seen.insert(found.twists.begin(), found.twists.end());
      plain += found.twists.empty() ? 1 : 0;
      const Model read = write_and_read(found.models[0], {format}).model;
      if (format == Format::hoa) continue;  // Its actions become propositions.
      EXPECT_THAT(names_in({&read, 1}, Role::action), ::testing::UnorderedElementsAreArray(names_in(
                                                          {found.models.data(), 1}, Role::action)));
    }
    const bool is_of_automata = usual_kinds(format).front() > generators::Kind::lts_with_atoms;
    Twists expected = usual_twists(format);
    if (is_of_automata) expected.erase(Twist::internal);
    EXPECT_EQ(seen, expected) << format_name(format);
    EXPECT_GT(plain, 200);
  }
}

/// Of 1000 shards of a default campaign, the one that has its large case.
Shard shard_of_large_case() {
  Shard shard{1, 1000};
  while (shard.case_index(0) != 999) ++shard.number;
  return shard;
}

Model with_16_bit_states(const Model& model) {
  return edited(model, [](ModelParts& parts) {
    for (Transition& move : parts.transitions) move.to = State{to_index(move.to) % 65536};
  });
}

TEST(LargeCase, AnIndexOf16BitsIsCaughtAndConfirmed) {
  for (const auto& [answers, fault] :
       {std::pair{AnswerKind::reduced, "not-equivalent"}, {AnswerKind::pairs, "-pair"}}) {
    const MisreadingTool tool(Format::aut, answers, with_16_bit_states);
    const Judge judge;
    const Report report = run_campaign({.tool = tool,
                                        .schedule = schedule_for({}, Format::aut, answers, judge),
                                        .shard = shard_of_large_case(),
                                        .shrink = false});
    ASSERT_EQ(report.counterexamples.size(), 1U);
    const Counterexample& found = report.counterexamples[0];
    EXPECT_THAT(name(found.trial.finding.fault), HasSubstr(fault));
    EXPECT_NE(found.trial.finding.confirmed_by, "");
    EXPECT_GT(size_of(found.trial).states, 65536U);
  }
}

TEST(LargeCase, ShrinkingItTakesFewRunsWhetherOrNotTheFailureNeedsItsSize) {
  const Model large = padded(generators::generate("ring", 5, 0), AnswerKind::reduced, false);
  for (const std::uint32_t least : {3U, 65537U}) {
    int runs = 0;
    const std::vector<Model> shrunk = shrink({large}, [&](const std::vector<Model>& models) {
      ++runs;
      return models[0].state_count() >= least;
    });
    EXPECT_EQ(shrunk[0].state_count(), least);
    EXPECT_LT(runs, 200);
  }
}

TEST(LargeCase, AFailureThatNeedsItsSizeIsNotCalledMinimal) {
  const MisreadingTool tool(Format::aut, AnswerKind::reduced, crashing_if([](const Model& model) {
                              return model.state_count() > 20'000;
                            }));
  const Report report = campaign_on(tool, {}, shard_of_large_case());
  ASSERT_EQ(report.counterexamples.size(), 1U);
  EXPECT_EQ(report.counterexamples[0].shrinking, Shrinking::coarse);
}

TEST(LargeCase, ItsRightAnswerIsSmallInEveryKindAndDirection) {
  for (const auto kind : {generators::Kind::kripke, generators::Kind::state_buchi}) {
    const Model small = generators::generate("random-lts", 5, 1, kind);
    for (const Relation relation : {Relation::strong, Relation::backward}) {
      const Model apart = padded(small, AnswerKind::pairs, relation == Relation::backward);
      EXPECT_LT(simulation_preorder(apart, {relation}).state_pair_count(), 7U * padding_states);
    }
    EXPECT_LE(simulation_preorder(padded(small, AnswerKind::reduced, false)).class_count(), 8U);
  }
}

TEST(LargeCase, RunningOutOfTimeThereIsCountedButIsNeitherRightNorAFinding) {
  const MisreadingTool slow(Format::aut, AnswerKind::reduced, [](const Model& model) {
    if (model.state_count() > 1000) throw Fault::hang;
    return model;
  });
  EXPECT_EQ(headline(campaign_on(slow)), "passed: 1000 cases (999 right, 1 gave-up)\n");
  EXPECT_EQ(result_of(campaign_on(slow, {}, shard_of_large_case())), Result::inconclusive);
  EXPECT_EQ(headline(campaign_on(slow, {.max_states = 64})), "passed: 1000 cases (1000 right)\n");

  const Campaign alone{.tool = slow,
                       .schedule = schedule_for({}, slow.format, slow.answers, {}),
                       .shard = shard_of_large_case()};
  const CommandTool named({CommandTemplate("slow {model} {out}")}, slow.format, slow.answers);
  EXPECT_THAT(junit_report(alone, run_campaign(alone), {named}),
              HasSubstr(R"(<skipped message="1 gave-up"/>)"));
}

TEST(LargeCase, OnLanguagesOnlyASmallCaseCanBeAHang) {
  for (const std::uint32_t most : {9U, 10U}) {
    const MisreadingTool slow(Format::aut, AnswerKind::reduced, [&](const Model& model) {
      if (model.state_count() > most) throw Fault::hang;
      return model;
    });
    const Judge judge{.language = true};
    const Report report =
        run_campaign({.tool = slow,
                      .judge = judge,
                      .schedule = schedule_for({}, slow.format, slow.answers, judge),
                      .cases = 200});
    EXPECT_EQ(report.outcomes.contains(Fault::hang), most == 9);
    EXPECT_TRUE(most == 9 || report.outcomes.contains(Fault::gave_up));
  }
}

}  // namespace
}  // namespace simrel::oracle
