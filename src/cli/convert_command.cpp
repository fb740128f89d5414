#include <algorithm>

#include "base/text/output.hpp"
#include "cli/commands.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/options.hpp"
#include "formats/output/spelling.hpp"
#include "model/actions.hpp"
#include "model/preorder_layout.hpp"
#include "model/transforms/side_by_side.hpp"
#include "simrel/transform.hpp"

namespace simrel::cli {
namespace {

class ConvertCommand final : public Command {
 public:
  void declare(Parameters& parameters) override {
    parameters.positional("MODEL", path_, "The model, plain or gzipped; - is standard input");
    parameters.option("--beside", "FILE", beside_,
                      "Write the model in the letters in which compare reads it beside this other");
    output_.declare(parameters);
    parameters.group("Relation");
    parameters.choice<Relation>("--relation", "NAME", problem_, relation_names(),
                                "strong, ready, backward or weak: write the derived model whose "
                                "strong simulation is this relation");
    relation_.declare_tau(parameters);
    relation_.declare_initial(parameters);
    parameters.option("--initial-output", "FILE", initial_output_,
                      "Write the preorder that the derived problem starts from, as JSON");
    input_.declare(parameters);
    limits_.declare(parameters);
  }

  Exit run() override {
    limits_.enforce();
    static_cast<void>(output_.checked_format());
    if (initial_output_) text::check_writable(*initial_output_);
    relation_.relation = problem_.value_or(Relation::strong);
    if (problem_ || relation_.initial_path || initial_output_) {
      if (beside_) throw UsageError("a derived problem is of one model, so leave out --beside");
      for_each_task(
          path_, input_, relation_, "a derived problem is written for one",
          [&](const Task& task) { write_problem(strong_problem(task.model, task.options)); });
    } else {
      output_.write_each([&](const ModelHandler& write) {
        for_each_task(path_, input_, relation_, output_.needs_one(), [&](const Task& task) {
          write(beside_ ? in_common_letters(hidden(task)) : hidden(task));
        });
      });
    }
    return Exit::done;
  }

 private:
  [[nodiscard]] Model in_common_letters(const Model& model) const {
    const Model other = input_.read(*beside_);
    return with_common_letters(beginning_like(model, other), other).first;
  }
  // If the empty word is among the hidden actions, it is the internal one, and keeps its name.
  [[nodiscard]] Model hidden(const Task& task) const {
    const std::vector<std::string>& names = task.options.internal_actions;
    const Model model = hide(task.model, names);
    const bool keeps_name = !output_.internal_name && task.model.find_action(epsilon) &&
                            std::ranges::find(names, epsilon) != names.end();
    return keeps_name ? formats::with_internal_name(model, std::string(epsilon)) : model;
  }

  void write_problem(const StrongProblem& problem) const {
    if (problem.initial && !initial_output_) {
      const std::string loss = "the derived problem starts from a preorder, which no model holds";
      if (!output_.lossy) throw OutputError(loss + "; add --initial-output FILE, or --lossy");
      warn(loss);
    }
    output_.write(problem.model);
    if (!initial_output_) return;
    // Without a preorder of its own, the problem starts with all states in one class.
    const Preorder initial =
        problem.initial.value_or(detail::all_equivalent(problem.model.state_count()));
    write_preorder(initial, problem.model, *initial_output_, PreorderFormat::json);
  }

  std::string path_;
  std::optional<std::string> beside_;
  std::optional<Relation> problem_;
  std::optional<std::string> initial_output_;
  ModelOutputOptions output_;
  RelationOptions relation_;
  InputOptions input_;
  LimitOptions limits_;
};

}  // namespace

Subcommand convert_command() {
  return {"convert", "Write a model in another format",
          R"(A conversion that would lose information is refused, unless --lossy is given.
JSON holds every model. Several automata in one file are converted in turn.

Examples:
  simrel convert model.aut -o model.json
  simrel convert automaton.ba -o picture.dot
  simrel convert model.aut --relation weak -o derived.json)",
          make<ConvertCommand>};
}

}  // namespace simrel::cli
