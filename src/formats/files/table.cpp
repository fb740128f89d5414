#include "formats/files/table.hpp"

#include <array>

#include "base/require.hpp"

#include "base/text/file_kinds.hpp"
#include "formats/aut/aut.hpp"
#include "formats/ba/ba.hpp"
#include "formats/dot/dot.hpp"
#include "formats/fsm/fsm.hpp"
#include "formats/hoa/hoa.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/json/json.hpp"
#include "formats/mata/mata.hpp"
#include "formats/timbuk/timbuk.hpp"

namespace simrel::formats {
namespace {

template <Model (*Read)(const Source&, TextStream&)>
void one_streamed(const Source& source, TextStream& text, const TakeModel& take) {
  take(Read(source, text), 1);
}

// The text is gone before the model is used.
template <Model (*Read)(const Source&, std::string_view)>
void one_whole(const Source& source, TextStream& text, const TakeModel& take) {
  const Model model = Read(source, text.read_all());
  take(model, 1);
}

// In the order in which they are asked to recognise a text.
constexpr auto table = std::to_array<FormatEntry>({
    {Format::json, "json", is_json, one_streamed<read_json>, nullptr, write_json},
    {Format::aut, "aut", is_aut, one_streamed<read_aut>, aut_losses, write_aut, false, aut_caveat},
    {Format::hoa, "hoa", is_hoa, read_hoa, hoa_losses, write_hoa, true, hoa_caveat},
    {Format::dot, "dot", is_dot, nullptr, nullptr, write_dot, true},
    {Format::svg, "svg", nullptr, nullptr, nullptr, write_svg},
    {Format::mata, "mata", is_mata, read_mata, mata_losses, write_mata, true},
    {Format::vtf, "vtf", nullptr, read_mata, vtf_losses, write_vtf, true},
    {Format::timbuk, "timbuk", is_timbuk, read_timbuk, timbuk_losses, write_timbuk, false, nullptr,
     "tmb"},
    {Format::fsm, "fsm", is_fsm, one_whole<read_fsm>, fsm_losses, write_fsm},
    {Format::ba, "ba", is_ba, one_whole<read_ba>, ba_losses, write_ba},
});

}  // namespace

const FormatEntry& entry_of(Format format) {
  require(to_index(format) < table.size(), "there is no such format");
  return *std::ranges::find(table, format, &FormatEntry::format);
}

std::vector<std::string> format_names(bool (*is_wanted)(Format)) {
  std::vector<std::string> names;
  for (std::size_t index = 0; index < table.size(); ++index) {
    const auto format = static_cast<Format>(index);
    if (is_wanted == nullptr || is_wanted(format)) names.emplace_back(format_name(format));
  }
  return names;
}

std::optional<Format> detect_format(std::string_view start) {
  for (const FormatEntry& entry : table) {
    if (entry.recognises != nullptr && entry.recognises(trim(start))) return entry.format;
  }
  return std::nullopt;
}

}  // namespace simrel::formats

namespace simrel {

std::string_view format_name(Format format) { return formats::entry_of(format).name; }

std::optional<Format> find_format(std::string_view name) {
  for (const formats::FormatEntry& entry : formats::table) {
    const bool is_alias = !name.empty() && equal_ignoring_case(name, entry.alias);
    if (is_alias || equal_ignoring_case(name, entry.name)) return entry.format;
  }
  return std::nullopt;
}

std::optional<Format> format_of_path(std::string_view path) {
  return find_format(text::extension_of(path));
}

}  // namespace simrel
