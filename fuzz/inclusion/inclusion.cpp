// Decodes a model, and a second one or changes to the first, and holds the comparison of their
// languages to the naive inclusion.
#include <cstddef>
#include <cstdint>

#include "agreement.hpp"
#include "decoding.hpp"
#include "languages/words/degeneralize.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace simrel;
  // The search without simplifications may need time exponential in the square of this.
  constexpr std::uint32_t most_states = 8;
  fuzz::Bytes bytes(data, size);
  const Model first = fuzz::decode_case(bytes).model;
  const std::uint32_t settings = bytes.below(256);
  const agreement::Draw draw = [&](std::uint32_t bound) { return bytes.below(bound); };

  Model second = (settings & 1U) != 0 ? fuzz::decode_case(bytes).model : first;
  for (std::uint32_t edits = settings >> 5U; edits > 0; --edits) {
    second = bytes.flag() ? agreement::with_split_state(second, draw)
                          : agreement::with_small_change(second, draw);
  }
  if (first.state_count() > most_states || second.state_count() > most_states) return 0;

  LanguageOptions options{.equivalence = (settings & 2U) != 0,
                          .finite = (settings & 12U) == 12,
                          .relation = (settings & 16U) != 0 ? Relation::weak : Relation::strong};
  for (const Model& model : {first, second}) {
    if (model.parts().acceptance == Acceptance::finite_words) options.finite = true;
  }
  for (const Model& model : {first, second}) {
    const bool has_finite_words =
        model.parts().acceptance != Acceptance::general && !model.has_transition_marks();
    if (options.finite ? !has_finite_words : !words::is_generalized_buchi(model.condition())) {
      return 0;
    }
  }
  agreement::Tally tally;
  agreement::check(first, second, options, tally);
  return 0;
}
