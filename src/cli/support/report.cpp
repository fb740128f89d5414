#include "cli/support/report.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <utility>
#include "base/text/descriptor.hpp"
#include "base/text/output.hpp"
#include "base/text/quoting.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/progress.hpp"

namespace simrel::cli {
namespace {

constexpr std::uint32_t most_states_listed = 50;

std::string class_text(const Model& model, const Preorder& preorder, Class of) {
  std::string text;
  for (const State state : preorder.members(of)) {
    text += (text.empty() ? "{" : ", ") + text::word(model.name(state));
  }
  return text + "}";
}

std::string classes_and_order(const Model& model, const Preorder& preorder) {
  if (model.state_count() == 0 || model.state_count() > most_states_listed) return "";
  std::string text = "\nclasses:\n";
  for (std::uint32_t index = 0; index < preorder.class_count(); ++index) {
    text += "  " + class_text(model, preorder, Class{index}) + "\n";
  }
  const std::vector<ClassPair> order = preorder.covering_pairs();
  text += order.empty() ? "order: no class simulates another\n"
                        : "order (A < B: the states of B simulate those of A):\n";
  for (const auto [lower, upper] : order) {
    text += "  " + class_text(model, preorder, lower) + " < " + class_text(model, preorder, upper) +
            "\n";
  }
  return text;
}

[[noreturn]] void fail_to_print() {
  throw OutputError("<stdout>: cannot write: " + text::system_cause());
}

template <typename Item, typename Write>
std::string json_list(const std::vector<Item>& items, const Write& write) {
  std::string text;
  for (const Item& item : items) text += (text.empty() ? "" : ", ") + write(item);
  return "[" + text + "]";
}

}  // namespace

void print(std::string_view text) {
  clear_status();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_to_print();
}

bool is_standard_output(std::string_view path) {
  return path == "-" || path == "/dev/stdout" || path == "/dev/fd/1";
}

void Summaries::print(std::string_view summary, bool is_json, bool is_displaced) {
  const std::string text =
      (std::exchange(has_printed_, true) && !is_json ? "\n" : "") + std::string(summary);
  if (is_displaced) {
    std::fputs(text.c_str(), stderr);
  } else {
    cli::print(text);
    // The next model may be long in coming.
    if (std::fflush(stdout) != 0) fail_to_print();
  }
}

std::string summary_line(std::string_view name, std::string_view value) {
  return fmt::format("{:<21} {}\n", name, value);
}

void Summary::count(std::string key, std::uint64_t value) {
  json.add(key, value);
  std::replace(key.begin(), key.end(), '_', ' ');
  text += summary_line(key, std::to_string(value));
}

JsonObject& JsonObject::add(std::string_view key, std::string_view text) {
  return add_json(key, text::json_string(text));
}

JsonObject& JsonObject::add(std::string_view key, double number) {
  return add_json(key, std::isfinite(number) ? fmt::format("{:.6g}", number) : "null");
}

JsonObject& JsonObject::add_json(std::string_view key, std::string_view json) {
  members_.append(members_.empty() ? "" : ", ")
      .append(text::json_string(key))
      .append(": ")
      .append(json);
  return *this;
}

JsonObject& JsonObject::add_all(const JsonObject& other) {
  members_.append(members_.empty() || other.members_.empty() ? "" : ", ").append(other.members_);
  return *this;
}

void PreorderReport::declare(Parameters& parameters) {
  parameters.group("Output");
  parameters.flag("--json", json, "Print the summary as one JSON object");
  parameters.option(
      "-o,--output", "FILE", path,
      "Write the preorder: .json (classes and order), .pairs (a line 's t' for each "
      "pair), or .dot or .svg (the Hasse diagram); gzipped if .gz follows; - is standard output");
  parameters.choice<PreorderFormat>(
      "--output-format", "FORMAT", format, {"json", "pairs", "dot", "svg"},
      "json, pairs, dot or svg. By default the extension tells; standard output gets json");
}

PreorderFormat PreorderReport::file_format() const {
  if (format) return *format;
  if (const auto named = preorder_format_of_path(*path)) return *named;
  if (names_stream(*path)) return PreorderFormat::json;
  throw UsageError(
      *path +
      ": the extension is not .json, .pairs, .dot or .svg; use one of those, or --output-format");
}

void PreorderReport::check() const {
  if (!path && format) throw UsageError("--output-format needs -o; '-o -' is standard output");
  if (!path) return;
  static_cast<void>(file_format());
  text::check_writable(*path);
}

void PreorderReport::deliver(const Model& model, const Preorder& preorder,
                             std::uint32_t initial_blocks, const JsonObject& extra_json,
                             std::string_view extra_text) {
  check_limits();
  if (path) {
    const Status status("writing", *path);
    write_preorder(preorder, model, *path, file_format());
  }

  Summary counts;
  counts.count("states", model.state_count());
  counts.count("transitions", model.transitions().size());
  counts.count("initial_blocks", initial_blocks);
  counts.count("classes", preorder.class_count());
  counts.count("class_pairs", preorder.class_pair_count());
  counts.count("state_pairs", preorder.state_pair_count());
  const std::string summary =
      json ? counts.json.add_all(extra_json).text() + "\n"
           : counts.text.append(extra_text) + (path ? "" : classes_and_order(model, preorder));
  summaries_.print(summary, json, is_displaced || (path && is_standard_output(*path)));
}

void add_word(const Word& word, bool has_atoms, JsonObject& object) {
  const auto action = [](const Word::Letter& letter) { return text::json_string(letter.action); };
  const auto atoms = [](const Word::Letter& letter) {
    return json_list(letter.atoms, text::json_string);
  };
  object.add_json("word", json_list(word.prefix, action));
  if (!word.cycle.empty()) object.add_json("cycle", json_list(word.cycle, action));
  if (!has_atoms) return;
  object.add_json("start_atoms", json_list(word.atoms, text::json_string));
  object.add_json("word_atoms", json_list(word.prefix, atoms));
  if (!word.cycle.empty()) object.add_json("cycle_atoms", json_list(word.cycle, atoms));
}

}  // namespace simrel::cli
