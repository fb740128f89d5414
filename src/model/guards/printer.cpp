#include "model/guards/printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/text/lines.hpp"
#include "model/guards/limits.hpp"

namespace simrel::guards {
namespace {

// Looking for factors costs time in the size of a diagram, at each of its nodes.
constexpr std::size_t max_nodes_counted = 50 * max_diagram_nodes;

// What a format may put around a formula.
constexpr std::size_t brackets = 2;

bool is_plain_word(std::string_view name) {
  return !name.empty() && name != "true" && name != "false" &&
         std::ranges::all_of(name, is_word_character);
}

[[noreturn]] void refuse_length() {
  throw LimitError(
      fmt::format("the guards are too intricate to write in {} bytes each and {} in all",
                  max_guard_length, max_guard_text));
}

}  // namespace

Spelling spelling_of_names(std::span<const std::string> propositions) {
  Spelling spelling;
  for (const std::string& name : propositions) {
    spelling.propositions.push_back(is_plain_word(name) ? name : in_quotes(name));
  }
  return spelling;
}

std::vector<bool> values_of(std::span<const std::string> propositions,
                            std::span<const std::string> truths) {
  std::vector<bool> values;
  values.reserve(propositions.size());
  for (const auto& name : propositions) values.push_back(std::ranges::binary_search(truths, name));
  return values;
}

std::string valuation_text(const Spelling& words, const std::vector<bool>& values) {
  std::string text = values.empty() ? words.always : "";
  for (std::size_t place = 0; place < values.size(); ++place) {
    if (place > 0) text += words.conjunction;
    text.append(values[place] ? "" : "!").append(words.propositions[place]);
  }
  return text;
}

Printer::Printer(Diagrams& diagrams, Spelling spelling)
    : diagrams_(diagrams), spelling_(std::move(spelling)) {}

std::string Printer::text(Diagram diagram) {
  if (is_constant(diagram)) return diagram == Diagram::always ? spelling_.always : spelling_.never;
  print(diagram, false, 0);
  return std::exchange(text_, {});
}

// Loops on the right factor, so that a long conjunction or disjunction costs no depth.
void Printer::print(Diagram diagram, bool in_conjunction, std::size_t depth) {
  std::size_t open = 0;
  while (true) {
    if (depth + open >= max_guard_nesting) refuse_length();
    const auto [proposition, low, high] = diagrams_.split(diagram);
    if (is_constant(low) && is_constant(high)) {
      if (high == Diagram::never) append("!");
      append(spelling_.propositions[proposition]);
      break;
    }
    const auto [conjoined, left, right] = factors(diagram);
    if (in_conjunction && !conjoined) {
      append("(");
      ++open;
    }
    print(left, conjoined, depth + open + 1);
    append(conjoined ? std::string_view(spelling_.conjunction) : " | ");
    diagram = right;
    in_conjunction = conjoined;
  }
  append(std::string(open, ')'));
}

void Printer::append(std::string_view piece) {
  printed_ += piece.size();
  text_ += piece;
  if (printed_ > max_guard_text || text_.size() + brackets > max_guard_length) refuse_length();
}

Printer::Factors Printer::factors(Diagram diagram) {
  const auto found = known_.find(diagram);
  if (found != known_.end()) return found->second;
  return known_.emplace(diagram, find_factors(diagram)).first->second;
}

Printer::Factors Printer::find_factors(Diagram diagram) {
  const Decision decision = diagrams_.split(diagram);
  const auto [proposition, low, high] = decision;
  if (is_constant(low) || is_constant(high)) {
    const bool conjoined = low == Diagram::never || high == Diagram::never;
    const bool positive = low == Diagram::never || high == Diagram::always;
    const Diagram literal =
        diagrams_.join({proposition, positive ? Diagram::never : Diagram::always,
                        positive ? Diagram::always : Diagram::never});
    return {conjoined, literal, is_constant(low) ? high : low};
  }

  // What either side implies is a factor of the whole, and what implies both is a summand. Pulling
  // it out pays if the two parts together are no larger than the whole.
  const std::size_t size = diagrams_.node_count(diagram);
  nodes_counted_ += size;
  if (nodes_counted_ > max_nodes_counted) refuse_length();
  const std::array sides{low, high};
  for (const bool conjoined : {true, false}) {
    const Diagram common = conjoined ? diagrams_.any_of(sides) : diagrams_.all_of(sides);
    if (is_constant(common)) continue;
    const Diagram rest =
        diagrams_.simplify(diagram, conjoined ? common : diagrams_.negation(common));
    if (diagrams_.node_count(rest) + diagrams_.node_count(common) <= size) {
      return {conjoined, rest, common};
    }
  }
  return {false, diagrams_.join({proposition, Diagram::never, high}),
          diagrams_.join({proposition, low, Diagram::never})};
}

}  // namespace simrel::guards
