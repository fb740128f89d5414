#include "cli/support/preorder_command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cli/support/progress.hpp"

namespace simrel::cli {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

void add_counters(Summary& summary, const Statistics& counters, const Model& model) {
  summary.count("steps", counters.steps);
  summary.count("kept_side_steps", counters.kept_side_steps);
  summary.count("lost_side_steps", counters.lost_side_steps);
  summary.count("work", counters.work);
  summary.count("transitions_scanned", counters.transitions_scanned);
  const double scans = static_cast<double>(counters.transitions_scanned) /
                       static_cast<double>(std::max<std::size_t>(model.transitions().size(), 1));
  summary.json.add("scans_per_transition", scans);
  summary.text += summary_line("scans per transition", fmt::format("{:.2f}", scans));
}

void add_costs(Summary& summary, Seconds load, Seconds solve) {
  const std::uint64_t memory = peak_memory();
  summary.json.add("load_seconds", load.count())
      .add("solve_seconds", solve.count())
      .add("peak_memory_bytes", memory);
  summary.text += summary_line("load time", fmt::format("{:.4f} s", load.count()));
  summary.text += summary_line("solve time", fmt::format("{:.4f} s", solve.count()));
  summary.text += summary_line("peak memory",
                               fmt::format("{:.1f} MiB", static_cast<double>(memory) / (1 << 20)));
}

}  // namespace

void PreorderCommand::declare(Parameters& parameters) {
  parameters.positional("MODEL", path_, "The model, plain or gzipped; - is standard input");
  report_.declare(parameters);
  certificate_.declare(parameters);
  parameters.flag("--stats", stats_,
                  "Add the engine's counters, the times and the peak memory to the summary");
  relation_.declare(parameters);
  relation_.declare_initial(parameters);
  input_.declare(parameters);
  limits_.declare(parameters);
}

Exit PreorderCommand::run() {
  limits_.enforce();
  report_.check();
  certificate_.check({report_.path});
  report_.is_displaced = certificate_.path && is_standard_output(*certificate_.path);
  const char* const needs_one = certificate_.path ? "--certificate is for one"
                                : report_.path    ? "-o writes the preorder of one"
                                                  : "";
  Clock::time_point start = Clock::now();
  for_each_task(path_, input_, relation_, needs_one, [&](const Task& task) {
    solve_and_report(task, start);
    start = Clock::now();
  });
  return Exit::done;
}

void PreorderCommand::solve_and_report(const Task& task, Clock::time_point start) {
  const Clock::time_point loaded = Clock::now();
  // Such a file is converted with copies for the marks, of which the bisimulations know nothing.
  const std::array symmetric{Relation::coupled, Relation::bisimulation,
                             Relation::branching_bisimulation};
  certificate_.exclude(std::ranges::count(symmetric, relation_.relation) > 0 &&
                           task.model.has_transition_marks() && relation_.initial_path &&
                           format_of_path(*relation_.initial_path) != Format::json,
                       "this relation and marks on transitions, unless --initial is .json");

  const std::optional<Preorder> other = solve_otherwise(task);
  const std::optional<Certified> certified =
      certificate_.path ? std::optional(certify(task.model, task.options)) : std::nullopt;
  const auto [preorder, counters] = other       ? Solution{*other, {initial_blocks(task)}}
                                    : certified ? certified->solution
                                                : solve(task.model, task.options);
  const Clock::time_point solved = Clock::now();

  if (other && certified && *other != certified->solution.preorder) {
    throw InternalError("the chosen engine and the production engine disagree");
  }
  if (certified) {
    const bool has_guards = task.model.parts().propositions.has_value();
    certificate_.write(certified->certificate,
                       {{{path_, input_}}, relation_, /*equivalence=*/false, has_guards});
  }
  Summary figures;
  if (stats_ && !other) add_counters(figures, counters, task.model);
  if (stats_) add_costs(figures, loaded - start, solved - loaded);
  report_.deliver(task.model, preorder, counters.initial_blocks, figures.json, figures.text);
}

}  // namespace simrel::cli
