// Z3 and the proved checker as two more engines.
#pragma once

#include "engines/engines.hpp"
#include "simrel/z3.hpp"

namespace simrel::oracle {

/// own_engines(), and then "z3" and "proved".
[[nodiscard]] std::vector<Engine> all_engines(const EngineSettings& settings = {});

/// Throws UsageError for an unknown name.
[[nodiscard]] Engine find_engine(std::string_view name, const EngineSettings& settings = {});

/// The engines that may confirm an answer of the one named, the most suitable first.
[[nodiscard]] std::vector<Engine> witnesses_for(std::string_view name,
                                                const EngineSettings& settings = {});

/// As Z3 takes it.
[[nodiscard]] std::optional<std::chrono::milliseconds> in_milliseconds(TimeLimit time_limit);

/// What to ask Z3. Throws Unsuited, or TooLarge past its states.
struct Z3Question {
  Model model;
  smt::Options options;
};
[[nodiscard]] Z3Question z3_question(const Model& model, const Options& options);

}  // namespace simrel::oracle
