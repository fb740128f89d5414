#include <algorithm>
#include <array>

#include "base/text/lines.hpp"
#include "base/text/name_table.hpp"
#include "formats/input/text_stream.hpp"
#include "formats/json/members.hpp"
#include "formats/preorder/listing.hpp"

namespace simrel {
namespace {

using namespace formats;
using Kind = JsonToken::Kind;

class StateFinder {
 public:
  StateFinder(const Source& source, const Model& model) : source_(source), model_(model) {
    for (const std::string& name : model.parts().state_names) {
      names_.intern(name);
      has_numeric_name_ = has_numeric_name_ || parse_number(name).has_value();
    }
  }

  // Where no name could be taken for a number, a number is a place among the named states.
  [[nodiscard]] State find(std::uint64_t line, std::string_view name) const {
    if (names_.size() == 0) {
      if (const auto state = model_.find_state(name)) return *state;
    } else if (const auto place = names_.find(name)) {
      return State{*place};
    } else if (const auto number = parse_number(name);
               number && !has_numeric_name_ && *number < names_.size()) {
      return static_cast<State>(*number);
    }
    source_.fail(line, "the model has no state " + excerpt(name));
  }

 private:
  const Source& source_;
  const Model& model_;
  NameTable names_;
  bool has_numeric_name_ = false;
};

class JsonListingReader {
 public:
  JsonListingReader(const Source& source, const Model& model, std::uint32_t prefix)
      : source_(source),
        model_(model),
        prefix_(prefix),
        states_(source, model),
        is_listed_(model.state_count()) {}

  Listing read(TextStream& text) {
    const std::array<JsonMember, 2> members = {{
        {"classes", "a list of non-empty lists of states",
         [this](const JsonToken& token) { return take_classes(token); }, true},
        {"order", "a list of pairs [i, j] of places in the list of classes",
         [this](const JsonToken& token) { return take_order(token); }},
    }};
    read_json_members(source_, text, members);
    if (!listing_.pairs.empty() && largest_class_ >= listing_.blocks.size()) {
      source_.fail(line_of_largest_,
                   "there is no class " + std::to_string(largest_class_) + ": the file has " +
                       std::to_string(listing_.blocks.size()) + ", numbered from 0");
    }
    return std::move(listing_);
  }

 private:
  bool take_classes(const JsonToken& token) {
    if (token.is(Kind::open, 1)) listing_.blocks.emplace_back();
    if (token.is(Kind::close, 1)) return !listing_.blocks.back().empty();
    if (token.is(Kind::close, 0)) check_all_listed(token.line);
    if (token.depth < 2) return token.is_bracket(token.depth);
    if (token.kind != Kind::natural && token.kind != Kind::string) return false;
    const State state = states_.find(
        token.line, token.kind == Kind::string ? token.text : std::to_string(token.natural));
    if (is_listed_[to_index(state)]) {
      source_.fail(token.line, "state " + excerpt(model_.name(state)) + " is listed twice");
    }
    is_listed_[to_index(state)] = true;
    listing_.blocks.back().push_back(state);
    return true;
  }

  void check_all_listed(std::uint64_t line) const {
    const auto last =
        std::find(is_listed_.begin() + prefix_, is_listed_.end(), true) == is_listed_.end()
            ? is_listed_.begin() + prefix_
            : is_listed_.end();
    const auto missing = std::find(is_listed_.begin(), last, false);
    if (missing == last) return;
    const auto state = static_cast<State>(missing - is_listed_.begin());
    source_.fail(line, "state " + excerpt(model_.name(state)) + " is in no class");
  }

  bool take_order(const JsonToken& token) {
    if (token.is(Kind::open, 1)) {
      listing_.pairs.emplace_back();
      item_count_ = 0;
    }
    if (token.is(Kind::close, 1)) return item_count_ == 2;
    if (token.depth < 2) return token.is_bracket(token.depth);
    if (token.kind != Kind::natural || ++item_count_ > 2) return false;
    ClassPair& pair = listing_.pairs.back();
    (item_count_ == 1 ? pair.lower : pair.upper) = static_cast<Class>(token.natural);
    if (token.natural >= largest_class_) {
      largest_class_ = token.natural;
      line_of_largest_ = token.line;
    }
    return true;
  }

  const Source& source_;
  const Model& model_;
  std::uint32_t prefix_;
  StateFinder states_;
  std::vector<bool> is_listed_;
  Listing listing_{PreorderFormat::json};
  std::uint32_t item_count_ = 0;
  std::uint64_t largest_class_ = 0;
  std::uint64_t line_of_largest_ = 0;
};

// Takes a word, or a JSON string with its quotes, off the front of a trimmed line.
std::string_view take_state(std::string_view& line) {
  std::size_t end = 0;
  if (line.starts_with('"')) {
    for (end = 1; end < line.size() && line[end] != '"'; ++end) {
      if (line[end] == '\\') ++end;
    }
  }
  while (end < line.size() && !is_blank(line[end])) ++end;
  const std::string_view word = line.substr(0, end);
  line = trim(line.substr(word.size()));
  return word;
}

Listing read_pairs(const Source& source, TextStream& text, const Model& model,
                   std::uint32_t prefix) {
  Listing listing{PreorderFormat::pairs};
  const StateFinder states(source, model);
  std::string piece;
  while (const auto first_line = text.read_lines(piece)) {
    for (Lines lines(piece, *first_line); const auto line = lines.next();) {
      const std::uint64_t number = lines.number();
      const auto block_of = [&](std::string_view word) {
        return Class{to_index(states.find(
            number, word.front() == '"' ? parse_json_string(source, number, word) : word))};
      };
      std::string_view rest = *line;
      const std::string_view lower = take_state(rest);
      const std::string_view upper = take_state(rest);
      if (upper.empty() || !rest.empty()) {
        source.fail(number, "expected two states, found " + excerpt(*line));
      }
      listing.pairs.push_back({block_of(lower), block_of(upper)});
    }
  }
  const bool is_on_prefix = std::all_of(
      listing.pairs.begin(), listing.pairs.end(),
      [prefix](ClassPair pair) { return to_index(std::max(pair.lower, pair.upper)) < prefix; });
  for (std::uint32_t state = 0; state < (is_on_prefix ? prefix : model.state_count()); ++state) {
    listing.blocks.push_back({State{state}});
  }
  return listing;
}

Listing read(const Source& source, std::unique_ptr<ByteStream> bytes, const Model& model,
             std::uint32_t prefix) {
  TextStream text(source, std::move(bytes));
  const std::optional<PreorderFormat> named = preorder_format_of_path(source.name);
  const bool starts_as_json =
      trim(text.start()).starts_with('{') && trim(trim(text.start()).substr(1)).starts_with('"');
  const PreorderFormat format =
      named.value_or(starts_as_json ? PreorderFormat::json : PreorderFormat::pairs);
  if (format == PreorderFormat::dot) source.fail(0, ".dot files are only written");
  if (format == PreorderFormat::svg) source.fail(0, ".svg files are only written");
  Listing listing = format == PreorderFormat::json
                        ? JsonListingReader(source, model, prefix).read(text)
                        : read_pairs(source, text, model, prefix);
  text.warn_of_guess();
  return listing;
}

}  // namespace

Preorder formats::closure_of(const Listing& listing, const std::string& name) {
  if (listing.format == PreorderFormat::pairs && listing.pairs.empty() && !listing.blocks.empty()) {
    throw InputError(source_name(name), 0, "the file is empty");
  }
  return Preorder::closure_of(listing.blocks, listing.pairs);
}

Listing formats::read_listing(const std::string& path, const Model& model,
                              const WarningHandler& on_warning,
                              std::optional<std::uint32_t> prefix) {
  const Source source{source_name(path), {.on_warning = on_warning}};
  return read(source, file_bytes(source, path), model, prefix.value_or(model.state_count()));
}

Listing formats::parse_listing(std::string_view bytes, const Model& model,
                               const std::string& name) {
  return read({name}, memory_bytes(bytes), model, model.state_count());
}

Preorder read_preorder(const std::string& path, const Model& model,
                       const WarningHandler& on_warning) {
  return closure_of(read_listing(path, model, on_warning), path);
}

Preorder parse_preorder(std::string_view bytes, const Model& model, const std::string& name) {
  return closure_of(parse_listing(bytes, model, name), name);
}

}  // namespace simrel
