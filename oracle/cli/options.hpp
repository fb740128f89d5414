// Options that several of the subcommands have.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/support/command.hpp"
#include "crosscheck/schedule.hpp"
#include "solver/all_engines.hpp"

namespace simrel::oracle {

/// Declares --engine; `take` gets a name that find_engine() knows.
cli::Parameter& declare_engine(cli::Parameters& parameters, const std::string& help,
                               std::function<void(const std::string&)> take);

/// The engines, for the end of a help text.
inline constexpr const char* engine_list = R"(Engines:
  production          simrel's own
  schematic           SchematicSimilarity, Figure 1 of the paper
  refined-similarity  RefinedSimilarity, Figure 1
  hhk                 HHK with its Count matrix, Figure 1
  basic-sa            BasicSA, Figure 2
  refined-sa          RefinedSA, Figure 3
  sa                  SA on plain sets, Figure 4
  paper-sa            SA on the data structures of section 7
  shell               The forward complete shell of Theorem 3.1; exponential
  definition          The fixpoint of the relation's definition, taken literally
  z3                  The greatest model of the definition as clauses
  proved              The preorder of a certificate that simrel-check-proved verifies; any size
)";

/// Declares an option whose value is a time above zero, such as 2.5, 90s, 10m or 8h.
cli::Parameter& declare_time(cli::Parameters& parameters, const std::string& names, TimeLimit& time,
                             const std::string& help);

/// --seed, --kind and --max-states.
void declare_models(cli::Parameters& parameters, Wishes& wishes);
/// --with and --without.
void declare_twists(cli::Parameters& parameters, Wishes& wishes);

/// The flags that say how an answer is meant: --language, --reversed and so on.
void declare_promise(cli::Parameters& parameters, Judge& judge);

}  // namespace simrel::oracle
