#include "reports/reports.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text/quoting.hpp"
#include "cli/support/report.hpp"
#include "formats/output/spelling.hpp"

namespace simrel::oracle {
namespace {

constexpr std::array shrinking_names{"not-tried", "unrepeatable", "interrupted", "minimal",
                                     "coarse"};

cli::JsonObject tally_json(const Tally& tally) {
  cli::JsonObject json;
  for (const auto& [fault, count] : tally)
    json.add(fault == Fault::none ? "right" : name(fault), count);
  return json;
}

std::string counterexample_json(const Campaign& campaign, const Report& report,
                                const Counterexample& found, const Setting& setting) {
  const ModelSize size = size_of(found.trial);
  cli::JsonObject json = finding_json(found.trial.finding, found.trial.models());
  json.add("case", found.case_index).add("source", found.source).add("detail", found.detail);
  std::vector<std::string> twists;
  twists.reserve(found.twists.size());
  for (const Twist twist : found.twists) {
    twists.push_back(text::json_string(twist_names()[to_index(twist)]));
  }
  json.add_json("twists", json_array(twists));
  json.add("original_states", found.original_size.states);
  json.add("original_transitions", found.original_size.transitions);
  json.add("states", size.states).add("transitions", size.transitions);
  json.add("shrinking", shrinking_names.at(to_index(found.shrinking)));
  if (!setting.folder.empty()) {
    json.add("folder", folder_of(report, found, setting).string());
    json.add("replay", replay_command(campaign, report, found, setting));
  }
  return json.text();
}

/// Only ASCII gets through, since a tool's bytes need not be UTF-8 and XML refuses most controls.
std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char character : text) {
    const auto byte = static_cast<unsigned char>(character);
    if (std::string_view("<>&\"").find(character) != std::string_view::npos) {
      escaped += fmt::format("&#{};", byte);
    } else if (byte == '\n' || (byte >= ' ' && byte <= '~')) {
      escaped += character;
    } else {
      escaped += fmt::format("\\x{:02X}", byte);
    }
  }
  return escaped;
}

class JUnitSuite {
 public:
  /// A test case passes unless there is a `message`.
  void add(std::string_view name, bool is_error, std::string_view message, std::string_view body) {
    ++tests_;
    cases_ += fmt::format(R"(    <testcase classname="crosscheck" name="{}")", xml_text(name));
    if (message.empty()) {
      cases_ += "/>\n";
      return;
    }
    ++(is_error ? errors_ : failures_);
    cases_ += fmt::format(">\n      <{0} message=\"{1}\">{2}</{0}>\n    </testcase>\n",
                          is_error ? "error" : "failure", xml_text(message), xml_text(body));
  }

  void skip(std::string_view name, std::string_view message) {
    ++tests_;
    cases_ += fmt::format(
        "    <testcase classname=\"crosscheck\" name=\"{}\"><skipped message=\"{}\"/></testcase>\n",
        xml_text(name), xml_text(message));
  }

  [[nodiscard]] std::string text(std::string_view name, Seconds time) const {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="{}" tests="{}" failures="{}" errors="{}" time="{:.3f}">
{}  </testsuite>
</testsuites>
)",
                       xml_text(name), tests_, failures_, errors_, time.count(), cases_);
  }

 private:
  std::string cases_;
  int tests_ = 0;
  int failures_ = 0;
  int errors_ = 0;
};

}  // namespace

std::string describe(const Campaign& campaign, const Report& report, const Counterexample& found,
                     const Setting& setting) {
  std::string text = describe(campaign, found);
  if (setting.folder.empty()) return text;
  return text + fmt::format("Kept in {}. To run it again:\n    {}\n",
                            folder_of(report, found, setting).string(),
                            replay_command(campaign, report, found, setting));
}

std::string text_report(const Campaign& campaign, const Report& report, const Setting& setting) {
  std::string text = headline(report);
  for (const Counterexample& found : report.counterexamples) {
    text += "\n" + describe(campaign, report, found, setting);
  }
  return text;
}

std::string json_report(const Campaign& campaign, const Report& report, const Setting& setting) {
  cli::JsonObject sources;
  for (const auto& [source, tally] : report.by_source) {
    sources.add_json(source, tally_json(tally).text());
  }
  std::vector<std::string> findings;
  findings.reserve(report.counterexamples.size());
  for (const Counterexample& found : report.counterexamples) {
    findings.push_back(counterexample_json(campaign, report, found, setting));
  }
  cli::JsonObject json;
  json.add("result", name(result_of(report))).add("cases", report.cases);
  json.add_json("outcomes", tally_json(report.outcomes).text()).add_json("sources", sources.text());
  json.add_json("findings", json_array(findings));
  json.add("interrupted", !report.interruption.empty());
  json.add("tool", setting.tool.launch.command.text())
      .add("format", format_name(campaign.tool.format));
  json.add("answers", answer_kind_names()[to_index(campaign.tool.answers)]);
  json.add("relation", relation_name(campaign.judge.options.relation));
  json.add("language", campaign.judge.language).add("seed", campaign.schedule.seed);
  json.add("shard", fmt::format("{}/{}", campaign.shard.number, campaign.shard.count));
  return json.add("seconds", report.time.count()).text() + "\n";
}

std::string junit_report(const Campaign& campaign, const Report& report, const Setting& setting) {
  JUnitSuite suite;
  std::map<std::string, Tally> sources = report.by_source;
  for (const Counterexample& found : report.counterexamples) {
    sources[found.source].try_emplace(found.trial.finding.fault, 1);  // It turned up in shrinking.
  }
  for (const auto& [source, tally] : sources) {
    std::string body;
    bool is_failure = false;
    for (const Counterexample& found : report.counterexamples) {
      const Fault fault = found.trial.finding.fault;
      if (!tally.contains(fault)) continue;
      body += describe(campaign, report, found, setting);
      is_failure = is_failure || fault != Fault::unknown;
    }
    if (body.empty() && tally.contains(Fault::gave_up)) {
      suite.skip(source, tally_text(tally));
    } else {
      suite.add(source, !is_failure, body.empty() ? "" : tally_text(tally), body);
    }
  }
  suite.add("complete", /*is_error=*/true, why_incomplete(report), "");
  return suite.text(setting.tool.launch.command.text(), report.time);
}

cli::JsonObject finding_json(const Finding& finding, std::span<const Model> models) {
  const Model& model = models.front();
  cli::JsonObject json;
  json.add("verdict", verdict_name(finding.fault));
  if (finding.fault == Fault::none) return json;
  json.add("fault", name(finding.fault)).add("reason", finding.reason);
  if (finding.pair) {
    json.add_json("pair", json_array({formats::json_state(model, finding.pair->lower),
                                      formats::json_state(model, finding.pair->upper)}));
  }
  if (!finding.formula.empty()) json.add("formula", finding.formula);
  if (finding.word) {
    const auto has_atoms = [](const Model& each) { return !each.parts().state_labels.empty(); };
    cli::add_word(*finding.word, std::ranges::any_of(models, has_atoms), json);
  }
  if (!finding.confirmed_by.empty()) json.add("confirmed_by", finding.confirmed_by);
  return json.add("reversal_explains", finding.reversal_explains);
}

std::string json_array(const std::vector<std::string>& values) {
  std::string text;
  for (const std::string& value : values) text += (text.empty() ? "" : ", ") + value;
  return "[" + text + "]";
}

}  // namespace simrel::oracle
