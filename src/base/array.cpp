#include "base/array.hpp"

#include <sys/mman.h>

namespace simrel {

void ask_for_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

void* allocate_array(std::size_t bytes) {
  if (bytes < huge_page) return ::operator new(bytes);
  void* const memory = ::operator new(bytes, std::align_val_t{huge_page});
  ask_for_huge_pages(memory, bytes);
  return memory;
}

void free_array(void* memory, std::size_t bytes) noexcept {
  if (bytes < huge_page) {
    ::operator delete(memory);
  } else {
    ::operator delete(memory, std::align_val_t{huge_page});
  }
}

}  // namespace simrel
