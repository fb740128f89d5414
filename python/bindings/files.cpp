// Reading and writing.
#include "certificates/proof.hpp"
#include "formats/dot/dot.hpp"
#include "formats/files/table.hpp"
#include "long_call.hpp"
#include "simrel/certificate.hpp"

namespace simrel::python {
namespace {

using Name = std::optional<std::string>;

std::string_view view(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

std::string path_of(const nb::bytes& bytes) {
  if (view(bytes).find('\0') != std::string::npos) throw UsageError("the path has a null byte");
  return std::string(view(bytes));
}

Format format_named(const std::string& name) {
  if (const std::optional<Format> format = find_format(name)) return *format;
  return static_cast<Format>(choice("format", name, formats::format_names()));
}

std::optional<Format> format_if_named(const Name& name) {
  return name ? std::optional(format_named(*name)) : std::nullopt;
}

PreorderFormat preorder_format_named(const std::string& name) {
  return static_cast<PreorderFormat>(choice("format", name, {"json", "pairs", "dot", "svg"}));
}

// From `content` if there is any, and `name` then only stands for a path.
std::vector<Model> read(const nb::bytes& name, const std::optional<nb::bytes>& content,
                        bool several, const Name& format, bool ignore_state_vectors,
                        nb::handle progress) {
  const std::string path = path_of(name);
  const std::string_view bytes = content ? view(*content) : "";
  LongCall call(progress);
  const ReadOptions options{.format = format_if_named(format),
                            .ignore_state_vectors = ignore_state_vectors,
                            .on_warning = LongCall::warn,
                            .on_progress = call.byte_counts()};
  if (!several) return {content ? parse_model(bytes, options, path) : read_model(path, options)};
  if (content) return parse_models(bytes, options, path);
  std::vector<Model> models;
  read_models(path, [&](const Model& model) { models.push_back(model); }, options);
  return models;
}

void write(const std::vector<Model>& models, const nb::bytes& name, const Name& format, bool lossy,
           const Name& internal_name, nb::handle progress) {
  const std::string path = path_of(name);
  LongCall call(progress);
  const auto produce = [&](const ModelHandler& take) {
    for (const Model& model : models) take(model);
  };
  write_models(produce, path,
               {format_if_named(format), lossy, LongCall::warn, internal_name, call.byte_counts()});
}

std::string model_text(const Model& model, const std::string& format, bool lossy) {
  const LongCall call;
  return to_text(model, format_named(format), lossy);
}

Preorder read_order(const nb::bytes& name, const Model& model) {
  const std::string path = path_of(name);
  const LongCall call;
  return read_preorder(path, model, LongCall::warn);
}

Preorder parse_order(std::string_view json, const Model& model) {
  const LongCall call;
  return parse_preorder(json, model, "<pickle>.json");
}

void write_order(const Preorder& preorder, const Model& model, const nb::bytes& name,
                 const Name& format, nb::handle progress) {
  const std::string path = path_of(name);
  LongCall call(progress);
  write_preorder(preorder, model, path,
                 format ? std::optional(preorder_format_named(*format)) : std::nullopt,
                 call.byte_counts());
}

std::string order_text(const Preorder& preorder, const Model& model, const std::string& format) {
  const LongCall call;
  return to_text(preorder, model, preorder_format_named(format));
}

void write_proof(const Certificate& certificate, const nb::bytes& name, nb::handle progress) {
  const std::string path = path_of(name);
  LongCall call(progress);
  const auto write = [&](Output& out) { detail::write_proof(out, certificate.proof()); };
  write_file(path, watched(write, call.byte_counts()));
}

std::string svg_of_dot(std::string_view dot, nb::handle progress) {
  LongCall call(progress);
  const auto write = [&](Output& out) { formats::write_svg_of_dot(dot, out); };
  return write_string(watched(write, call.byte_counts()));
}

}  // namespace

void bind_files(nb::module_& module) {
  const nb::arg any;
  const auto or_none = nb::arg().none();
  module.def("read", read, any, or_none, any, or_none, any, or_none);
  module.def("write", write, any, any, or_none, any, or_none, or_none);
  module.def("model_text", model_text);
  module.def("read_preorder", read_order);
  module.def("parse_preorder", parse_order);
  module.def("write_preorder", write_order, any, any, any, or_none, or_none);
  module.def("preorder_text", order_text);
  module.def("write_certificate", write_proof, any, any, or_none);
  module.def("svg_of_dot", svg_of_dot, any, or_none);
}

}  // namespace simrel::python
