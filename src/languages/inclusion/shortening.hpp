// Lassos that are short enough to read.
#pragma once

#include <functional>

#include "base/meter.hpp"
#include "simrel/language.hpp"

namespace simrel::inclusion {

/// Cuts pieces out of an infinite word for as long as it `still_serves`, within a budget of work.
/// The result is written with the shortest prefix and cycle that spell it.
[[nodiscard]] Word shortened(Word word, const std::function<bool(const Word&)>& still_serves,
                             Meter& meter);

}  // namespace simrel::inclusion
