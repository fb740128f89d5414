// Reading and writing models: choosing the format, and guarding against loss.
#include <utility>

#include "formats/files/table.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/output/spelling.hpp"
#include "simrel/io.hpp"

namespace simrel {
namespace {

using namespace formats;

std::string dotted(Format format) { return "." + std::string(format_name(format)); }

void refuse_if_foreign(const Source& source, std::optional<std::string_view> what) {
  if (what && !source.options.format) source.fail(0, "the file is " + std::string(*what));
}

TextStream text_of(const Source& source, std::unique_ptr<ByteStream> bytes) {
  try {
    return {source, std::move(bytes)};
  } catch (const InputError&) {
    refuse_if_foreign(source, foreign_by_name(source.name));
    throw;
  }
}

Format format_of(const Source& source, const TextStream& text) {
  if (source.options.format) return *source.options.format;
  if (const auto named = format_of_path(source.name)) return *named;
  if (const auto detected = detect_format(text.start())) return *detected;
  if (text.start().empty()) source.fail(0, "the file is empty");
  refuse_if_foreign(source, foreign_by_name(source.name));
  refuse_if_foreign(source, foreign_by_content(text.start()));
  source.fail(0, "neither the name nor the content tells the format; name it as " +
                     one_of(format_names(is_readable)) + " (--format)");
}

// What to add to an error if the text is not what it was taken for.
std::string other_format(std::string_view start, Format tried) {
  if (const auto what = foreign_by_content(start)) return "; the file is " + std::string(*what);
  const Format seen = detect_format(start).value_or(tried);
  if (entry_of(seen).read == entry_of(tried).read || is_picture(seen)) return "";
  return "; the content looks like " + dotted(seen) + " (--format " + dotted(seen).substr(1) + ")";
}

void read_each(const Source& source, std::unique_ptr<ByteStream> bytes, const TakeModel& take) {
  TextStream text = text_of(source, std::move(bytes));
  const FormatEntry& entry = entry_of(format_of(source, text));
  if (is_picture(entry.format)) source.fail(0, dotted(entry.format) + " files are only written");
  const std::string start(text.start().substr(0, 16'384));
  bool has_model = false;
  try {
    entry.read(source, text, [&](const Model& model, std::uint64_t line) {
      has_model = true;
      take(model, line);
    });
  } catch (const InputError& error) {
    if (has_model) throw;
    source.fail(error.line(), error.cause() + other_format(start, entry.format));
  }
  text.warn_of_guess();
}

Model read_only(const Source& source, std::unique_ptr<ByteStream> bytes) {
  std::optional<Model> only;
  read_each(source, std::move(bytes), [&](const Model& model, std::uint64_t line) {
    if (only) source.fail(line, "a second automaton starts here, but only one model is expected");
    only = model;
  });
  return only.value();
}

void check_losses(const Model& model, Format format, const WriteOptions& options) {
  const std::string start = "the " + dotted(format) + " format cannot hold ";
  std::string all;
  for (const std::string& loss : losses(model, format)) {
    if (options.allow_loss && options.on_warning) options.on_warning(start + loss);
    all += (all.empty() ? start : ", nor ") + loss;
  }
  if (!all.empty() && !options.allow_loss) {
    throw OutputError(all + "; write .json, which holds everything, or allow the loss (--lossy)");
  }
  if (format == Format::hoa || entry_of(format).losses == nullptr || !options.on_warning) return;
  for (const std::string& loss : declarations_of(model)) options.on_warning(start + loss);
}

void write_checked(const Model& given, Format format, const WriteOptions& options, Output& out) {
  const Model model =
      options.internal_name ? with_internal_name(given, *options.internal_name) : given;
  check_losses(model, format, options);
  const FormatEntry& entry = entry_of(format);
  if (entry.caveat != nullptr && options.on_warning) {
    if (const auto caveat = entry.caveat(model)) options.on_warning(*caveat);
  }
  entry.write(model, out);
}

}  // namespace

Model read_model(const std::string& path, const ReadOptions& options) {
  const Source source{source_name(path), options};
  return read_only(source, file_bytes(source, path));
}

Model parse_model(std::string_view bytes, const ReadOptions& options, const std::string& name) {
  return read_only({name, options}, memory_bytes(bytes, options.on_progress));
}

void read_models(const std::string& path, const ModelHandler& take, const ReadOptions& options) {
  const Source source{source_name(path), options};
  read_each(source, file_bytes(source, path),
            [&](const Model& model, std::uint64_t /*line*/) { take(model); });
}

std::vector<Model> parse_models(std::string_view bytes, const ReadOptions& options,
                                const std::string& name) {
  std::vector<Model> models;
  read_each({name, options}, memory_bytes(bytes, options.on_progress),
            [&](const Model& model, std::uint64_t /*line*/) { models.push_back(model); });
  return models;
}

std::vector<std::string> losses(const Model& model, Format format) {
  const FormatEntry& entry = entry_of(format);
  return entry.losses != nullptr ? entry.losses(model) : Losses{};
}

bool holds_several_models(Format format) { return entry_of(format).holds_several; }

void write_model(const Model& model, const std::string& path, const WriteOptions& options) {
  write_models([&](const ModelHandler& write) { write(model); }, path, options);
}

void write_models(const std::function<void(const ModelHandler& write)>& produce,
                  const std::string& path, const WriteOptions& options) {
  const std::optional<Format> format = options.format ? options.format : format_of_path(path);
  if (!format) throw OutputError(path + ": the extension names no format of models");
  const auto write = [&](Output& out) {
    bool has_model = false;
    produce([&](const Model& model) {
      if (std::exchange(has_model, true) && !holds_several_models(*format)) {
        throw OutputError("the " + dotted(*format) + " format cannot hold several models");
      }
      write_checked(model, *format, options, out);
      out.flush();
    });
    if (!has_model) throw OutputError(path + ": there is no model to write");
  };
  write_file(path, watched(write, options.on_progress));
}

std::string to_text(const Model& model, Format format, bool allow_loss) {
  return write_string(
      [&](Output& out) { write_checked(model, format, {.allow_loss = allow_loss}, out); });
}

}  // namespace simrel
