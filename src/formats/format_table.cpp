#include "formats/format_table.hpp"

#include <array>

#include "base/text/extension.hpp"
#include "formats/aut/aut.hpp"
#include "formats/ba/ba.hpp"
#include "formats/dot/dot.hpp"
#include "formats/dot/svg.hpp"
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

constexpr std::array table = {
    FormatEntry{Format::aut, "aut", one_streamed<read_aut>, aut_losses, write_aut, false,
                aut_caveat},
    FormatEntry{Format::json, "json", one_streamed<read_json>, nullptr, write_json},
    FormatEntry{Format::fsm, "fsm", one_whole<read_fsm>, fsm_losses, write_fsm},
    FormatEntry{Format::ba, "ba", one_whole<read_ba>, ba_losses, write_ba},
    FormatEntry{Format::mata, "mata", read_mata, mata_losses, write_mata, true},
    FormatEntry{Format::vtf, "vtf", read_mata, vtf_losses, write_vtf, true},
    FormatEntry{Format::hoa, "hoa", read_hoa, hoa_losses, write_hoa, true, hoa_caveat},
    FormatEntry{Format::dot, "dot", nullptr, nullptr, write_dot, true},
    FormatEntry{Format::timbuk, "timbuk", read_timbuk, timbuk_losses, write_timbuk},
    FormatEntry{Format::svg, "svg", nullptr, nullptr, write_svg},
};

}  // namespace

std::span<const FormatEntry> format_table() { return table; }

const FormatEntry& entry_of(Format format) {
  if (to_index(format) >= table.size()) throw UsageError("there is no such format");
  return table[to_index(format)];
}

}  // namespace simrel::formats

namespace simrel {

std::string_view format_name(Format format) { return formats::entry_of(format).name; }

std::optional<Format> find_format(std::string_view name) {
  if (equal_ignoring_case(name, "tmb")) return Format::timbuk;
  for (const formats::FormatEntry& entry : formats::format_table()) {
    if (equal_ignoring_case(name, entry.name)) return entry.format;
  }
  return std::nullopt;
}

std::optional<Format> format_of_path(std::string_view path) {
  return find_format(text::extension_of(path));
}

}  // namespace simrel
