#include "reports/suite.hpp"

#include <fmt/core.h>

#include <set>
#include <sstream>

#include "cli/support/report.hpp"
#include "crosscheck/trial.hpp"
#include "reports/files.hpp"
#include "simrel/certificate.hpp"

namespace simrel::oracle {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view readme = R"(# Conformance suite for `--relation {relation}`

`simrel-oracle generate suite` wrote these {cases} cases. Using them needs nothing of simrel.
Everywhere, the pair (s, t) means that t simulates s, and states go by the names in the model file.

| File in each folder | Holds |
|---|---|
| `model.{format}` | The model |
| `expected.pairs` | A line `s t` for every pair of the preorder |
| `expected.json` | The same as `classes`, and `order`: the covering pairs [i, j], class j above class i |
| `reduced.{format}` | The reduced model; another of this size may be as right |
| `certificate.json` | A proof that the preorder is the greatest simulation, for the relations that have one |
| `certified.json`, `initial.json` | Where present, the model and the initial preorder that the proof is about. Its first states are the model's |

`manifest.json` lists the cases with their origin and counts.

To test a program that takes a model file as its last argument and prints its pairs in any order:

    sh check.sh your-tool --your-options

To check a proof: `simrel-check 0001/model.{format} 0001/certificate.json`, or with `certified.json`
and `--initial initial.json` where they are present.
)";

constexpr std::string_view check_script = R"script(#!/bin/sh
# Usage: sh check.sh COMMAND...   COMMAND gets a model file, and prints a line "s t" for each pair.
[ $# -gt 0 ] || { echo "usage: sh check.sh COMMAND..." >&2; exit 2; }
normal() { awk 'NF { sub(/\r$/, ""); $1 = $1; print }' | LC_ALL=C sort -u; }
passed=0 failed=0
for model in "$(dirname "$0")"/*/model.*; do
  if pairs=$("$@" "$model") && [ "$(printf '%s\n' "$pairs" | normal)" = \
      "$(normal < "$(dirname "$model")/expected.pairs")" ]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "failed: $model"
  fi
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
)script";

/// Adds the certificate, and what it is about where simrel-check cannot read that from the model.
void write_proof(const Suite& suite, const Certificate& certificate, const fs::path& folder,
                 cli::JsonObject& entry) {
  const std::string prefix = folder.filename().string() + "/";
  std::ostringstream text;
  write_certificate(text, certificate);
  write_text(folder / "certificate.json", text.str());
  entry.add("certificate", prefix + "certificate.json");

  const bool is_readable = suite.format == Format::aut || suite.format == Format::json;
  if (is_readable && !certificate.model_is_derived()) {
    entry.add("certified_model", prefix + "model." + std::string(format_name(suite.format)));
    return;
  }
  write_model(certificate.model(), folder / "certified.json");
  entry.add("certified_model", prefix + "certified.json");
  if (const std::optional<Preorder>& initial = certificate.initial()) {
    write_preorder(*initial, certificate.model(), folder / "initial.json");
    entry.add("certified_initial", prefix + "initial.json");
  }
}

/// Nothing unless simrel-check can verify it alone.
std::optional<Certificate> certificate_of(const Model& model, const Options& options) {
  try {
    const Certificate certificate = certify(model, options).certificate;
    return certificate.version() < 3 ? std::optional(certificate) : std::nullopt;
  } catch (const UsageError&) {
    return std::nullopt;
  }
}

/// Returns the case's entry in the manifest.
std::string write_case(const Suite& suite, const Case& origin, const ModelFile& file,
                       const fs::path& folder) {
  const Model& model = file.model;
  const Preorder preorder = suite.judge.authority.solve(model, suite.judge.options);
  const Finding confirmation = confirm(suite.judge, model, preorder);
  if (confirmation.fault == Fault::unknown) throw LimitError(confirmation.reason);
  if (confirmation.fault != Fault::none)
    throw InternalError(confirmation.reason + "\n" + file.text);

  make_folder(folder);
  cli::JsonObject entry;
  entry.add("name", folder.filename().string())
      .add("source", origin.source)
      .add("detail", origin.detail);
  const auto add_file = [&](std::string_view key, const std::string& name, std::string_view text) {
    write_text(folder / name, text);
    entry.add(key, (folder.filename() / name).string());
  };
  const std::string extension(format_name(suite.format));
  const std::string reduced =
      expected_answer(suite.judge, {&model, 1}, AnswerKind::reduced, suite.format);
  const Model smallest = parse_model(reduced, {.format = suite.format});
  add_file("model", "model." + extension, file.text);
  add_file("expected_pairs", "expected.pairs", to_text(preorder, model, PreorderFormat::pairs));
  add_file("expected_classes", "expected.json", to_text(preorder, model, PreorderFormat::json));
  add_file("reduced", "reduced." + extension, reduced);
  if (const auto certificate = certificate_of(model, suite.judge.options)) {
    write_proof(suite, *certificate, folder, entry);
  }
  entry.add("states", model.state_count()).add("transitions", model.transitions().size());
  entry.add("classes", preorder.class_count()).add("class_pairs", preorder.class_pair_count());
  entry.add("state_pairs", preorder.state_pair_count());
  entry.add("reduced_states", smallest.state_count());
  entry.add("reduced_transitions", smallest.transitions().size());
  return entry.add("confirmed_by", confirmation.confirmed_by).text();
}

}  // namespace

void write_suite(const Suite& suite, const fs::path& folder) {
  if (suite.cases == 0) throw UsageError("a suite needs at least one case");
  make_folder(folder);
  if (!fs::is_empty(folder)) {
    throw UsageError(folder.string() + ": the folder is not empty, and a suite needs its own");
  }
  std::set<std::string> texts;
  std::string entries;
  for (std::uint64_t index = 0; texts.size() < suite.cases; ++index) {
    const Case origin = suite.schedule.case_at(index);
    const ModelFile file = write_and_read(origin.models.front(), {.format = suite.format});
    if (!texts.insert(file.text).second) continue;
    entries += entries.empty() ? "[\n  " : ",\n  ";
    entries += write_case(suite, origin, file, folder / fmt::format("{:04}", texts.size()));
  }
  const Options& options = suite.judge.options;
  const std::string_view relation = relation_name(options.relation);
  write_text(folder / "check.sh", check_script);
  write_text(folder / "README.md",
             fmt::format(readme, fmt::arg("relation", relation), fmt::arg("cases", suite.cases),
                         fmt::arg("format", format_name(suite.format))));
  cli::JsonObject manifest;
  manifest.add("version", suite_version).add("relation", relation);
  manifest.add("format", format_name(suite.format)).add("seed", suite.schedule.seed);
  write_text(folder / "manifest.json", manifest.add_json("cases", entries + "\n]").text() + "\n");
}

}  // namespace simrel::oracle
