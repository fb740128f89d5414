#include "judge/judge.hpp"

#include <fmt/core.h>

#include <utility>

#include "engines/verify.hpp"
#include "judge/joint_model.hpp"
#include "judge/relations.hpp"
#include "simrel/reduce.hpp"

namespace simrel::oracle {
namespace {

Finding our_bug(const std::string& what) {
  return {Fault::our_bug, "This is a bug in simrel, and says nothing of the tool: " + what + "."};
}

/// Lets a finding stand unless a witness contradicts the preorder that it rests on.
Finding confirmed(const Judge& judge, const Model& model, const Preorder& expected,
                  Finding finding) {
  if (finding.fault == Fault::none || finding.fault == Fault::our_bug) return finding;
  Finding confirmation = confirm(judge, model, expected);
  if (confirmation.fault == Fault::our_bug) return confirmation;
  finding.confirmed_by = confirmation.confirmed_by;
  return finding;
}

/// Two models, and what the authority says of them.
class Pairing {
 public:
  Pairing(const Judge& judge, Model first, Model second)
      : judge_(judge),
        first_(std::move(first)),
        second_(std::move(second)),
        joint_(join(first_, second_, judge.options.relation)),
        preorder_(judge.authority.solve(joint_.model, judge.options)) {}

  [[nodiscard]] bool second_simulates_first() const {
    return covers(preorder_, joint_.first_starts, joint_.second_starts);
  }
  [[nodiscard]] bool first_simulates_second() const {
    return covers(preorder_, joint_.second_starts, joint_.first_starts);
  }
  [[nodiscard]] bool equivalent() const {
    return second_simulates_first() && first_simulates_second();
  }
  [[nodiscard]] bool verdict() const {
    return judge_.equivalence ? equivalent() : second_simulates_first();
  }

  [[nodiscard]] Finding confirm(Finding finding) const {
    return confirmed(judge_, joint_.model, preorder_, std::move(finding));
  }

  /// Says why the models, which go by these names, are not equivalent.
  [[nodiscard]] Finding refute(Fault fault, const std::string& opening, std::string_view first,
                               std::string_view second) const {
    const bool swapped = second_simulates_first();
    if (swapped) std::swap(first, second);
    const Comparison comparison =
        compare(swapped ? second_ : first_, swapped ? first_ : second_, judge_.options);
    if (comparison.holds) {
      return our_bug(fmt::format("compare() finds that {} simulates {}, and {} does not", second,
                                 first, judge_.authority.name));
    }
    Finding finding{.fault = fault, .formula = to_text(comparison.refutation.value().formula)};
    finding.reason =
        fmt::format("{0} {2} does not simulate {1}.\nThis holds in {1} and not in {2}:\n{3}",
                    opening, first, second, finding.formula);
    return confirm(std::move(finding));
  }

 private:
  const Judge& judge_;
  Model first_;
  Model second_;
  JointModel joint_;
  Preorder preorder_;
};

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

/// Whether reduce() promises that no equivalent model has fewer states.
bool is_least(const Judge& judge, const Model& model) {
  return judge.options.relation != Relation::backward && !model.initial_states().empty();
}

bool is_smaller(const Judge& judge, const Model& left, const Model& right) {
  if (left.state_count() != right.state_count()) return left.state_count() < right.state_count();
  // Weak moves and guards can be spelled in many ways, and simrel's is not the shortest.
  return judge.options.relation != Relation::weak && !right.parts().propositions &&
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
  const Pairing pairing(judge, model, claim.model);
  if (!pairing.equivalent()) {
    return pairing.refute(Fault::not_equivalent, "The models are not equivalent:", "the input",
                          "the answer");
  }
  if (judge.allow_larger) return {};
  const Model ours = reduce(model, judge.options).model;
  if (is_least(judge, model) && claim.model.state_count() < ours.state_count()) {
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

}  // namespace

Finding judge_answer(const Judge& judge, std::span<const Model> models, const Answer& answer) {
  try {
    return dispatch(judge, models, answer);
  } catch (const InternalError& error) {
    return our_bug(error.what());
  } catch (const LimitError& error) {
    return {Fault::unknown, fmt::format("The answer cannot be judged: {}.", error.what())};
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
  return {Fault::unknown, "No second engine can take a model of this size."};
}

std::string expected_answer(const Judge& judge, std::span<const Model> models, AnswerKind kind,
                            Format format) {
  const Model& model = models.front();
  if (kind == AnswerKind::verdict) {
    return Pairing(judge, model, models[1]).verdict() ? "true\n" : "false\n";
  }
  if (kind == AnswerKind::reduced) {
    return to_text(reduce(model, judge.options).model, format, /*allow_loss=*/true);
  }
  const Classes expected{judge.authority.solve(model, judge.options)};
  return to_text((judge.reversed ? reversed(expected) : expected).preorder, model,
                 kind == AnswerKind::pairs ? PreorderFormat::pairs : PreorderFormat::json);
}

}  // namespace simrel::oracle
