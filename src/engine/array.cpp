#include "engine/array.hpp"

#include "model/huge_pages.hpp"

namespace simrel::engine {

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

}  // namespace simrel::engine
