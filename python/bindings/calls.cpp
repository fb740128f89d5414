// Preorders, reductions, comparisons and certificates.
#include "certificates/proof.hpp"
#include "long_call.hpp"
#include "model/transforms/side_by_side.hpp"
#include "simrel/simrel.hpp"

namespace simrel::python {
namespace {

/// The relation, the actions to hide, the initial preorder, and what takes the progress.
using Question = std::tuple<std::string_view, Names, std::optional<Preorder>, nb::handle>;

/// Binds `function(options, arguments...)` as a long call that takes a Question for the options.
template <typename Result, typename... Arguments>
auto long_call(Result (*function)(const Options&, Arguments...)) {
  return [function](const Question& question, Arguments... arguments) {
    const auto& [relation, tau, initial, progress] = question;
    LongCall call(progress);
    return function({relation_named(relation), tau, initial, call.monitor()}, arguments...);
  };
}

Preorder preorder(const Options& options, const Model& model) {
  return simulation_preorder(model, options);
}

auto solution(const Options& options, const Model& model) {
  const auto [preorder, work] = solve(model, options);
  return std::pair(preorder, std::tuple(work.initial_blocks, work.steps, work.transitions_scanned,
                                        work.work, work.kept_side_steps, work.lost_side_steps));
}

auto problem(const Options& options, const Model& model) {
  const StrongProblem derived = strong_problem(model, options);
  return std::pair(derived.model, derived.initial);
}

auto certified(const Options& options, const Model& model) {
  const auto [solution, proof] = certify(model, options);
  return std::tuple(solution.preorder, proof,
                    proof.model_is_derived() ? std::optional(proof.model()) : std::nullopt,
                    proof.initial(), proof.version());
}

auto certified_comparison(const Options& options, const Model& first, const Model& second) {
  const auto [holds, converse_holds, proof] = certify_comparison(first, second, options);
  return std::tuple(holds, converse_holds, proof);
}

void require_certifiable(const Options& options, const Model& model) {
  detail::require_certifiable(model, options);
}

auto common_letters(const Model& first, const Model& second) {
  const LongCall call;
  return with_common_letters(first, second);
}

auto fields_of(Reduction result) {
  return std::tuple(std::move(result.model), std::move(result.image), std::move(result.notes));
}

auto reduction(const Options& options, const Model& model, bool only_merge) {
  return fields_of(only_merge ? quotient(model, options) : reduce(model, options));
}

auto language_reduction(const Options& options, const Model& model, std::uint32_t lookahead,
                        bool finite) {
  if (options.relation != Relation::strong && options.relation != Relation::weak) {
    throw UsageError("a language is that of the relation strong, or of weak");
  }
  return fields_of(reduce_language(model, {.lookahead = lookahead,
                                           .monitor = options.monitor,
                                           .weak = options.relation == Relation::weak,
                                           .internal_actions = options.internal_actions,
                                           .finite = finite}));
}

// The text, and either the .mcf file or why there is none.
auto fields_of(const Formula& formula) {
  try {
    return std::tuple(to_text(formula), to_mcf(formula), std::string());
  } catch (const OutputError& error) {
    return std::tuple(to_text(formula), std::string(), std::string(error.what()));
  }
}

auto fields_of(const Comparison& result) {
  std::vector<std::pair<State, State>> witness;
  witness.reserve(result.witness.size());
  for (const auto [lower, upper] : result.witness) witness.emplace_back(lower, upper);
  const auto& why = result.refutation;
  return std::tuple(
      result.holds,
      why ? std::optional(std::pair(why->state, fields_of(why->formula))) : std::nullopt, witness);
}

auto comparison(const Options& options, const Model& first, const Model& second, bool formula,
                bool witness) {
  return fields_of(compare(first, second, options, {formula, witness}));
}

auto explanation(const Options& options, const Model& model, State s, State t, bool formula,
                 bool witness) {
  return fields_of(explain(model, s, t, options, {formula, witness}));
}

auto fields_of(const std::vector<Word::Letter>& letters) {
  std::vector<std::tuple<std::string, Names, Names>> fields;
  fields.reserve(letters.size());
  for (const auto& [action, valuation, atoms] : letters)
    fields.emplace_back(action, valuation, atoms);
  return fields;
}

auto fields_of(const Counterexample& found) {
  const Word& word = found.word;
  return std::tuple(found.is_of_second, to_text(word), word.atoms, fields_of(word.prefix),
                    fields_of(word.cycle));
}

auto counterexample(const Options& options, const Model& first, const Model& second,
                    bool equivalence, bool finite) {
  const LanguageComparison result = compare_languages(first, second,
                                                      {.equivalence = equivalence,
                                                       .finite = finite,
                                                       .relation = options.relation,
                                                       .internal_actions = options.internal_actions,
                                                       .monitor = options.monitor});
  return result.holds ? std::nullopt : std::optional(fields_of(result.counterexample.value()));
}

}  // namespace

void bind_calls(nb::module_& module) {
  const nb::class_<Certificate> opaque(module, "Certificate");
  module.def("preorder", long_call(preorder));
  module.def("solve", long_call(solution));
  module.def("strong_problem", long_call(problem));
  module.def("certify", long_call(certified));
  module.def("certify_comparison", long_call(certified_comparison));
  module.def("require_certifiable", long_call(require_certifiable));
  module.def("with_common_letters", common_letters);
  module.def("reduce", long_call(reduction));
  module.def("reduce_language", long_call(language_reduction));
  module.def("compare", long_call(comparison));
  module.def("explain", long_call(explanation));
  module.def("counterexample", long_call(counterexample));
}

}  // namespace simrel::python
