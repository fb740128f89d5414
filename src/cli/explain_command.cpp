// simrel explain: whether one state simulates another.
#include "base/text/quoting.hpp"
#include "cli/commands.hpp"
#include "cli/comparison_report.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"

namespace simrel::cli {
namespace {

State state_named(const Model& model, const std::string& name) {
  if (const std::optional<State> state = model.find_state(name)) return *state;
  std::string message = "the model has no state " + text::excerpt(name);
  if (model.state_count() > 0) {
    message += "; its states go from " + text::excerpt(model.name(State{0})) + " to " +
               text::excerpt(model.name(State{model.state_count() - 1}));
  }
  throw UsageError(message);
}

OneWay direction_between(const Model& model, State lower, State upper, const Options& options) {
  return {
      model, model,
      [=, &options](Evidence evidence) { return explain(model, lower, upper, options, evidence); },
      [=](State) {
        return "State " + text::word(model.name(lower)) + " satisfies this, and state " +
               text::word(model.name(upper)) + " does not:";
      }};
}

class Explain final : public Command {
  void declare(Parameters& parameters) override {
    parameters.positional("MODEL", path_, "The model");
    parameters.positional("S", lower_, "The state to be simulated, as the model names it");
    parameters.positional("T", upper_, "The state that is to simulate it");
    report_.declare(parameters);
    relation_.declare(parameters);
    relation_.declare_initial(parameters);
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    report_.check();
    const auto [model, options] = read_task(path_, input_, relation_);
    const State s = state_named(model, lower_);
    const State t = state_named(model, upper_);
    return report_.deliver(direction_between(model, s, t, options),
                           direction_between(model, t, s, options));
  }

  std::string path_;
  std::string lower_;
  std::string upper_;
  ComparisonReport report_;
  RelationOptions relation_;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace

Subcommand explain_command() {
  return {"explain", "Say whether state T simulates state S, and if not, why",
          R"(The first line is 'true' (exit code 0) or 'false' (exit code 1). After 'false' comes a
formula that S satisfies and T does not.

Examples:
  simrel explain model.json 0 1
  simrel explain automaton.ba '[0]' '[1]' --witness why.pairs)",
          make<Explain>};
}

}  // namespace simrel::cli
