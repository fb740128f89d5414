// Judging pairs and classes.
#pragma once

#include "judge/judge.hpp"

namespace simrel::oracle {

/// Each holds a claim against the right preorder. An extra pair is reported before a missing one.
[[nodiscard]] Finding judge_relation(const Judge& judge, const Model& model,
                                     const Preorder& expected, const Pairs& claim);
[[nodiscard]] Finding judge_relation(const Judge& judge, const Model& model,
                                     const Preorder& expected, const Classes& claim);

}  // namespace simrel::oracle
