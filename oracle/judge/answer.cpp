#include "judge/answer.hpp"

#include <algorithm>
#include <array>

#include "base/text/lines.hpp"
#include "formats/files/table.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/preorder/listing.hpp"

namespace simrel::oracle {
namespace {

std::string decoded(const Document& document) {
  const formats::Source source{document.name};
  return formats::TextStream(source, formats::memory_bytes(document.bytes)).read_all();
}

/// In JSON, only a key is followed by a colon, and a quote inside a string has a backslash.
bool has_key(std::string_view json, const std::string& key) {
  const std::string quoted = '"' + key + '"';
  for (auto at = json.find(quoted); at != std::string_view::npos; at = json.find(quoted, at + 1)) {
    if (text::trim(json.substr(at + quoted.size())).starts_with(':')) return true;
  }
  return false;
}

Pairs sorted_set(std::vector<StatePair> pairs) {
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return {std::move(pairs)};
}

Answer parse_relation(const Document& document, AnswerKind kind, const Model& model) {
  const formats::Listing listing = formats::parse_listing(document.bytes, model, document.name);
  if ((listing.format == PreorderFormat::pairs) != (kind == AnswerKind::pairs)) {
    throw InputError(document.name, 0,
                     kind == AnswerKind::pairs ? "expected a line 's t' for each pair"
                                               : "expected JSON with \"classes\"");
  }
  if (kind == AnswerKind::classes) {
    return Classes{Preorder::closure_of(listing.blocks, listing.pairs),
                   !listing.pairs.empty() || has_key(decoded(document), "order")};
  }
  std::vector<StatePair> pairs;
  pairs.reserve(listing.pairs.size());
  for (const auto [lower, upper] : listing.pairs) {
    pairs.push_back({State{to_index(lower)}, State{to_index(upper)}});
  }
  return sorted_set(std::move(pairs));
}

Reduced parse_reduced(const Document& document, const ReadOptions& options) {
  Reduced reduced{parse_model(document.bytes, options, document.name)};
  const std::optional<Format> named =
      options.format ? options.format : format_of_path(document.name);
  reduced.format =
      named ? *named : formats::detect_format(decoded(document)).value_or(Format::json);
  return reduced;
}

Verdict parse_verdict(const Document& document) {
  const std::string text = decoded(document);
  text::Lines lines(text);
  const std::string_view first = lines.next().value_or("");
  if (text::equal_ignoring_case(first, "true")) return {true};
  if (text::equal_ignoring_case(first, "false")) return {false};
  throw InputError(document.name, lines.number(),
                   "expected 'true' or 'false', found " + text::excerpt(first));
}

}  // namespace

std::vector<std::string> answer_kind_names() { return {"pairs", "classes", "reduced", "verdict"}; }

Document load_document(const std::string& path) {
  const formats::Source source{formats::source_name(path)};
  const std::unique_ptr<formats::ByteStream> stream = formats::file_bytes(source, path);
  Document document{source.name};
  std::array<char, 65536> buffer;
  while (const std::size_t count = stream->read(buffer))
    document.bytes.append(buffer.data(), count);
  return document;
}

AnswerKind guess_answer_kind(const Document& document) {
  if (preorder_format_of_path(document.name) == PreorderFormat::pairs) return AnswerKind::pairs;
  const std::optional<Format> named = format_of_path(document.name);
  if (named && named != Format::json) return AnswerKind::reduced;
  const std::string text = decoded(document);
  const std::optional<Format> format = named ? named : formats::detect_format(text);
  if (!format) return AnswerKind::pairs;
  return format == Format::json && !has_key(text, "states") ? AnswerKind::classes
                                                            : AnswerKind::reduced;
}

Answer parse_answer(const Document& document, AnswerKind kind, const Model& model,
                    const ReadOptions& options) {
  if (kind == AnswerKind::verdict) return parse_verdict(document);
  if (kind == AnswerKind::reduced) return parse_reduced(document, options);
  return parse_relation(document, kind, model);
}

std::vector<std::vector<State>> blocks_of(const Preorder& preorder) {
  std::vector<std::vector<State>> blocks;
  blocks.reserve(preorder.class_count());
  for (std::uint32_t index = 0; index < preorder.class_count(); ++index) {
    const std::span<const State> members = preorder.members(Class{index});
    blocks.emplace_back(members.begin(), members.end());
  }
  return blocks;
}

Pairs reversed(Pairs claim) {
  for (StatePair& pair : claim.pairs) std::swap(pair.lower, pair.upper);
  return sorted_set(std::move(claim.pairs));
}

Classes reversed(const Classes& claim) {
  std::vector<ClassPair> order = claim.preorder.covering_pairs();
  for (ClassPair& pair : order) std::swap(pair.lower, pair.upper);
  return {Preorder::closure_of(blocks_of(claim.preorder), order), claim.ordered};
}

}  // namespace simrel::oracle
