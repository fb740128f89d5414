#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <vector>

#include "agreement.hpp"
#include "simrel/properties.hpp"

namespace simrel::smt {
namespace {

RC_GTEST_PROP(Z3, ComputesWhatTheEngineAndTheDefinitionDo, ()) {
  const auto [model, initial] = *properties::cases({.most_states = 16});
  check_preorder(model, initial);
}

RC_GTEST_PROP(Z3, ConfirmsTheTruePreorder, ()) {
  const auto [model, initial] = *properties::cases();
  RC_ASSERT(std::holds_alternative<Confirmed>(check_verdict(model, initial, {})));
}

RC_GTEST_PROP(Z3, GivesATrueReasonAgainstAnyOtherRelation, ()) {
  const auto [model, initial] = *properties::cases();
  RC_PRE(model.state_count() > 0U);
  const auto state =
      rc::gen::cast<State>(rc::gen::resize(100, rc::gen::inRange(0U, model.state_count())));
  const auto flips = *rc::gen::container<std::vector<Pair>>(*rc::gen::element<std::size_t>(1, 1, 3),
                                                            rc::gen::construct<Pair>(state, state));
  // An odd number of flips cannot cancel out.
  RC_ASSERT(!std::holds_alternative<Confirmed>(check_verdict(model, initial, flips)));
}

}  // namespace
}  // namespace simrel::smt
