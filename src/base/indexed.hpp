// A vector that only one kind of identifier can index.
#pragma once

#include <vector>

namespace simrel {

template <typename Id, typename T, typename Allocator = std::allocator<T>>
class Indexed : public std::vector<T, Allocator> {
  using Base = std::vector<T, Allocator>;

 public:
  using Base::Base;

  typename Base::reference operator[](Id id) {
    return Base::operator[](static_cast<std::size_t>(id));
  }
  typename Base::const_reference operator[](Id id) const {
    return Base::operator[](static_cast<std::size_t>(id));
  }

  /// The identifier that the next push_back() will fill.
  [[nodiscard]] Id next_id() const { return static_cast<Id>(Base::size()); }
};

}  // namespace simrel
