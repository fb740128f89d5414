#include "judge/judge.hpp"

#include <fmt/core.h>

#include <utility>

#include "engines/relation_facts.hpp"
#include "engines/verify.hpp"
#include "judge/languages.hpp"
#include "judge/pairing.hpp"
#include "judge/part.hpp"
#include "judge/relations.hpp"
#include "simrel/reduce.hpp"

namespace simrel::oracle {
namespace {

Finding judge_verdict(const Judge& judge, std::span<const Model> models, Verdict claim) {
  const Pairing pairing(judge, models[0], models[1]);
  if (claim.holds == pairing.verdict()) return {};
  if (claim.holds) {
    return pairing.refute(Fault::wrong_verdict, "The answer is true, but", "the first model",
                          "the second model");
  }
  return pairing.confirm({Fault::wrong_verdict,
                          judge.equivalence
                              ? "The answer is false, but the models simulate each other."
                              : "The answer is false, but the second model simulates the first."});
}

bool is_smaller(const Judge& judge, const Model& left, const Model& right) {
  if (left.state_count() != right.state_count()) return left.state_count() < right.state_count();
  // Weak moves and guards can be spelled in many ways, and simrel's is not the shortest.
  return facts_of(judge.options.relation).least != Least::states && !right.parts().propositions &&
         left.transitions().size() < right.transitions().size();
}

std::string size_text(const Model& model) {
  return oracle::size_text(model.state_count(), model.transitions().size());
}

/// The model as a file in this format has it, unless the format cannot hold it at all.
std::optional<Model> as_written(const Model& model, Format format) {
  try {
    return parse_model(to_text(model, format, /*allow_loss=*/true), {.format = format});
  } catch (const OutputError&) {
    return std::nullopt;
  }
}

Finding judge_reduced(const Judge& judge, const Model& model, const Reduced& claim) {
  std::optional<Pairing> pairing;
  try {
    pairing.emplace(judge, model, claim.model);
  } catch (const UsageError& error) {
    // Unless the input alone is refused too, the cause is in a model that the tool chose.
    static_cast<void>(judge.authority.solve(model, judge.options));
    return cannot_judge(error);
  }
  if (!pairing->equivalent()) {
    return pairing->refute(Fault::not_equivalent, "The models are not equivalent:", "the input",
                           "the answer");
  }
  if (judge.allow_larger) return {};
  const Model ours = reduce(model, judge.options).model;
  // simrel's reduction keeps the players of a game apart, which equivalence does not ask for.
  const bool is_least = facts_of(judge.options.relation).least != Least::nothing &&
                        !model.initial_states().empty() && model.parts().players.empty() &&
                        pairing->keeps_meaning_of_first();
  if (is_least && claim.model.state_count() < ours.state_count()) {
    return our_bug(fmt::format("the answer is equivalent with {}, and simrel's smallest has {}",
                               size_text(claim.model), size_text(ours)));
  }
  if (!is_smaller(judge, ours, claim.model)) return {};
  // The proof that the answer is not smallest is a smaller file in its own format.
  const std::optional<Model> smaller = as_written(ours, claim.format);
  if (!smaller || !is_smaller(judge, *smaller, claim.model)) return {};
  const Pairing proof(judge, model, *smaller);
  if (!proof.equivalent()) {
    return losses(ours, claim.format).empty() ? our_bug("its reduced model is not equivalent")
                                              : Finding{};
  }
  return proof.confirm({Fault::not_smallest,
                        fmt::format("The answer is equivalent, but has {}, where {} are enough.",
                                    size_text(claim.model), size_text(*smaller))});
}

Finding dispatch(const Judge& judge, std::span<const Model> models, const Answer& answer) {
  if (judge.language) return judge_language(judge, models, answer);
  const Model& model = models.front();
  if (const auto* claim = std::get_if<Verdict>(&answer))
    return judge_verdict(judge, models, *claim);
  if (const auto* claim = std::get_if<Reduced>(&answer)) return judge_reduced(judge, model, *claim);
  const Preorder expected = judge.authority.solve(model, judge.options);
  const auto* pairs = std::get_if<Pairs>(&answer);
  return confirmed(judge, model, expected,
                   pairs != nullptr
                       ? judge_relation(judge, model, expected, *pairs)
                       : judge_relation(judge, model, expected, std::get<Classes>(answer)));
}

/// A model may be too large for the witnesses, while all that decides one pair is not.
Finding confirm_pair(const Judge& judge, const Model& model, const Preorder& expected,
                     StatePair pair) {
  const Part part = part_that_decides(model, pair, facts_of(judge.options.relation).along);
  const Preorder within = judge.authority.solve(part.model, judge.options);
  if (within.simulates(part.pair.lower, part.pair.upper) !=
      expected.simulates(pair.lower, pair.upper)) {
    return our_bug("its answer on " + pair_text(model, pair) + " depends on unrelated states");
  }
  return confirm(judge, part.model, within);
}

}  // namespace

void check_settings(const Judge& judge, AnswerKind answers) {
  const bool is_relation = answers == AnswerKind::pairs || answers == AnswerKind::classes;
  const Relation relation = judge.options.relation;
  if (judge.reversed && !is_relation) {
    throw UsageError("--reversed is for pairs and classes; for a verdict, swap the two models");
  }
  if (judge.options.initial && !is_relation) throw UsageError("--initial is for pairs and classes");
  if (judge.equivalence && answers != AnswerKind::verdict) {
    throw UsageError("--equivalence is for a verdict");
  }
  if (judge.finite && !judge.language) throw UsageError("--finite needs --language");
  if (judge.language && is_relation) {
    throw UsageError("--language is for a reduced model or a verdict");
  }
  if (judge.language && relation != Relation::strong && relation != Relation::weak) {
    throw UsageError("--language takes only --relation strong, or weak for words without tau");
  }
}

Finding judge_answer(const Judge& judge, std::span<const Model> models, const Answer& answer) {
  try {
    return dispatch(judge, models, answer);
  } catch (const InternalError& error) {
    return our_bug(error.what());
  } catch (const LimitError& error) {
    return cannot_judge(error);
  }
}

Finding confirm(const Judge& judge, const Model& model, const Preorder& expected) {
  using Status = EngineRun::Status;
  const EngineRun authority{judge.authority.name, Status::agrees, "", expected};
  for (const Engine& witness : judge.witnesses) {
    const EngineRun run = run_engine(witness, model, judge.options, &authority);
    if (run.status == Status::agrees) return {.confirmed_by = witness.name};
    if (run.status == Status::differs) return our_bug(run.reason);
    if (run.status == Status::failed) return our_bug(witness.name + " failed: " + run.reason);
  }
  return {Fault::unknown, "No second engine can take a model of this size under this relation."};
}

Finding confirmed(const Judge& judge, const Model& model, const Preorder& expected,
                  Finding finding) {
  if (finding.fault == Fault::none || finding.fault == Fault::our_bug) return finding;
  Finding confirmation = confirm(judge, model, expected);
  if (confirmation.fault == Fault::unknown && finding.pair && !judge.options.initial) {
    confirmation = confirm_pair(judge, model, expected, *finding.pair);
  }
  if (confirmation.fault == Fault::our_bug) return confirmation;
  finding.confirmed_by = confirmation.confirmed_by;
  return finding;
}

std::string expected_answer(const Judge& judge, std::span<const Model> models, AnswerKind kind,
                            Format format) {
  const Model& model = models.front();
  if (kind == AnswerKind::verdict) {
    const bool holds = judge.language
                           ? compare_words(judge, model, models[1], judge.equivalence).holds
                           : Pairing(judge, model, models[1]).verdict();
    return holds ? "true\n" : "false\n";
  }
  if (judge.language) {
    const LanguageReductionOptions options{.weak = judge.options.relation == Relation::weak,
                                           .internal_actions = judge.options.internal_actions,
                                           .finite = judge.finite};
    return to_text(reduce_language(model, options).model, format, /*allow_loss=*/true);
  }
  if (kind == AnswerKind::reduced) {
    return to_text(reduce(model, judge.options).model, format, /*allow_loss=*/true);
  }
  const Classes expected{judge.authority.solve(model, judge.options)};
  return to_text((judge.reversed ? reversed(expected) : expected).preorder, model,
                 kind == AnswerKind::pairs ? PreorderFormat::pairs : PreorderFormat::json);
}

}  // namespace simrel::oracle
