#include "engine/array.hpp"

#include <sys/mman.h>

namespace simrel::engine {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

}  // namespace

void* allocate_array(std::size_t bytes) {
  if (bytes < huge_page) return ::operator new(bytes);
  void* const memory = ::operator new(bytes, std::align_val_t{huge_page});
#ifdef MADV_HUGEPAGE
  madvise(memory, bytes / huge_page * huge_page, MADV_HUGEPAGE);  // Only a hint.
#endif
  return memory;
}

void free_array(void* memory, std::size_t bytes) noexcept {
  if (bytes < huge_page) {
    ::operator delete(memory);
  } else {
    ::operator delete(memory, std::align_val_t{huge_page});
  }
}

}  // namespace simrel::engine
