#include "tool_options.hpp"

#include <unistd.h>

#include <algorithm>

#include "cli/support/limits.hpp"
#include "formats/files/table.hpp"
#include "options.hpp"

namespace simrel::oracle {
namespace {

/// Some seconds. A campaign must not stall on one hard pair of languages.
constexpr std::uint64_t most_work_on_languages = 200'000'000;

/// The jobs together leave half of the machine free.
std::uint64_t usual_memory_limit(std::uint32_t jobs) {
  const auto machine = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  return std::min(default_memory_limit, machine / 2 / jobs);
}

}  // namespace

void ToolOptions::declare(cli::Parameters& parameters) {
  parameters.group("Tool");
  parameters.option("--tool", "COMMAND", command_,
                    "The command, with {model} and {out}; see below");
  parameters.flag("--keep-alive", keep_alive_,
                  "Start the command once, and pass it the paths of each case; see below");
  parameters.option("--preset", "NAME", preset_,
                    "A tool of mCRL2, Mata, Spot or RABIT, in place of --tool and --answers; "
                    "'simrel-oracle presets' lists them");
  parameters.option("--variant", "NAME", variant_, "Which of the preset's algorithms");
  parameters.choice<Format>(
      "--format", "FORMAT", format_, formats::format_names(),
      "What the tool reads: " + one_of(formats::format_names(formats::is_readable)) +
          "; by default aut");
  parameters.choice<AnswerKind>("--answers", "KIND", answers_, answer_kind_names(),
                                "What it writes: pairs (the default), classes, reduced or verdict");
  declare_promise(parameters, judge_);
  parameters.flag("--ignore-state-vectors", ignore_state_vectors_,
                  "It does not take the state vectors of an .fsm file as state labels");
  declare_time(parameters, "--time-limit,--timeout", time_limit_,
               "The time for each case; after it, the tool hangs (default 10)");
  parameters.custom("--memory-limit", "SIZE",
                    "The tool's resident memory, in MiB or with K, M or G (default 2G)",
                    [this](const std::string& text) { memory_limit_ = cli::parse_size(text); });
}

Subject ToolOptions::of_preset(Judge judge, Wishes wishes) const {
  const Preset preset =
      find_preset(*preset_, variant_,
                  {judge.options.relation, judge.language, judge.finite, judge.equivalence});
  const Format format = format_.value_or(preset.format);
  const bool is_fsm_for_mcrl2 = preset.project == Project::mcrl2 && format == Format::fsm;
  if (answers_.value_or(preset.answers) != preset.answers || keep_alive_ ||
      !judge.options.internal_actions.empty() || (format != preset.format && !is_fsm_for_mcrl2)) {
    throw UsageError(
        "a preset fixes --answers, --keep-alive and --format, though mCRL2 takes fsm too, and it "
        "takes no --tau");
  }
  judge.options.relation = preset.promise.relation;
  judge.language = preset.promise.language;
  judge.equivalence = preset.promise.equivalence;
  judge.allow_larger = judge.allow_larger || preset.promise.allow_larger;

  if (wishes.kinds.empty()) wishes.kinds = preset.models.kinds;
  for (const Twist twist : preset.models.with) {
    if (!wishes.without.contains(twist)) wishes.with.insert(twist);
  }
  wishes.without.insert(preset.models.without.begin(), preset.models.without.end());

  Subject subject{CommandTool(launch_of(preset), format, preset.answers), judge, wishes};
  subject.tool.ignore_state_vectors = is_fsm_for_mcrl2;
  return subject;
}

Subject ToolOptions::subject(const cli::RelationOptions& relation, const Wishes& wishes,
                             std::uint32_t jobs) const {
  if (command_.has_value() == preset_.has_value())
    throw UsageError("give one of --tool and --preset");
  if (variant_ && !preset_) throw UsageError("--variant needs --preset");
  Judge judge = judge_;
  judge.options = {relation.relation, relation.internal_actions};
  judge.witnesses = witnesses_for("production", {.time_limit = Seconds(60)});
  judge.max_language_work = most_work_on_languages;

  Subject subject = preset_ ? of_preset(judge, wishes)
                            : Subject{CommandTool({CommandTemplate(*command_), keep_alive_},
                                                  format_.value_or(Format::aut),
                                                  answers_.value_or(AnswerKind::pairs)),
                                      judge, wishes};
  CommandTool& tool = subject.tool;
  if (!preset_) tool.ignore_state_vectors = ignore_state_vectors_;
  tool.launch.limits.time = time_limit_.value_or(default_time_limit);
  tool.launch.limits.memory = memory_limit_.value_or(usual_memory_limit(jobs));
  check_settings(subject.judge, tool.answers);
  if (judge_.allow_larger && tool.answers != AnswerKind::reduced) {
    throw UsageError("--allow-larger needs --answers reduced");
  }
  return subject;
}

}  // namespace simrel::oracle
