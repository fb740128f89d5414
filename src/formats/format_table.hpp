// What each format of models provides. format_table.cpp has a row for each.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/text/output.hpp"
#include "formats/input/source.hpp"
#include "formats/output/losses.hpp"

namespace simrel::formats {

class TextStream;

/// Takes a model of a file, and the line on which it starts.
using TakeModel = std::function<void(const Model& model, std::uint64_t line)>;

struct FormatEntry {
  Format format;
  /// The usual extension.
  std::string_view name;
  /// Hands on at least one model, or fails. Absent if the format is only written.
  void (*read)(const Source& source, TextStream& text, const TakeModel& take) = nullptr;
  /// Absent if the format holds every model.
  Losses (*losses)(const Model& model) = nullptr;
  /// Where there are losses, writes a valid file with the rest, or throws OutputError.
  void (*write)(const Model& model, Output& out) = nullptr;
  /// Whether the texts of several models, one after the other, make a file.
  bool holds_several = false;
  /// A warning of what is no loss: what one of the format's tools does not read, say.
  std::optional<std::string> (*caveat)(const Model& model) = nullptr;
};

/// In the order of Format.
[[nodiscard]] std::span<const FormatEntry> format_table();
[[nodiscard]] const FormatEntry& entry_of(Format format);

/// Such a format is only written.
[[nodiscard]] inline bool is_picture(Format format) { return entry_of(format).read == nullptr; }

}  // namespace simrel::formats
