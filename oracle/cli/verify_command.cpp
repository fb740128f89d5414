#include <fmt/core.h>

#include <array>
#include <set>

#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "cli/support/progress.hpp"
#include "commands.hpp"
#include "engines/verify.hpp"
#include "options.hpp"
#include "reports/reports.hpp"

namespace simrel::oracle {
namespace {

using cli::Exit;
using Status = EngineRun::Status;

constexpr std::array agreement_names{"agree", "disagree", "unknown"};

std::string conclusion(const Verification& result) {
  const std::size_t agreeing = result.count(Status::agrees);
  if (result.agreement == Agreement::disagree)
    return "this is a bug in simrel; please report it with the model";
  if (result.agreement == Agreement::agree) {
    return fmt::format("{} engines give the same preorder, {} skipped", agreeing,
                       result.count(Status::skipped));
  }
  return result.count(Status::unknown) > 0
             ? counted(result.count(Status::unknown), "engine") + " gave no answer"
             : "fewer than two engines can take the model under this relation";
}

std::string text_of(const Verification& result) {
  std::string text =
      fmt::format("{}: {}\n", agreement_names.at(to_index(result.agreement)), conclusion(result));
  for (const EngineRun& run : result.runs) {
    const std::string detail =
        run.status != Status::agrees
            ? run.reason
            : fmt::format("classes {}, state pairs {}", run.answer->class_count(),
                          run.answer->state_pair_count());
    text += fmt::format("  {:<18}  {:<7}  {}\n", run.engine, name(run.status), detail);
  }
  return text;
}

std::string json_of(const Verification& result) {
  std::vector<std::string> engines;
  for (const EngineRun& run : result.runs) {
    cli::JsonObject json;
    json.add("name", run.engine).add("status", name(run.status));
    if (!run.reason.empty()) json.add("reason", run.reason);
    if (run.answer) {
      json.add("classes", run.answer->class_count())
          .add("class_pairs", run.answer->class_pair_count());
      json.add("state_pairs", run.answer->state_pair_count());
    }
    engines.push_back(json.text());
  }
  cli::JsonObject json;
  json.add("result", agreement_names.at(to_index(result.agreement)));
  json.add("agreeing", result.count(Status::agrees)).add("skipped", result.count(Status::skipped));
  return json.add_json("engines", json_array(engines)).text() + "\n";
}

/// The same engine, which says on a terminal that it is running.
Engine announced(const Engine& engine) {
  return {engine.name, [engine](const Model& model, const Options& options) {
            const cli::Status status("running", engine.name);
            return engine.solve(model, options);
          }};
}

class VerifyCommand final : public cli::Command {
 public:
  void declare(cli::Parameters& parameters) override {
    parameters.positional("MODEL", path_, "The model, plain or gzipped; - is standard input");
    declare_engine(parameters, "Ask only the engines named; repeat it for each",
                   [this](const std::string& name) { names_.insert(name); })
        .repeatable();
    declare_time(parameters, "--engine-time-limit", settings_.time_limit,
                 "The time for each engine but production and definition (default 60)");
    parameters.flag("--check-invariants", settings_.check_invariants,
                    "Have the engines check their invariants at each step (slow)");
    parameters.flag("--json", json_, "Print the result as one JSON object");
    relation_.declare(parameters);
    relation_.declare_initial(parameters);
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    const cli::Task task = cli::read_task(path_, input_, relation_);
    std::vector<Engine> engines;
    for (const Engine& engine : all_engines(settings_)) {
      if (names_.empty() || names_.contains(engine.name)) engines.push_back(announced(engine));
    }
    const Verification result = verify(engines, task.model, task.options);
    cli::check_limits();
    cli::print(json_ ? json_of(result) : text_of(result));
    if (result.agreement == Agreement::unknown) return Exit::unknown;
    return result.agreement == Agreement::agree ? Exit::done : Exit::does_not_hold;
  }

 private:
  std::string path_;
  std::set<std::string> names_;
  EngineSettings settings_{.time_limit = Seconds(60)};
  bool json_ = false;
  cli::RelationOptions relation_;
  cli::InputOptions input_;
  cli::LimitOptions limits_;
};

}  // namespace

cli::Subcommand verify_command() {
  return {"verify", "Ask every engine that can take a model, and say whether they agree",
          std::string(engine_list) + R"(
Exit codes: 0 two engines or more answered, all alike; 1 two differ; 3 fewer than two can take
the model, or one ran out of time. A skipped engine never counts as agreeing.

Example:
  simrel-oracle verify model.aut --relation ready)",
          cli::make<VerifyCommand>};
}

}  // namespace simrel::oracle
