#include <algorithm>

#include "cli/commands.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "cli/support/report.hpp"

namespace simrel::cli {
namespace {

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
    const Model model = input_.read(path_);
    const ModelParts& parts = model.parts();
    const std::vector<bool>& marks = parts.accepting_transitions;
    Summary summary;
    summary.count("states", parts.state_count);
    summary.count("transitions", parts.transitions.size());
    summary.count("actions", parts.actions.size());
    summary.count("labels", parts.labels.size());
    summary.count("initial_states", parts.initial.size());
    summary.count("accepting_states", parts.accepting.size());
    summary.count("accepting_transitions",
                  static_cast<std::uint64_t>(std::count(marks.begin(), marks.end(), true)));
    const char* const acceptance = parts.acceptance == Acceptance::none    ? "none"
                                   : parts.acceptance == Acceptance::buchi ? "buchi"
                                                                           : "finite";
    summary.json.add("acceptance", acceptance);
    summary.text += summary_line("acceptance", acceptance);
    check_limits();
    print(json_ ? summary.json.text() + "\n" : summary.text);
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
