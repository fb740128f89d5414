// Two models, and what the judge's authority says of them.
#pragma once

#include <string>
#include <string_view>

#include "judge/judge.hpp"
#include "simrel/reference/side_by_side.hpp"

namespace simrel::oracle {

class Pairing {
 public:
  /// `judge` must outlive this. Throws UsageError if the models cannot be compared.
  Pairing(const Judge& judge, Model first, Model second);

  [[nodiscard]] bool equivalent() const;
  /// On simulation, or on equivalence if the judge asks for that.
  [[nodiscard]] bool verdict() const;
  /// Whether the marks and atoms of the first model count between the two as they do within it.
  [[nodiscard]] bool keeps_meaning_of_first() const;

  /// As confirmed() of judge.hpp.
  [[nodiscard]] Finding confirm(Finding finding) const;
  /// Says why the models, which go by these names, are not equivalent.
  [[nodiscard]] Finding refute(Fault fault, const std::string& opening, std::string_view first,
                               std::string_view second) const;

 private:
  const Judge& judge_;
  Model first_;
  Model second_;
  reference::SideBySide both_;
  Preorder preorder_;
};

}  // namespace simrel::oracle
