// Large arrays.
#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <vector>

#include "base/indexed.hpp"

namespace simrel {

/// A huge page costs one fault and one TLB entry where small pages cost 512.
inline constexpr std::size_t huge_page = std::size_t{2} << 20;
/// A hint, for the whole huge pages inside the memory, which should not have been touched yet.
void ask_for_huge_pages(void* start, std::size_t bytes);

[[nodiscard]] void* allocate_array(std::size_t bytes);
void free_array(void* memory, std::size_t bytes) noexcept;

/// Asks for huge pages, which spare random accesses most of their TLB misses, and
/// leaves new elements of plain types unset unless a value is given.
template <typename T>
struct ArrayAllocator {
  using value_type = T;

  ArrayAllocator() = default;
  template <typename Other>
  explicit ArrayAllocator(const ArrayAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(allocate_array(count * sizeof(T))); }
  void deallocate(T* memory, std::size_t count) noexcept { free_array(memory, count * sizeof(T)); }

  void construct(T* place) { ::new (place) T; }

  friend bool operator==(const ArrayAllocator&, const ArrayAllocator&) = default;
};

template <typename T>
using Array = std::vector<T, ArrayAllocator<T>>;

template <typename Id, typename T>
using ArrayBy = Indexed<Id, T, ArrayAllocator<T>>;

/// Gives back the room of an array that is mostly empty.
template <typename T, typename Allocator>
void trim(std::vector<T, Allocator>& array) {
  if (array.size() < array.capacity() / 2) array.shrink_to_fit();
}

}  // namespace simrel
