#include "cli/support/options.hpp"

#include <cstdio>
#include <utility>

#include "base/text/output.hpp"
#include "cli/support/limits.hpp"
#include "cli/support/progress.hpp"
#include "formats/files/table.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/mata/mata.hpp"
#include "formats/preorder/listing.hpp"
#include "simrel/transform.hpp"

namespace simrel::cli {
namespace {

ReadOptions read_options(const InputOptions& input) {
  return {.format = input.format,
          .ignore_state_vectors = input.ignore_state_vectors,
          .on_warning = [is_for_words = input.is_for_words](const std::string& message) {
            if (!is_for_words || !message.ends_with(formats::epsilon_warning)) warn(message);
          }};
}

Model read_untransformed(const std::string& path, const InputOptions& input) {
  const Status status("reading", path);
  return read_model(path, read_options(input));
}

void read_each_untransformed(const std::string& path, const InputOptions& input,
                             const ModelHandler& take) {
  const Status status("reading", path);
  const auto end_status_and_take = [&](const Model& model) {
    clear_status();
    take(model);
  };
  read_models(path, end_status_and_take, read_options(input));
}

void check_standard_input(const std::string& path, const RelationOptions& relation) {
  if (path == "-" && relation.initial_path == "-") {
    throw UsageError("the model and --initial cannot both come from standard input");
  }
}

Task task_of(const Model& model, const InputOptions& input, const RelationOptions& relation) {
  if (!input.to_kripke) return {model, relation.options_for(model)};

  Task task{to_kripke(hide(model, relation.internal_actions)),
            relation.options_after_kripke(model)};
  if (relation.initial_path) {
    const formats::Listing listing =
        formats::read_listing(*relation.initial_path, task.model, warn, model.state_count());
    const Preorder initial = formats::closure_of(listing, *relation.initial_path);
    task.options.initial = initial.state_count() == task.model.state_count()
                               ? initial
                               : extend_to_kripke(model, initial);
  }
  return task;
}

void declare_format(Parameters& parameters, std::string option, std::optional<Format>& format,
                    bool (*is_wanted)(Format), const std::string& otherwise) {
  std::vector<std::string> names = formats::format_names(is_wanted);
  std::string help = one_of(names) + ". By default the extension tells" + otherwise;
  for (const std::string& name : std::vector(names)) {
    const std::string_view alias = formats::entry_of(*find_format(name)).alias;
    if (!alias.empty()) names.emplace_back(alias);
  }
  parameters.custom(std::move(option), "FORMAT", std::move(help),
                    [&format, names = std::move(names)](const std::string& text) {
                      format = find_format(names[parse_choice(text, names)]);
                    });
}

}  // namespace

void warn(const std::string& message) {
  clear_status();
  std::fprintf(stderr, "warning: %s\n", message.c_str());
}

void note(const std::string& message) {
  clear_status();
  std::fprintf(stderr, "note: %s\n", message.c_str());
}

void InputOptions::declare(Parameters& parameters) {
  parameters.group("Input");
  declare_format(parameters, "--format", format, formats::is_readable, ", or else the content");
  parameters.flag("--ignore-state-vectors", ignore_state_vectors,
                  "Do not take the state vectors of an .fsm file as state labels");
  parameters.flag("--to-kripke", to_kripke,
                  "First turn each listed transition into a state that has its action as an atom");
}

Model InputOptions::read(const std::string& path) const {
  const Model model = read_untransformed(path, *this);
  return to_kripke ? simrel::to_kripke(model) : model;
}

void InputOptions::read_each(const std::string& path, const ModelHandler& take) const {
  read_each_untransformed(
      path, *this, [&](const Model& model) { take(to_kripke ? simrel::to_kripke(model) : model); });
}

Task read_task(const std::string& path, const InputOptions& input,
               const RelationOptions& relation) {
  check_standard_input(path, relation);
  return task_of(read_untransformed(path, input), input, relation);
}

void for_each_task(const std::string& path, const InputOptions& input,
                   const RelationOptions& relation, std::string needs_one,
                   const std::function<void(const Task&)>& take) {
  check_standard_input(path, relation);
  if (relation.initial_path) needs_one = "--initial is for one";
  std::optional<Model> only;
  read_each_untransformed(path, input, [&](const Model& model) {
    if (needs_one.empty()) return take(task_of(model, input, relation));
    if (std::exchange(only, model)) {
      throw InputError(formats::source_name(path), 0,
                       "the file holds several automata, but " + needs_one);
    }
  });
  if (only) take(task_of(*only, input, relation));
}

void ModelOutputOptions::declare(Parameters& parameters) {
  parameters.group("Output");
  parameters
      .option("-o,--output", "FILE", path,
              "The file to write, gzipped if it ends in .gz; - is standard output")
      .required();
  declare_format(parameters, "--output-format", format, nullptr, "; standard output gets json");
  parameters.option(
      "--tau-as", "ACTION", internal_name,
      "Write the internal action, tau, under this name: i for CADP, or () for the empty word");
  parameters.flag("--lossy", lossy, "Write even if the format cannot hold all of the model");
}

Format ModelOutputOptions::checked_format() const {
  text::check_writable(path);
  if (format) return *format;
  if (const auto named = format_of_path(path)) return *named;
  if (names_stream(path)) return Format::json;
  throw UsageError(path + ": the extension is not " + one_of(formats::format_names()) +
                   "; use one of those, or --output-format");
}

std::string ModelOutputOptions::needs_one() const {
  const Format checked = checked_format();
  if (holds_several_models(checked)) return "";
  return "the ." + std::string(format_name(checked)) + " format holds one; write " +
         one_of(formats::format_names(holds_several_models)) + " (--output-format)";
}

void ModelOutputOptions::write(const Model& model) const {
  write_each([&](const ModelHandler& write) { write(model); });
}

void ModelOutputOptions::write_each(
    const std::function<void(const ModelHandler& write)>& produce) const {
  const auto produce_within_limits = [&](const ModelHandler& write) {
    produce([&](const Model& model) {
      check_limits();
      const Status status("writing", path);
      write(model);
    });
  };
  write_models(produce_within_limits, path, {checked_format(), lossy, warn, internal_name});
}

}  // namespace simrel::cli
