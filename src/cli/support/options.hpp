// The groups of options that commands share. A command holds the groups that it wants, declares
// them after its own options, and uses them in run().
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>
#include "cli/support/command.hpp"
#include "simrel/io.hpp"
#include "simrel/simulation.hpp"

namespace simrel::cli {

/// Prints "warning: MESSAGE" on standard error.
void warn(const std::string& message);
/// Prints "note: MESSAGE" on standard error.
void note(const std::string& message);

/// The names of the relations, in the order of Relation.
[[nodiscard]] std::vector<std::string> relation_names();

/// --relation and --tau; and --initial for the commands that declare it.
struct RelationOptions {
  Relation relation = Relation::strong;
  std::vector<std::string> internal_actions;
  std::optional<std::string> initial_path;

  void declare(Parameters& parameters);
  /// --tau alone.
  void declare_tau(Parameters& parameters);
  /// Call it right after declare().
  void declare_initial(Parameters& parameters);

  [[nodiscard]] bool passes_over_internal_moves() const;

  /// Warns of names in --tau that cover nothing, and of an "i" that may be meant as internal.
  void advise(const Model& model) const;
  /// The options for a run on the model: reads --initial, shows progress on a terminal, and
  /// advises.
  [[nodiscard]] Options options_for(const Model& model) const;
  /// The same for a model that --to-kripke will transform, less --initial and the hiding.
  [[nodiscard]] Options options_after_kripke(const Model& model) const;
};

/// --format, --ignore-state-vectors and --to-kripke.
struct InputOptions {
  std::optional<Format> format;
  bool ignore_state_vectors = false;
  bool to_kripke = false;
  /// Under --language, ε is what the file means by it, and needs no warning.
  bool is_for_words = false;

  void declare(Parameters& parameters);
  /// The model, transformed if --to-kripke says so.
  [[nodiscard]] Model read(const std::string& path) const;
  /// The same for each model of the file.
  void read_each(const std::string& path, const ModelHandler& take) const;
};

/// A model and the options for a run on it.
struct Task {
  Model model;
  Options options;
};

/// input.read() and relation.options_for() in one. Prefer it: with --to-kripke, it hides actions
/// before they become atoms, and lets --initial be on the states of the file.
[[nodiscard]] Task read_task(const std::string& path, const InputOptions& input,
                             const RelationOptions& relation);

/// Hands on a task for each model of the file in turn. `needs_one` is empty, or completes the
/// message "the file holds several automata, but ...", which then comes before any task.
void for_each_task(const std::string& path, const InputOptions& input,
                   const RelationOptions& relation, std::string needs_one,
                   const std::function<void(const Task&)>& take);

/// -o, --output-format, --tau-as and --lossy, for commands that write a model.
struct ModelOutputOptions {
  std::string path;
  std::optional<Format> format;
  bool lossy = false;
  std::optional<std::string> internal_name;

  /// -o is required.
  void declare(Parameters& parameters);
  /// Throws UsageError if the format cannot be told. Call it before any long work.
  [[nodiscard]] Format checked_format() const;
  /// For for_each_task(): empty if the format holds several models.
  [[nodiscard]] std::string needs_one() const;
  void write(const Model& model) const;
  /// As write_models().
  void write_each(const std::function<void(const ModelHandler& write)>& produce) const;
};

}  // namespace simrel::cli
