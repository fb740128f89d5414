// Decodes a model, and holds reduce_language() and each of its steps to the naive witness.
#include <cstddef>
#include <cstdint>

#include "decoding.hpp"
#include "language_reduction_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace simrel;
  fuzz::Bytes bytes(data, size);
  const Model model = fuzz::decode_case(bytes).model;
  // The last byte is the options, wherever the model ends.
  const std::uint32_t last = size == 0 ? 0 : data[size - 1];
  const LanguageReductionOptions options{.lookahead = 1 + last % 4, .weak = last / 4 % 2 == 1};
  // The witness is too slow for more, and such an input is of no use to the search.
  if (model.state_count() > 8) return -1;
  try {
    testing::check_language_reduction(model, options);
    testing::check_each_step(model, options.lookahead);
  } catch (const LimitError&) {
    return -1;
  }
  return 0;
}
