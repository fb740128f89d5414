// Results on standard output, for people and as JSON.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include "cli/support/command.hpp"
#include "simrel/io.hpp"
#include "simrel/language.hpp"
#include "simrel/simulation.hpp"

namespace simrel::cli {

/// Prints on standard output. Throws OutputError.
void print(std::string_view text);

/// Whether a file at this path takes the place of the report: "-" and /dev/stdout.
[[nodiscard]] bool is_standard_output(std::string_view path);

/// Prints a summary for each model in turn: lines of JSON, or texts with a blank line between them.
class Summaries {
 public:
  /// `is_displaced`: a file has taken standard output, so they go to standard error.
  void print(std::string_view summary, bool is_json, bool is_displaced = false);

 private:
  bool has_printed_ = false;
};

/// A line of a summary for people: a name, and its value in a column.
[[nodiscard]] std::string summary_line(std::string_view name, std::string_view value);

/// A JSON object on one line, with its keys in the order in which they were added.
class JsonObject {
 public:
  JsonObject& add(std::string_view key, std::string_view text);
  JsonObject& add(std::string_view key, double number);
  /// Integers and bool.
  template <std::integral T>
  JsonObject& add(std::string_view key, T value) {
    if constexpr (std::same_as<T, bool>) {
      return add_json(key, value ? "true" : "false");
    } else {
      return add_json(key, std::to_string(value));
    }
  }
  /// A value that is JSON already.
  JsonObject& add_json(std::string_view key, std::string_view json);

  /// All the members of another object.
  JsonObject& add_all(const JsonObject& other);

  /// Without a final newline.
  [[nodiscard]] std::string text() const { return "{" + members_ + "}"; }

 private:
  std::string members_;
};

/// The same facts for programs and for people.
struct Summary {
  JsonObject json;
  std::string text;

  /// For people, the key has blanks in place of its underscores.
  void count(std::string key, std::uint64_t value);
};

/// --json, -o and --output-format, and the report of a command that computes a preorder.
struct PreorderReport {
  bool json = false;
  std::optional<std::string> path;
  std::optional<PreorderFormat> format;
  /// Whether another file of the command goes to standard output.
  bool is_displaced = false;

  void declare(Parameters& parameters);
  /// Throws UsageError if the format of -o cannot be told. Call it before any long work.
  void check() const;

  /// Writes the file of -o, then prints the summary: on standard error if a file took its place.
  /// `extra_json` and `extra_text` follow the summary, each in its kind of output.
  void deliver(const Model& model, const Preorder& preorder, std::uint32_t initial_blocks,
               const JsonObject& extra_json = {}, std::string_view extra_text = {});

 private:
  [[nodiscard]] PreorderFormat file_format() const;

  Summaries summaries_;
};

/// Adds "word", for an infinite one "cycle", and with `has_atoms` the atoms along both.
void add_word(const Word& word, bool has_atoms, JsonObject& object);

}  // namespace simrel::cli
