// Huge pages cost one fault and one TLB entry where small pages cost 512.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace simrel {

inline constexpr std::size_t huge_page = std::size_t{2} << 20;

/// A hint, for the whole huge pages inside the memory, which should not have been touched yet.
inline void ask_for_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace simrel
