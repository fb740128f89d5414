// Reading and writing models: choosing the format, and guarding against loss.
#include "formats/detection.hpp"
#include "formats/format_table.hpp"
#include "formats/input/text_stream.hpp"
#include "simrel/io.hpp"

namespace simrel {
namespace {

using namespace formats;

Format format_of(const Source& source, const TextStream& text) {
  if (source.options.format) return *source.options.format;
  if (const auto named = format_of_path(source.name)) return *named;
  if (const auto detected = detect_format(text.start())) return *detected;
  if (text.start().empty()) source.fail(0, "the file is empty");
  source.fail(0,
              "neither the name nor the content tells the format; name it as aut, json, fsm, ba, "
              "mata, vtf or hoa (--format)");
}

Model read(const Source& source, std::unique_ptr<ByteStream> bytes) {
  TextStream text(source, std::move(bytes));
  const FormatEntry& entry = entry_of(format_of(source, text));
  if (entry.read_stream == nullptr && entry.read_whole == nullptr) {
    source.fail(0, "." + std::string(format_name(entry.format)) + " files are only written");
  }
  Model model = entry.read_stream != nullptr ? entry.read_stream(source, text)
                                             : entry.read_whole(source, text.read_all());
  text.warn_of_guess();
  return model;
}

Writer checked_writer(const Model& model, Format format, const WriteOptions& options) {
  const std::string start = "the ." + std::string(format_name(format)) + " format cannot hold ";
  std::string all;
  for (const std::string& loss : losses(model, format)) {
    if (options.allow_loss && options.on_warning) options.on_warning(start + loss);
    all += (all.empty() ? start : ", nor ") + loss;
  }
  if (!all.empty() && !options.allow_loss) {
    throw OutputError(all + "; write .json, which holds everything, or allow the loss (--lossy)");
  }
  return [&model, format](Output& out) { entry_of(format).write(model, out); };
}

}  // namespace

Model read_model(const std::string& path, const ReadOptions& options) {
  const Source source{source_name(path), options};
  return read(source, file_bytes(source, path));
}

Model parse_model(std::string_view bytes, const ReadOptions& options, const std::string& name) {
  return read({name, options}, memory_bytes(bytes));
}

std::vector<std::string> losses(const Model& model, Format format) {
  const FormatEntry& entry = entry_of(format);
  return entry.losses != nullptr ? entry.losses(model) : Losses{};
}

void write_model(const Model& model, const std::string& path, const WriteOptions& options) {
  const std::optional<Format> format = options.format ? options.format : format_of_path(path);
  if (!format) throw OutputError(path + ": the extension names no format of models");
  write_file(path, checked_writer(model, *format, options));
}

std::string to_text(const Model& model, Format format, bool allow_loss) {
  return write_string(checked_writer(model, format, {.allow_loss = allow_loss}));
}

}  // namespace simrel
