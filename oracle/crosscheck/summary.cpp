#include "crosscheck/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"

namespace simrel::oracle {
namespace {

/// The last lines of a text that someone else wrote, made harmless to a terminal.
std::string quoted_lines(std::string_view text, std::size_t most) {
  constexpr std::size_t longest_line = 200;
  std::vector<std::string_view> all;
  for (text::Lines lines(text); const auto line = lines.next();) all.push_back(*line);
  std::string quoted = all.size() > most ? "    ...\n" : "";
  for (std::size_t place = all.size() - std::min(all.size(), most); place < all.size(); ++place) {
    quoted += "    " + text::printable(all[place].substr(0, longest_line)) + "\n";
  }
  return quoted;
}

std::string size_text(ModelSize size) { return oracle::size_text(size.states, size.transitions); }

std::string twists_text(const Twists& twists) {
  std::string text;
  for (const Twist twist : twists) {
    text.append(text.empty() ? "" : ",").append(twist_names()[to_index(twist)]);
  }
  return text;
}

std::string shrinking_text(const Counterexample& found) {
  const std::string size = size_text(size_of(found.trial));
  switch (found.shrinking) {
    case Shrinking::minimal:
      return "Shrunk to " + size + ".";
    case Shrinking::coarse:
      return "Cut to " + size + ", which is too large to shrink step by step.";
    case Shrinking::interrupted:
      return "Shrunk to " + size + " so far.";
    case Shrinking::unrepeatable:
      return "Not shrunk: the failure did not come back in the same way, in a run of its own.";
    case Shrinking::not_tried:
      break;
  }
  return "Not shrunk.";
}

}  // namespace

Result result_of(const Report& report) {
  for (const Counterexample& found : report.counterexamples) {
    if (found.trial.finding.fault != Fault::unknown) return Result::failed;
  }
  return report.counterexamples.empty() && why_incomplete(report).empty() ? Result::passed
                                                                          : Result::inconclusive;
}

std::string_view name(Result result) {
  return std::array{"passed", "failed", "inconclusive"}.at(to_index(result));
}

std::string tally_text(const Tally& tally) {
  std::string text;
  for (const auto& [fault, count] : tally) {
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count,
                        fault == Fault::none ? "right" : name(fault));
  }
  return text;
}

std::string why_incomplete(const Report& report) {
  if (!report.interruption.empty()) return "the campaign was cut short: " + report.interruption;
  if (report.cases == 0) return "no case was run";
  return report.outcomes == Tally{{Fault::gave_up, report.cases}} ? "no case was answered" : "";
}

std::string headline(const Report& report) {
  std::string text = fmt::format("{}: {}", name(result_of(report)), counted(report.cases, "case"));
  if (report.cases > 0) text += " (" + tally_text(report.outcomes) + ")";
  if (const std::string why = why_incomplete(report); !why.empty()) text += "; " + why;
  return text + "\n";
}

std::string describe(const Campaign& campaign, const Counterexample& found) {
  constexpr std::size_t most_model_lines = 24;
  constexpr std::size_t most_error_lines = 5;
  const Finding& finding = found.trial.finding;
  std::string text = fmt::format("{} in case {} ({}, {}), which has {}.\n{}\n", name(finding.fault),
                                 found.case_index, found.source, text::printable(found.detail),
                                 size_text(found.original_size), shrinking_text(found));
  for (const ModelFile& file : found.trial.files) {
    if (static_cast<std::size_t>(std::ranges::count(file.text, '\n')) > most_model_lines) continue;
    text += "\n" + quoted_lines(file.text, most_model_lines);
  }
  text += "\n" + finding.reason + "\n";
  if (!finding.confirmed_by.empty()) {
    text += fmt::format("The engines {} and {} agree on this.\n", campaign.judge.authority.name,
                        finding.confirmed_by);
  }
  if (!found.twists.empty()) {
    text += fmt::format(
        "The case had twists. If the tool does not promise to take them, add --without {}.\n",
        twists_text(found.twists));
  }
  if (const std::string lines = quoted_lines(found.trial.standard_error, most_error_lines);
      !lines.empty()) {
    text += "The tool's standard error:\n" + lines;
  }
  return text;
}

}  // namespace simrel::oracle
