// What another tool says, as it said it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "simrel/compare.hpp"
#include "simrel/io.hpp"

namespace simrel::oracle {

enum class AnswerKind : std::uint8_t { pairs, classes, reduced, verdict };

/// In the order of AnswerKind.
[[nodiscard]] std::vector<std::string> answer_kind_names();

/// Exactly the pairs that were listed: a sorted set, closed in no way.
struct Pairs {
  std::vector<StatePair> pairs;
};

struct Classes {
  Preorder preorder;
  /// False if the tool gave its classes alone, and so claims only the equivalence.
  bool ordered = true;
};

struct Reduced {
  Model model;
  /// A format may need a state that the behaviour does not, which is no fault of the tool.
  Format format = Format::json;
};

struct Verdict {
  bool holds = false;
};

using Answer = std::variant<Pairs, Classes, Reduced, Verdict>;

/// A file's bytes, and the name that messages give it.
struct Document {
  std::string name;
  std::string bytes;
};

/// "-" is standard input. Throws InputError.
[[nodiscard]] Document load_document(const std::string& path);

/// By the extension, or else by the content.
[[nodiscard]] AnswerKind guess_answer_kind(const Document& document);

/// States go by the names that `model` gives them. Throws InputError or LimitError.
[[nodiscard]] Answer parse_answer(const Document& document, AnswerKind kind, const Model& model,
                                  const ReadOptions& options = {});

/// The claim with every pair the other way round.
[[nodiscard]] Pairs reversed(Pairs claim);
[[nodiscard]] Classes reversed(const Classes& claim);

/// The members of each class.
[[nodiscard]] std::vector<std::vector<State>> blocks_of(const Preorder& preorder);

}  // namespace simrel::oracle
