// Any bytes are either refused with a typed error or read as a model. That model then survives a
// round trip through its own format, and through one other that the length of the input picks.
#include <cstddef>
#include <cstdint>
#include <optional>

#include "round_trip.hpp"

namespace {

using namespace simrel;

constexpr Format fuzzed = Format::SIMREL_FUZZED_FORMAT;
// A few bytes can describe millions of states or minterms, and writing these finds nothing new.
constexpr std::size_t most_to_write = 2'000;

std::optional<Model> read(std::string_view bytes, std::optional<Format> format) {
  try {
    return parse_model(bytes, {.format = format});
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const std::optional<Model> model = read(bytes, fuzzed);
  if (!model) {
    // Detection by content gets its share of malformed text here.
    if (size % 4 == 0) read(bytes, std::nullopt);
    return 0;
  }
  if (model->state_count() > most_to_write || model->transitions().size() > most_to_write) return 0;
  properties::check_round_trip(*model, fuzzed);
  properties::check_round_trip(
      *model, properties::readable_formats[size % properties::readable_formats.size()]);
  return 0;
}
