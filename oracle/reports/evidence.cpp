#include "reports/evidence.hpp"

#include <fmt/core.h>

#include <set>

#include "base/text/quoting.hpp"
#include "cli/support/options.hpp"
#include "engines/relation_facts.hpp"
#include "formats/files/table.hpp"

namespace simrel::oracle {
namespace {

namespace fs = std::filesystem;

/// Every path that save_evidence() may write, whatever the campaign.
std::vector<fs::path> evidence_paths(const fs::path& root) {
  std::vector<std::string> extensions = formats::format_names();
  std::erase(extensions, "svg");  // Such a picture is the user's.
  extensions.insert(extensions.end(), {"pairs", "txt"});
  std::vector<fs::path> folders{root};
  for (const std::string_view fault : fault_names) folders.push_back(root / fault);
  std::vector<fs::path> paths;
  for (const fs::path& folder : folders) {
    for (const char* const file : {"finding.txt", "replay.sh", "stderr.txt"}) {
      paths.push_back(folder / file);
    }
    for (const char* const stem : {"counterexample.", "counterexample2.", "expected.", "actual."}) {
      for (const std::string& extension : extensions) paths.push_back(folder / (stem + extension));
    }
  }
  return paths;
}

class EvidenceWriter {
 public:
  EvidenceWriter(const Campaign& campaign, const Report& report, const Setting& setting)
      : campaign_(campaign), report_(report), setting_(setting) {}

  void save(const Counterexample& found) {
    const CommandTool& tool = setting_.tool;
    const Trial& trial = found.trial;
    const fs::path folder = folder_of(report_, found, setting_);
    make_folder(folder);
    const std::vector<std::string> paths = model_paths(tool, trial, folder);
    for (std::size_t place = 0; place < paths.size(); ++place) {
      write(paths[place], trial.files[place].text);
    }
    if (trial.answer) write(folder / ("actual" + tool.answer_extension()), *trial.answer);
    if (!trial.standard_error.empty()) write(folder / "stderr.txt", trial.standard_error);
    write(folder / "finding.txt",
          describe(campaign_, report_, found, setting_) + "To run the tool alone:\n    " +
              tool.shell_command(paths, "answer" + tool.answer_extension()) + "\n");
    write(folder / "replay.sh", "#!/bin/sh\n# Run this in the folder where the campaign ran.\n" +
                                    replay_command(campaign_, report_, found, setting_) + "\n");
    std::error_code ignored;
    fs::permissions(folder / "replay.sh", fs::perms::owner_exec, fs::perm_options::add, ignored);
    write(folder / "counterexample.dot", picture_of(trial, campaign_.judge.options.relation));
    save_expected(trial, folder / ("expected" + tool.answer_extension()));
  }

  void remove_stale() const {
    std::error_code ignored;
    for (const fs::path& path : evidence_paths(setting_.folder)) {
      if (written_.contains(path) || !fs::is_regular_file(path, ignored)) continue;
      if (!fs::remove(path, ignored)) throw OutputError(path.string() + ": cannot be removed");
    }
    // This removes only a folder that is empty.
    for (const std::string_view fault : fault_names) {
      if (fs::is_directory(setting_.folder / fault, ignored))
        fs::remove(setting_.folder / fault, ignored);
    }
  }

 private:
  void write(const fs::path& path, std::string_view text) {
    write_text(path, text);
    written_.insert(path);
  }

  /// Nothing is expected where our own engines are in doubt.
  void save_expected(const Trial& trial, const fs::path& path) {
    if (trial.finding.fault >= Fault::our_bug) return;
    Judge judge = campaign_.judge;
    judge.options.monitor = {};  // The evidence is wanted after an interrupt too.
    try {
      write(path,
            expected_answer(judge, trial.models(), campaign_.tool.answers, campaign_.tool.format));
    } catch (const Error& error) {
      cli::warn(path.string() + " is not written: " + error.what());
    }
  }

  const Campaign& campaign_;
  const Report& report_;
  const Setting& setting_;
  std::set<fs::path> written_;
};

/// The model's DOT, whose nodes go by number, with more statements before its closing brace.
std::string marked_picture(const Model& model, const std::vector<StatePair>& pairs, Fault fault) {
  std::string text = to_text(model, Format::dot, /*allow_loss=*/true);
  text.erase(text.rfind('}'));
  text += fmt::format("  label={};\n", text::dot_string(name(fault)));
  for (const auto [lower, upper] : pairs) {
    text += fmt::format(
        "  {0} [color=red];\n  {1} [color=red];\n"
        "  {0} -> {1} [label={2}, color=red, fontcolor=red, style=dashed, constraint=false];\n",
        to_index(lower), to_index(upper), text::dot_string(name(fault)));
  }
  return text + "}\n";
}

}  // namespace

std::string picture_of(const Trial& trial, Relation relation) {
  const Finding& finding = trial.finding;
  const Model& model = trial.files.front().model;
  if (trial.files.size() == 1 && !trial.reduced) {
    return marked_picture(
        model, finding.pair ? std::vector{*finding.pair} : std::vector<StatePair>{}, finding.fault);
  }
  reference::SideBySide both{.model = model};
  try {
    both = reference::side_by_side(model, trial.reduced.value_or(trial.files.back().model),
                                   facts_of(relation).along);
  } catch (const Error&) {  // NOLINT(bugprone-empty-catch): then the first model is shown alone.
  }
  std::vector<StatePair> pairs;
  const bool is_about_starts =
      finding.fault == Fault::wrong_verdict || finding.fault == Fault::not_equivalent;
  if (is_about_starts && both.first_states.size() == 1 && both.second_states.size() == 1) {
    pairs.push_back({both.first_states.front(), both.second_states.front()});
  }
  return marked_picture(both.model, pairs, finding.fault);
}

bool is_evidence(const fs::path& file, const fs::path& folder) {
  std::error_code absent;
  for (const fs::path& path : evidence_paths(folder)) {
    if (fs::equivalent(path, file, absent)) return true;
  }
  return fs::equivalent(folder / "report.json", file, absent);
}

void save_evidence(const Campaign& campaign, const Report& report, const Setting& setting) {
  make_folder(setting.folder);
  EvidenceWriter writer(campaign, report, setting);
  for (const Counterexample& found : report.counterexamples) writer.save(found);
  writer.remove_stale();
  write_text(setting.folder / "report.json", json_report(campaign, report, setting));
}

}  // namespace simrel::oracle
