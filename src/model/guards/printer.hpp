// From diagrams back to formulas.
#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "model/guards/diagrams.hpp"

namespace simrel::guards {

/// The words of one format.
struct Spelling {
  std::vector<std::string> propositions;
  std::string always = "true";
  std::string never = "false";
  std::string conjunction = " & ";
};

/// The words of action names, which formula.hpp describes.
[[nodiscard]] Spelling spelling_of_names(std::span<const std::string> propositions);

/// For each of the propositions, whether it is among `truths`, which are sorted.
[[nodiscard]] std::vector<bool> values_of(std::span<const std::string> propositions,
                                          std::span<const std::string> truths);

/// The conjunction that gives each proposition its value.
[[nodiscard]] std::string valuation_text(const Spelling& words, const std::vector<bool>& values);

/// Writes factored formulas, which stay short where a sum of products would be exponential. The
/// text depends only on the function and on the order of the propositions that it mentions.
class Printer {
 public:
  Printer(Diagrams& diagrams, Spelling spelling);

  /// Throws LimitError once all the texts together are too long.
  [[nodiscard]] std::string text(Diagram diagram);

 private:
  struct Factors {
    bool conjoined;
    Diagram left;
    Diagram right;
  };

  [[nodiscard]] Factors factors(Diagram diagram);
  [[nodiscard]] Factors find_factors(Diagram diagram);
  void print(Diagram diagram, bool in_conjunction, std::size_t depth);
  void append(std::string_view piece);

  Diagrams& diagrams_;
  Spelling spelling_;
  std::unordered_map<Diagram, Factors> known_;
  std::string text_;
  std::size_t printed_ = 0;
  std::size_t nodes_counted_ = 0;
};

}  // namespace simrel::guards
