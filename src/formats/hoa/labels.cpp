#include "formats/hoa/labels.hpp"

#include <fmt/core.h>

#include <utility>

#include "formats/input/limits.hpp"

namespace simrel::formats::hoa {
namespace {

// The numbers of the true propositions.
using Valuation = std::vector<std::uint32_t>;

// The usual label, "0&!1&2", needs no diagram.
std::optional<Valuation> written_valuation(std::span<const guards::Instruction> formula,
                                           std::size_t count) {
  Valuation truths;
  std::uint32_t next = 0;
  for (auto term = formula.begin(); term != formula.end(); ++term) {
    if (term->kind == guards::Instruction::Kind::conjunction) continue;
    if (term->kind != guards::Instruction::Kind::proposition || term->value != next++)
      return std::nullopt;
    if (term + 1 != formula.end() && term[1].kind == guards::Instruction::Kind::negation) {
      ++term;
    } else {
      truths.push_back(term->value);
    }
  }
  return next == count ? std::optional(truths) : std::nullopt;
}

// The diagram of a valuation is one path, through every proposition.
std::optional<Valuation> only_valuation(const guards::Diagrams& diagrams, guards::Diagram rest,
                                        std::size_t count) {
  Valuation truths;
  for (std::uint32_t next = 0; next < count; ++next) {
    if (guards::is_constant(rest)) return std::nullopt;
    const auto [proposition, low, high] = diagrams.split(rest);
    const bool is_true = low == guards::Diagram::never;
    if (proposition != next || (!is_true && high != guards::Diagram::never)) return std::nullopt;
    if (is_true) truths.push_back(next);
    rest = is_true ? high : low;
  }
  return rest == guards::Diagram::always ? std::optional(truths) : std::nullopt;
}

}  // namespace

std::optional<std::vector<Atoms>> atoms_of_labels(const std::vector<std::string>& propositions,
                                                  const guards::Formulas& formulas,
                                                  const std::vector<bool>& used) {
  std::vector<Valuation> valuations(formulas.size());
  std::optional<guards::Diagrams> diagrams;
  std::vector<guards::Diagram> meanings;
  std::size_t bytes = 0;
  for (std::uint32_t formula = 0; formula < formulas.size(); ++formula) {
    if (!used[formula]) continue;
    std::optional<Valuation> truths = written_valuation(formulas[formula], propositions.size());
    if (!truths) {
      if (!diagrams) meanings = diagrams.emplace(propositions.size()).evaluate(formulas);
      truths = only_valuation(*diagrams, meanings[formula], propositions.size());
    }
    if (!truths) return std::nullopt;
    for (const std::uint32_t truth : *truths) {
      bytes += sizeof(std::string) + propositions[truth].size();
    }
    if (bytes > max_label_bytes) {
      throw LimitError(fmt::format("the labels take more than {} bytes", max_label_bytes));
    }
    valuations[formula] = std::move(*truths);
  }
  std::vector<Atoms> labels(formulas.size());
  for (std::uint32_t formula = 0; formula < formulas.size(); ++formula) {
    for (const std::uint32_t truth : valuations[formula]) {
      labels[formula].push_back(propositions[truth]);
    }
  }
  return labels;
}

guards::Spelling spelling(std::size_t proposition_count) {
  guards::Spelling words{.always = "t", .never = "f", .conjunction = "&"};
  for (std::size_t number = 0; number < proposition_count; ++number) {
    words.propositions.push_back(std::to_string(number));
  }
  return words;
}

}  // namespace simrel::formats::hoa
