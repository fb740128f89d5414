#include "cli/commands.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "cli/support/report.hpp"
#include "model/guards/condition.hpp"

namespace simrel::cli {
namespace {

const char* name_of(Acceptance acceptance) {
  if (acceptance == Acceptance::none) return "none";
  if (acceptance == Acceptance::finite_words) return "finite";
  return acceptance == Acceptance::buchi ? "buchi" : "general";
}

Summary summary_of(const Model& model) {
  const ModelParts& parts = model.parts();
  std::uint64_t marked_states = parts.accepting.size();
  for (const Marks marks : parts.state_marks) marked_states += marks.empty() ? 0U : 1U;
  std::uint64_t marked_transitions = 0;
  for (const bool is_marked : parts.accepting_transitions)
    marked_transitions += is_marked ? 1U : 0U;
  for (const Marks marks : parts.transition_marks) marked_transitions += marks.empty() ? 0U : 1U;

  Summary summary;
  summary.count("states", parts.state_count);
  summary.count("transitions", parts.transitions.size());
  summary.count("actions", parts.actions.size());
  summary.count("labels", parts.labels.size());
  summary.count("initial_states", parts.initial.size());
  summary.count("accepting_states", marked_states);
  summary.count("accepting_transitions", marked_transitions);
  const auto add = [&](std::string_view key, std::string_view value) {
    summary.json.add(key, value);
    summary.text += summary_line(key, value);
  };
  add("acceptance", name_of(parts.acceptance));
  if (parts.acceptance == Acceptance::general) {
    summary.count("acceptance_sets", parts.acceptance_sets);
    add("condition", guards::condition_text(parts.condition));
  }
  return summary;
}

class InfoCommand final : public Command {
 public:
  void declare(Parameters& parameters) override {
    parameters.positional("MODEL", path_, "The model, plain or gzipped; - is standard input");
    parameters.flag("--json", json_, "Print the sizes as one JSON object");
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    Summaries summaries;
    input_.read_each(path_, [&](const Model& model) {
      const Summary summary = summary_of(model);
      check_limits();
      summaries.print(json_ ? summary.json.text() + "\n" : summary.text, json_);
    });
    return Exit::done;
  }

 private:
  std::string path_;
  bool json_ = false;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace

Subcommand info_command() {
  return {"info", "Read a model and print its sizes", "Example:\n  simrel info model.aut.gz --json",
          make<InfoCommand>};
}

}  // namespace simrel::cli
