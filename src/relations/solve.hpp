// From a model and options to the answer of their relation.
#pragma once

#include <string>

#include "relations/definitions/table.hpp"

namespace simrel::relations {

/// The names that the options hide.
[[nodiscard]] std::vector<std::string> hidden_names(const Model& model, const Options& options);

/// Throws UsageError if the options do not fit the model. `meter` takes the place of their monitor.
[[nodiscard]] Task task_for(const Model& model, const Options& options, Meter& meter);

[[nodiscard]] std::unique_ptr<Answer> answer_for(const Model& model, const Options& options,
                                                 Meter& meter);

}  // namespace simrel::relations
