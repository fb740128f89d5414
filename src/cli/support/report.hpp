// Results on standard output, for people and as JSON.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>

#include "cli/support/command.hpp"
#include "simrel/io.hpp"
#include "simrel/simulation.hpp"

namespace simrel::cli {

/// Prints on standard output. Throws OutputError.
void print(std::string_view text);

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

/// --json, -o and --output-format, and the report of a command that computes a preorder.
struct PreorderReport {
  bool json = false;
  std::optional<std::string> path;
  std::optional<PreorderFormat> format;

  void declare(Parameters& parameters);
  /// Throws UsageError if the format of -o cannot be told. Call it before any long work.
  void check() const;

  /// Writes the file of -o, then prints the summary, unless that file is standard output.
  /// `extra_json` and `extra_text` follow the summary, each in its kind of output.
  void deliver(const Model& model, const Preorder& preorder, std::uint32_t initial_blocks,
               const JsonObject& extra_json = {}, std::string_view extra_text = {}) const;
};

}  // namespace simrel::cli
