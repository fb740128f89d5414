// Reading and writing models and preorders. docs/formats.md describes the formats and limits.
//
//     const simrel::Model model = simrel::read_model("protocol.aut.gz");
//     simrel::write_preorder(simrel::simulation_preorder(model), model, "classes.json");
//
// Input may be gzipped, and in UTF-8, UTF-16 or Latin-1 with any line ends; names come out as
// UTF-8. Readers throw InputError, or LimitError past a stated limit.
//
// Output is UTF-8, and gzipped if the path ends in ".gz". A file appears whole or not at all, and
// a failure leaves an older file as it was. Writers throw OutputError.
//
// The path "-" is standard input or standard output.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "simrel/model.hpp"
#include "simrel/preorder.hpp"

namespace simrel {

/// The formats of models. DOT and SVG are only written, the second by running Graphviz's dot.
enum class Format : std::uint8_t { aut, json, fsm, ba, mata, vtf, hoa, dot, timbuk, svg };

/// The format's extension without the dot: "aut".
[[nodiscard]] std::string_view format_name(Format format);
/// The inverse of format_name(), in any case. "tmb" is Timbuk too.
[[nodiscard]] std::optional<Format> find_format(std::string_view name);
/// The format that the path's extension names, in any case and before any ".gz".
[[nodiscard]] std::optional<Format> format_of_path(std::string_view path);

/// Takes a whole message for people, on the calling thread. May be empty.
using WarningHandler = std::function<void(const std::string& message)>;

/// Takes the number of bytes read or written so far, every now and then, on the calling thread. May
/// be empty. An exception that it throws ends the call and reaches the caller.
using ByteCountHandler = std::function<void(std::uint64_t bytes)>;

struct ReadOptions {
  /// If absent, the extension decides, or else the content.
  std::optional<Format> format;
  /// Drop the state vectors of an .fsm file, as mCRL2 does. Otherwise they are state labels.
  bool ignore_state_vectors = false;
  /// Let a second thread help with a large .aut file. No result or error depends on it.
  bool parallel = true;
  /// Hears of what is odd in the input but has a clear meaning.
  WarningHandler on_warning;
  ByteCountHandler on_progress = nullptr;
};

/// A second model in the file is an InputError.
[[nodiscard]] Model read_model(const std::string& path, const ReadOptions& options = {});

/// Reads what a file would hold. `name` stands for its path, in messages and for its extension.
[[nodiscard]] Model parse_model(std::string_view bytes, const ReadOptions& options = {},
                                const std::string& name = "<string>");

using ModelHandler = std::function<void(const Model& model)>;

/// Hands each model of the file to `take`, of which there is at least one. HOA, .mata, .vtf and
/// Timbuk can hold several. An automaton in HOA is handed on as soon as its "--END--" has arrived.
void read_models(const std::string& path, const ModelHandler& take,
                 const ReadOptions& options = {});

/// All the models that a file would hold.
[[nodiscard]] std::vector<Model> parse_models(std::string_view bytes,
                                              const ReadOptions& options = {},
                                              const std::string& name = "<string>");

struct WriteOptions {
  /// If absent, the extension decides.
  std::optional<Format> format;
  /// Write even if the format cannot hold all of the model. Otherwise that is an OutputError.
  bool allow_loss = false;
  /// Hears of each loss that was allowed, and of what one of the format's tools will not read.
  WarningHandler on_warning;
  /// What to write for the action "tau": "i" for CADP, or "()" for the empty word. It is an
  /// OutputError if a visible move has that name.
  std::optional<std::string> internal_name = std::nullopt;
  ByteCountHandler on_progress = nullptr;
};

/// What of the model the format cannot hold, as phrases for people: "the names of the states".
/// Numbering is no loss, nor is an action that labels no transition. JSON holds every model.
[[nodiscard]] std::vector<std::string> losses(const Model& model, Format format);

void write_model(const Model& model, const std::string& path, const WriteOptions& options = {});

/// Whether write_models() may write more than one: HOA, .mata, .vtf and DOT.
[[nodiscard]] bool holds_several_models(Format format);

/// Writes each model that `produce` hands to its argument. A pipe gets it at once; a file appears
/// when `produce` returns, and not if it throws or writes nothing.
///
///     write_models([](const ModelHandler& write) {
///       read_models("in.hoa", [&](const Model& model) { write(reduce(model).model); });
///     }, "out.hoa");
void write_models(const std::function<void(const ModelHandler& write)>& produce,
                  const std::string& path, const WriteOptions& options = {});

/// What write_model() would put in a file.
[[nodiscard]] std::string to_text(const Model& model, Format format, bool allow_loss = false);

/// The formats of preorders. In each, states go by the names or numbers that the model gives them.
enum class PreorderFormat : std::uint8_t {
  /// {"classes": [[state, ...], ...], "order": [[i, j], ...]}, where class j lies above class i.
  /// It is written with the covering pairs; reading closes whatever pairs there are.
  json,
  /// A line "s t" for each pair in which t simulates s. A name that could be misread, such as one
  /// with a blank, is a JSON string. Reading closes the pairs.
  pairs,
  /// The Hasse diagram. Only written.
  dot,
  /// The same, laid out by Graphviz's dot. Only written.
  svg,
};

/// The format that the path's extension names, in any case and before any ".gz".
[[nodiscard]] std::optional<PreorderFormat> preorder_format_of_path(std::string_view path);

/// Reads a preorder on the states of `model`, as JSON or as pairs: the extension decides, or else
/// the content. JSON must list every state once.
[[nodiscard]] Preorder read_preorder(const std::string& path, const Model& model,
                                     const WarningHandler& on_warning = {});

/// Reads what a file would hold. `name` stands for its path, in messages and for its extension.
[[nodiscard]] Preorder parse_preorder(std::string_view bytes, const Model& model,
                                      const std::string& name = "<string>");

/// Writes a preorder on the states of `model`. If `format` is absent, the extension decides.
void write_preorder(const Preorder& preorder, const Model& model, const std::string& path,
                    std::optional<PreorderFormat> format = std::nullopt);
void write_preorder(const Preorder& preorder, const Model& model, const std::string& path,
                    std::optional<PreorderFormat> format, const ByteCountHandler& on_progress);

/// What write_preorder() would put in a file.
[[nodiscard]] std::string to_text(const Preorder& preorder, const Model& model,
                                  PreorderFormat format);

}  // namespace simrel
