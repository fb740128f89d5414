// One run of the tool on one case, and what came of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/judge.hpp"
#include "tool/command_template.hpp"
#include "tool/process.hpp"

namespace simrel::oracle {

struct Tool {
  CommandTemplate command;
  Format format = Format::aut;
  AnswerKind answers = AnswerKind::pairs;
  Seconds time_limit = default_time_limit;
  /// The tool takes no notice of the state vectors in .fsm files.
  bool ignore_state_vectors = false;

  /// Throws UsageError if the holes of the command do not suit the kind of answer.
  void check() const;
  /// Of the file that it answers in, with the dot.
  [[nodiscard]] std::string answer_extension() const;
  [[nodiscard]] std::string model_extension() const;
  [[nodiscard]] ReadOptions read_options() const;
  /// What runs for these files. A path that the command has no hole for is left out.
  [[nodiscard]] std::vector<std::string> arguments(const std::vector<std::string>& models,
                                                   const std::string& out) const;
};

/// A file for the tool. Its answer is judged against `model`, which was read from `text`: so
/// neither a loss in writing nor a renumbering can be held against the tool.
struct ModelFile {
  std::string text;
  Model model;
};

/// Writes what the format can hold, and reads it back. Throws OutputError if that is nothing.
[[nodiscard]] ModelFile write_and_read(const Model& model, const ReadOptions& options);

struct Trial {
  /// Two for a verdict, else one.
  std::vector<ModelFile> files;
  Finding finding;
  /// What the tool wrote, if anything.
  std::optional<std::string> answer;
  /// The same, if it is a reduced model that can be read.
  std::optional<Model> reduced;
  /// The end of it.
  std::string standard_error;

  [[nodiscard]] std::vector<Model> models() const;
};

/// Runs the tool on files in a new folder, where nothing is left of an earlier run. Throws
/// UsageError if it cannot be started, and Cancelled once the judge's monitor asks to stop.
[[nodiscard]] Trial run_trial(const Tool& tool, const Judge& judge, std::vector<ModelFile> files);

}  // namespace simrel::oracle
