#include "cli/support/preorder_command.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "certificates/proof.hpp"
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
  parameters.option("--certificate", "FILE", certificate_path_,
                    "Also write a proof of the answer, for simrel-check");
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
  if (certificate_path_) check_certificate_path();
  const char* const needs_one = certificate_path_ ? "--certificate is for one"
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

  const std::optional<Preorder> other = solve_otherwise(task);
  const std::optional<Certified> certified =
      certificate_path_ ? std::optional(certify(task.model, task.options)) : std::nullopt;
  const auto [preorder, counters] = other       ? Solution{*other, {initial_blocks(task)}}
                                    : certified ? certified->solution
                                                : solve(task.model, task.options);
  const Clock::time_point solved = Clock::now();

  if (other && certified && *other != certified->solution.preorder) {
    throw InternalError("the chosen engine and the production engine disagree");
  }
  if (certified) write_certificate(certified->certificate);
  Summary figures;
  if (stats_ && !other) add_counters(figures, counters, task.model);
  if (stats_) add_costs(figures, loaded - start, solved - loaded);
  report_.deliver(task.model, preorder, counters.initial_blocks, figures.json, figures.text);
}

void PreorderCommand::check_certificate_path() {
  report_.is_displaced = is_standard_output(*certificate_path_);
  if (report_.path && (report_.is_displaced ? is_standard_output(*report_.path)
                                            : report_.path == certificate_path_)) {
    throw UsageError("-o and --certificate name the same file");
  }
  text::check_writable(*certificate_path_);
}

void PreorderCommand::write_certificate(const Certificate& certificate) const {
  check_limits();
  const Status status("writing", *certificate_path_);
  text::write_file(*certificate_path_,
                   [&](text::Output& out) { detail::write_proof(out, certificate.proof()); });

  const Format format = input_.format.value_or(format_of_path(path_).value_or(Format::aut));
  const bool checker_reads_format = format == Format::aut || format == Format::json;
  const bool checker_reads_file = checker_reads_format && !input_.to_kripke;
  if (checker_reads_file && !certificate.model_is_derived()) return;
  // From version 2 on, the only derivation is hiding, which the checker can do itself.
  if (certificate.version() > 1) {
    return note(
        checker_reads_file
            ? "give simrel-check the same --tau"
            : "simrel-check needs the model as .aut or .json. To write it, give the same input "
              "options and --tau to: simrel convert MODEL -o model.json --tau-as tau");
  }
  note(
      fmt::format("simrel-check needs the model as the engine saw it. To write it, give the same "
                  "options to: simrel convert MODEL --relation {} -o problem.json{}",
                  relation_names()[to_index(relation_.relation)],
                  certificate.initial() ? " --initial-output initial.json" : ""));
}

}  // namespace simrel::cli
