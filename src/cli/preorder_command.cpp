#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "cli/commands.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "cli/support/report.hpp"

namespace simrel::cli {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

// What --stats adds.
Summary figures_of(const Model& model, const Statistics& counters, Seconds load, Seconds solve) {
  Summary figures;
  const auto add = [&](std::string_view key, auto value, std::string_view name,
                       const std::string& shown) {
    figures.json.add(key, value);
    figures.text += summary_line(name, shown);
  };
  const double scans = static_cast<double>(counters.transitions_scanned) /
                       static_cast<double>(std::max<std::size_t>(model.transitions().size(), 1));
  const std::uint64_t memory = peak_memory();
  figures.count("steps", counters.steps);
  figures.count("kept_side_steps", counters.kept_side_steps);
  figures.count("lost_side_steps", counters.lost_side_steps);
  figures.count("work", counters.work);
  figures.count("transitions_scanned", counters.transitions_scanned);
  add("scans_per_transition", scans, "scans per transition", fmt::format("{:.2f}", scans));
  add("load_seconds", load.count(), "load time", fmt::format("{:.4f} s", load.count()));
  add("solve_seconds", solve.count(), "solve time", fmt::format("{:.4f} s", solve.count()));
  add("peak_memory_bytes", memory, "peak memory",
      fmt::format("{:.1f} MiB", static_cast<double>(memory) / (1 << 20)));
  return figures;
}

class PreorderCommand final : public Command {
 public:
  void declare(Parameters& parameters) override {
    parameters.positional("MODEL", path_, "The model, plain or gzipped; - is standard input");
    report_.declare(parameters);
    parameters.flag("--stats", stats_,
                    "Add the engine's counters, the times and the peak memory to the summary");
    relation_.declare(parameters);
    relation_.declare_initial(parameters);
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    report_.check();
    const Clock::time_point start = Clock::now();
    const Task task = read_task(path_, input_, relation_);
    const Clock::time_point loaded = Clock::now();
    const auto [preorder, counters] = solve(task.model, task.options);
    const Summary figures =
        stats_ ? figures_of(task.model, counters, loaded - start, Clock::now() - loaded)
               : Summary{};
    report_.deliver(task.model, preorder, counters.initial_blocks, figures.json, figures.text);
    return Exit::done;
  }

 private:
  std::string path_;
  bool stats_ = false;
  PreorderReport report_;
  RelationOptions relation_;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace

Subcommand preorder_command() {
  return {"preorder", "Compute the simulation preorder of a model",
          R"(The pair (s, t) means that t simulates s. The summary counts:
  transitions     as the file lists them, repeats included
  initial blocks  the classes that labels, acceptance and --initial make
  classes         the sets of states that simulate each other
  class pairs     the ordered pairs of related classes, reflexive ones included
  state pairs     the pairs of the preorder

Examples:
  simrel preorder model.aut
  simrel preorder model.aut.gz --json --stats
  simrel preorder model.aut --relation weak --tau i -o classes.json)",
          make<PreorderCommand>};
}

}  // namespace simrel::cli
