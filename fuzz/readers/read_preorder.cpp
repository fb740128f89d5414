// Any bytes are either refused with a typed error or read as a preorder, which then survives a
// round trip as JSON and as pairs. They are read for a model with numbers and for one with names.
#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "simrel/io.hpp"

namespace {

using namespace simrel;

void read_and_write(std::string_view bytes, const Model& model) {
  Preorder preorder;
  try {
    preorder = parse_preorder(bytes, model);
  } catch (const InputError&) {
    return;
  } catch (const LimitError&) {
    return;
  }
  for (const PreorderFormat format : {PreorderFormat::json, PreorderFormat::pairs}) {
    const std::string text = to_text(preorder, model, format);
    if (parse_preorder(text, model) != preorder) {
      throw std::logic_error("a round trip changes the preorder:\n" + text);
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  read_and_write(bytes, Model({.state_count = 5}));
  read_and_write(bytes,
                 Model({.state_count = 5, .state_names = {"p", "two words", "", "\"", "1"}}));
  return 0;
}
