#include <algorithm>

#include "base/text/file_kinds.hpp"
#include "base/text/output.hpp"
#include "base/text/quoting.hpp"
#include "formats/dot/dot.hpp"
#include "formats/output/spelling.hpp"
#include "simrel/io.hpp"

namespace simrel {
namespace {

using namespace formats;

void write_classes(const Preorder& preorder, const Model& model, Output& out) {
  out << "{\n  \"classes\": ";
  write_tall_list(out, preorder.class_count(), [&](std::size_t index) {
    write_list(out, preorder.members(static_cast<Class>(index)),
               [&](State state) { out << json_state(model, state); });
  });
  out << ",\n  \"order\": ";
  const std::vector<ClassPair> order = preorder.covering_pairs();
  write_tall_list(out, order.size(), [&](std::size_t index) {
    out << '[' << to_index(order[index].lower) << ", " << to_index(order[index].upper) << ']';
  });
  out << "\n}\n";
}

std::vector<State> states_above(const Preorder& preorder, Class lower) {
  std::vector<State> states;
  for (const Class upper : preorder.above(lower)) {
    const std::span<const State> members = preorder.members(upper);
    states.insert(states.end(), members.begin(), members.end());
  }
  std::sort(states.begin(), states.end());
  return states;
}

void write_pairs(const Preorder& preorder, const Model& model, Output& out) {
  std::vector<std::string> words;
  words.reserve(model.state_count());
  for (std::uint32_t state = 0; state < model.state_count(); ++state) {
    words.push_back(word(model.name(State{state})));
  }
  for (std::uint32_t lower = 0; lower < model.state_count(); ++lower) {
    for (const State upper : states_above(preorder, preorder.class_of(State{lower}))) {
      out << words[lower] << ' ' << words[to_index(upper)] << '\n';
    }
  }
}

Writer writer(const Preorder& preorder, const Model& model, PreorderFormat format) {
  if (preorder.state_count() != model.state_count()) {
    throw UsageError("the preorder and the model have different numbers of states");
  }
  const auto write = format == PreorderFormat::json    ? write_classes
                     : format == PreorderFormat::pairs ? write_pairs
                     : format == PreorderFormat::dot   ? write_hasse_diagram
                                                       : write_hasse_svg;
  return [&preorder, &model, write](Output& out) { write(preorder, model, out); };
}

}  // namespace

std::optional<PreorderFormat> preorder_format_of_path(std::string_view path) {
  const std::string_view extension = extension_of(path);
  if (equal_ignoring_case(extension, "json")) return PreorderFormat::json;
  if (equal_ignoring_case(extension, "pairs")) return PreorderFormat::pairs;
  if (equal_ignoring_case(extension, "dot")) return PreorderFormat::dot;
  if (equal_ignoring_case(extension, "svg")) return PreorderFormat::svg;
  return std::nullopt;
}

void write_preorder(const Preorder& preorder, const Model& model, const std::string& path,
                    std::optional<PreorderFormat> format) {
  write_preorder(preorder, model, path, format, {});
}

void write_preorder(const Preorder& preorder, const Model& model, const std::string& path,
                    std::optional<PreorderFormat> format, const ByteCountHandler& on_progress) {
  if (!format) format = preorder_format_of_path(path);
  if (!format) throw OutputError(path + ": the extension is not .json, .pairs, .dot or .svg");
  write_file(path, watched(writer(preorder, model, *format), on_progress));
}

std::string to_text(const Preorder& preorder, const Model& model, PreorderFormat format) {
  return write_string(writer(preorder, model, format));
}

}  // namespace simrel
