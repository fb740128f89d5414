#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>

#include "base/text/output.hpp"
#include "cli/support/options.hpp"
#include "cli/support/progress.hpp"
#include "commands.hpp"
#include "formats/files/table.hpp"
#include "interrupts.hpp"
#include "options.hpp"
#include "reports/evidence.hpp"
#include "tool_options.hpp"

namespace simrel::oracle {
namespace {

namespace fs = std::filesystem;
using cli::Exit;

constexpr std::uint32_t most_jobs = 256;

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  Shard shard{0, 0};
  if (slash != std::string::npos) {
    cli::parse_value(text.substr(0, slash), shard.number);
    cli::parse_value(text.substr(slash + 1), shard.count);
  }
  if (shard.number == 0 || shard.number > shard.count) {
    throw UsageError("expected I/N, with I from 1 to N");
  }
  return shard;
}

/// The files at any depth whose extensions name a format, sorted; or the one file named.
std::vector<fs::path> model_files_in(const fs::path& folder) {
  if (!fs::is_directory(folder)) return {folder};
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const std::optional<Format> format = format_of_path(entry.path().string());
    if (entry.is_regular_file() && format && !formats::is_picture(*format))
      files.push_back(entry.path());
  }
  if (files.empty()) throw UsageError(folder.string() + ": no file has the extension of a model");
  std::ranges::sort(files);
  return files;
}

/// What the tool inherits, and what it takes to watch it.
void prepare_for_children() {
  // Shrinking a crash would leave hundreds of core dumps.
  if (rlimit cores{}; getrlimit(RLIMIT_CORE, &cores) == 0) {
    cores.rlim_cur = 0;
    setrlimit(RLIMIT_CORE, &cores);
  }
  std::signal(SIGCHLD, SIG_DFL);  // If our parent ignored it, no exit code would reach us.
}

class CrosscheckCommand final : public cli::Command {
 public:
  void declare(cli::Parameters& parameters) override {
    tool_.declare(parameters);
    relation_.declare(parameters);
    parameters.group("Models");
    declare_models(parameters, wishes_);
    declare_twists(parameters, wishes_);
    parameters.option("--models", "DIR", own_folders_, "Mix in the models of this folder")
        .repeatable();
    parameters
        .option("--replay", "FILE", replay_,
                "Run only this file, as it is; twice for a verdict. With --out, shrink it too")
        .repeatable();
    declare_campaign(parameters);
  }

  Exit run() override {
    if (jobs_ == 0 || jobs_ > most_jobs) {
      throw UsageError(fmt::format("--jobs must be from 1 to {}", most_jobs));
    }
    const Subject subject = tool_.subject(relation_, wishes_, jobs_);
    Campaign campaign = plan(subject);
    const Setting setting{subject.tool, out_.value_or(replay_.empty() ? "crosscheck" : ""),
                          program_invocation_name};
    check_outputs(setting);
    prepare_for_children();
    const Interrupts interrupts;
    campaign.judge.options.monitor.stop = interrupts.token();
    const auto save = [&](const Report& report) {
      if (!setting.folder.empty()) save_evidence(campaign, report, setting);
    };
    const Report report = run_campaign(campaign, {throttled_status(), save});
    // The report comes first, so that a full disk does not take the finding with it.
    cli::print((json_ ? json_report : text_report)(campaign, report, setting));
    save(report);
    if (junit_) write_text(*junit_, junit_report(campaign, report, setting));
    const Result result = result_of(report);
    if (result == Result::inconclusive) return Exit::unknown;
    return result == Result::passed ? Exit::done : Exit::does_not_hold;
  }

 private:
  void declare_campaign(cli::Parameters& parameters) {
    parameters.group("Campaign");
    parameters.option(
        "--cases", "N", cases_,
        "The number of cases, of all shards together (default 1000, or no end with --duration)");
    declare_time(parameters, "--duration", duration_,
                 "Begin no case after this time; 10m and 8h work too");
    parameters.option("-j,--jobs", "N", jobs_,
                      "Run this many cases at once; the result is the same");
    parameters.custom("--shard", "I/N", "Run the I-th of N disjoint parts, counted from 1",
                      [this](const std::string& text) { shard_ = parse_shard(text); });
    parameters.flag("--keep-going", keep_going_,
                    "Run all the cases, and keep the first failure of each kind");
    parameters.flag("--no-shrink", no_shrink_, "Keep a failure as it was found");
    parameters.group("Output");
    parameters.option("-o,--out", "DIR", out_,
                      "The folder for the report and any counterexample (default crosscheck)");
    parameters.flag("--json", json_, "Print the report as one JSON object");
    parameters.option("--junit", "FILE", junit_, "Also write a JUnit XML report");
  }

  Campaign plan(const Subject& subject) {
    const Tool& tool = subject.tool;
    if (!replay_.empty() && replay_.size() != (tool.answers == AnswerKind::verdict ? 2 : 1)) {
      throw UsageError("give --replay twice for a verdict, and else once");
    }
    Campaign campaign{.tool = tool, .judge = subject.judge};
    campaign.shrink = !no_shrink_ && (replay_.empty() || out_);
    for (const std::string& path : replay_) {
      const Document document = load_document(path);
      campaign.replay.push_back(
          {document.bytes,
           parse_model(document.bytes, campaign.tool.read_options(), document.name)});
      inputs_.emplace_back(path);
    }
    if (!replay_.empty()) {
      campaign.cases = 1;
      return campaign;
    }
    campaign.schedule = schedule_for(subject.models, tool.format, tool.answers, campaign.judge);
    for (const std::string& folder : own_folders_) add_own_models(folder, campaign);
    const std::uint64_t needed = campaign.schedule.cases_for_own_models();
    campaign.cases = cases_.value_or(duration_ ? UINT64_MAX : std::max(campaign.cases, needed));
    if (campaign.cases < needed) {
      cli::warn(fmt::format("it takes --cases {} to reach all the models of --models", needed));
    }
    campaign.duration = duration_;
    campaign.shard = shard_;
    campaign.jobs = jobs_;
    campaign.keep_going = keep_going_;
    return campaign;
  }

  void add_own_models(const fs::path& folder, Campaign& campaign) {
    for (const fs::path& file : model_files_in(folder)) {
      const Model model = read_model(
          file,
          {.ignore_state_vectors = campaign.tool.ignore_state_vectors, .on_warning = cli::warn});
      for (const std::string& loss : losses(model, campaign.tool.format)) {
        cli::warn(fmt::format("{}: the tool gets it as .{}, without {}", file.string(),
                              format_name(campaign.tool.format), loss));
      }
      campaign.schedule.own_models.push_back(
          {file, write_and_read(model, campaign.tool.read_options()).model});
      inputs_.push_back(file);
    }
  }

  /// Before the campaign, which may take hours.
  void check_outputs(const Setting& setting) const {
    if (out_ && out_->empty()) throw UsageError("--out needs the name of a folder");
    for (const fs::path& input : inputs_) {
      if (!setting.folder.empty() && is_evidence(input, setting.folder)) {
        throw UsageError(input.string() + " would be overwritten; choose another --out");
      }
    }
    if (!setting.folder.empty()) {
      make_folder(setting.folder);
      text::check_writable(setting.folder / "report.json");
    }
    if (junit_) text::check_writable(*junit_);
  }

  static std::function<void(const std::string&)> throttled_status() {
    using Clock = std::chrono::steady_clock;
    return [due = Clock::time_point()](const std::string& line) mutable {
      if (Clock::now() < due) return;
      due = Clock::now() + std::chrono::milliseconds(100);
      cli::show_status(line);
    };
  }

  ToolOptions tool_;
  cli::RelationOptions relation_;
  Wishes wishes_;
  std::vector<std::string> own_folders_;
  std::vector<std::string> replay_;
  std::vector<fs::path> inputs_;
  std::optional<std::uint64_t> cases_;
  TimeLimit duration_;
  std::uint32_t jobs_ = 1;
  Shard shard_;
  bool keep_going_ = false;
  bool no_shrink_ = false;
  std::optional<std::string> out_;
  bool json_ = false;
  std::optional<std::string> junit_;
};

}  // namespace

cli::Subcommand crosscheck_command() {
  return {"crosscheck", "Run another tool on many models, and shrink the first that it gets wrong",
          R"(The command is split into arguments, with quotes as in a shell, but no shell runs it.
  {model}   the model file; without it, the model comes on standard input
  {model2}  for a verdict, the model that is to simulate {model}
  {out}     the file to write; without it, the answer is taken from standard output

With --keep-alive it has no placeholders. It prints 'ready', and then for each case reads a line
with those paths between tabs, writes the answer to the last, and prints 'exit 0'.

Answers:
  pairs     a line 's t' for every pair in which t simulates s, (s, s) included
  classes   {"classes": [[state, ...], ...], "order": [[i, j], ...]}; with no "order", only the
            classes are judged
  reduced   the smallest equivalent model, in the same format; with --language, any model with
            the same words
  verdict   'true' or 'false' on the first line; 'false' may come with exit code 1

Exit codes: 0 every case was right; 1 a finding; 2 bad usage, or the tool cannot be started;
3 no finding, but no case ran, a case could not be judged, or the run was interrupted.

Examples:
  simrel-oracle crosscheck --tool './mytool {model} {out}' --answers pairs --out found
  simrel-oracle crosscheck --preset ltscompare --relation ready --duration 10m --jobs 4
  simrel-oracle crosscheck --preset spot-reduce --cases 20000)",
          cli::make<CrosscheckCommand>};
}

}  // namespace simrel::oracle
