#include "cli/comparison_report.hpp"

#include <cstdio>

#include "base/text/output.hpp"
#include "base/text/quoting.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/report.hpp"
#include "formats/output/spelling.hpp"

namespace simrel::cli {
namespace {

using text::Output;

bool is_json_path(const std::string& path) {
  return preorder_format_of_path(path) == PreorderFormat::json;
}

void write_pairs(Output& out, const OneWay& direction, const Comparison& result) {
  for (const auto [lower, upper] : result.witness) {
    out << text::word(direction.lower.name(lower)) << ' ' << text::word(direction.upper.name(upper))
        << '\n';
  }
}

void write_json_pairs(Output& out, const OneWay& direction, const Comparison& result) {
  text::write_list(out, result.witness, [&](StatePair pair) {
    out << '[' << formats::json_state(direction.lower, pair.lower) << ", "
        << formats::json_state(direction.upper, pair.upper) << ']';
  });
}

void print_answer(const OneWay& direction, const Comparison& result) {
  print(result.holds ? "true\n" : "false\n");
  if (!result.refutation) return;
  print(direction.introduce(result.refutation->state) + "\n" + to_text(result.refutation->formula) +
        "\n");
}

void print_json_answer(const OneWay& direction, const Comparison& result, bool is_converse) {
  JsonObject object;
  object.add("holds", result.holds);
  if (!result.holds) object.add("not_simulated", is_converse ? "second" : "first");
  if (result.refutation) {
    object.add_json("state", formats::json_state(direction.lower, result.refutation->state));
    object.add("formula", to_text(result.refutation->formula));
  }
  print(object.text() + "\n");
}

}  // namespace

void ComparisonReport::declare(Parameters& parameters) {
  parameters.flag("--equivalence", equivalence, "Ask in both directions");
  parameters.flag("--json", json, "Print one JSON object");
  parameters.flag("--no-formula", no_formula, "Print the answer alone, which can be faster");
  parameters.option("--mcf", "FILE", mcf_path,
                    "If the answer is no, write the formula in mCRL2's syntax");
  parameters.option("--witness", "FILE", witness_path,
                    "If the answer is yes, write a simulation that shows it (.pairs or .json)");
}

void ComparisonReport::check() const {
  if (no_formula && mcf_path) {
    throw UsageError("--mcf needs the formula that --no-formula leaves out");
  }
  if (json && (mcf_path == "-" || witness_path == "-")) {
    throw UsageError("--json takes standard output, so --mcf and --witness need a file");
  }
  for (const std::optional<std::string>& path : {mcf_path, witness_path}) {
    if (path) text::check_writable(*path);
  }
  if (!witness_path || is_json_path(*witness_path)) return;
  if (equivalence) {
    throw UsageError("with --equivalence there are two witnesses, so --witness needs a .json file");
  }
  if (witness_path != "-" && preorder_format_of_path(*witness_path) != PreorderFormat::pairs) {
    throw UsageError("--witness needs a .pairs or a .json file");
  }
}

Exit ComparisonReport::deliver(const OneWay& asked, const OneWay& converse) const {
  const Evidence evidence{.refutation = !no_formula, .witness = witness_path.has_value()};
  const Comparison first = asked.decide(evidence);
  const std::optional<Comparison> second =
      equivalence && first.holds ? std::optional(converse.decide(evidence)) : std::nullopt;
  const Comparison& last = second ? *second : first;
  const OneWay& direction = second ? converse : asked;
  check_limits();

  // The answer comes first, so that a file that cannot be written does not lose it.
  json ? print_json_answer(direction, last, second.has_value()) : print_answer(direction, last);
  std::fflush(stdout);
  if (last.refutation && mcf_path) {
    const std::string mcf = to_mcf(last.refutation->formula);
    text::write_file(*mcf_path, [&](Output& out) { out << mcf; });
  }
  if (last.holds && witness_path) {
    text::write_file(*witness_path, [&](Output& out) {
      if (!is_json_path(*witness_path)) return write_pairs(out, asked, first);
      write_json_pairs(out << "{\"pairs\": ", asked, first);
      if (second) write_json_pairs(out << ",\n \"converse_pairs\": ", converse, *second);
      out << "}\n";
    });
  }
  return last.holds ? Exit::done : Exit::does_not_hold;
}

}  // namespace simrel::cli
