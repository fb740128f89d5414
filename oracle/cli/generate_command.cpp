#include <fmt/core.h>

#include "cli/support/options.hpp"
#include "cli/support/report.hpp"
#include "commands.hpp"
#include "formats/files/table.hpp"
#include "options.hpp"
#include "reports/suite.hpp"

namespace simrel::oracle {
namespace {

class GenerateCommand final : public cli::Command {
 public:
  void declare(cli::Parameters& parameters) override {
    parameters.positional("FAMILY", family_, "One of those below, or 'suite'");
    parameters.option("--size", "N", size_, "The number of states of a family's model");
    declare_models(parameters, wishes_);
    parameters.group("Suite");
    parameters.option("--cases", "N", cases_, "The number of models (default 200)");
    parameters.choice<Relation>("--relation", "NAME", relation_, cli::relation_names(),
                                "As for 'simrel preorder' (default strong)");
    parameters.choice<Format>("--format", "FORMAT", output_.format, formats::format_names(),
                              "The same as --output-format; a suite's default is aut");
    output_.declare(parameters);
  }

  cli::Exit run() override {
    if (family_ == "suite") {
      generate_suite();
    } else {
      generate_model();
    }
    return cli::Exit::done;
  }

 private:
  void generate_suite() const {
    if (size_) throw UsageError("a suite has --cases and --max-states, not --size");
    Suite suite{.format = output_.format.value_or(Format::aut)};
    suite.cases = cases_.value_or(suite.cases);
    suite.judge.options.relation = relation_.value_or(Relation::strong);
    suite.judge.witnesses = witnesses_for("production");
    suite.schedule = schedule_for(wishes_, suite.format, AnswerKind::pairs, suite.judge);
    write_suite(suite, output_.path);
    cli::print(fmt::format("{} in {}\n", counted(suite.cases, "case"), output_.path));
  }

  void generate_model() const {
    const std::vector<generators::Kind>& kinds = wishes_.kinds;
    if (cases_ || relation_ || kinds.size() > 1) {
      throw UsageError("--cases, --relation and a second --kind are for a suite");
    }
    static_cast<void>(generators::generate(family_, 0, 0));  // Names the families, if this is none.
    if (!size_) throw UsageError("--size is required");
    static_cast<void>(output_.checked_format());
    output_.write(
        generators::generate(family_, *size_, wishes_.seed,
                             kinds.empty() ? std::nullopt : std::optional(kinds.front())));
  }

  std::string family_;
  std::optional<std::uint32_t> size_;
  Wishes wishes_{.without = twists_named("all")};
  std::optional<std::uint32_t> cases_;
  std::optional<Relation> relation_;
  cli::ModelOutputOptions output_;
};

}  // namespace

cli::Subcommand generate_command() {
  std::string footer = "Families:\n";
  for (const generators::Family& family : generators::families()) {
    footer += fmt::format("  {:<15} {}\n", family.name, family.description);
  }
  return {"generate", "Write a model of a family, or a conformance suite", footer + R"(
'suite' fills the folder of -o with models, their expected answers and certificates, a manifest,
and a script that tests a tool where simrel is not installed.

Examples:
  simrel-oracle generate ladder --size 1000 --seed 7 -o ladder.aut
  simrel-oracle generate random-kripke --size 20 -o kripke.json
  simrel-oracle generate suite --cases 500 --relation ready -o suite)",
          cli::make<GenerateCommand>};
}

}  // namespace simrel::oracle
