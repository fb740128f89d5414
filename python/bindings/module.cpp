// The module, and how it meets the interpreter: errors, warnings, signals and progress.
#include <algorithm>
#include <utility>

#include "base/text/quoting.hpp"
#include "long_call.hpp"
#include "relations/solve.hpp"

namespace simrel::python {
namespace {

nb::object from_errors(const char* name) {
  return nb::module_::import_("simrel._errors").attr(name);
}

template <typename... Arguments>
void raise(const char* name, const Arguments&... arguments) {
  const nb::object type = from_errors(name);
  PyErr_SetObject(type.ptr(), type(arguments...).ptr());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise("InputError", nb::steal(PyUnicode_DecodeFSDefault(error.file().c_str())), error.line(),
          message_text(error.cause()));
  } catch (const OutputError& error) {
    raise("OutputError", message_text(error.what()));
  } catch (const UsageError& error) {
    raise("UsageError", message_text(error.what()));
  } catch (const LimitError& error) {
    raise("LimitError", message_text(error.what()));
  } catch (const Error& error) {
    raise("InternalError", message_text(error.what()));
  }
}

}  // namespace

nb::str message_text(std::string_view bytes) {
  return nb::steal<nb::str>(
      PyUnicode_DecodeUTF8(bytes.data(), std::ssize(bytes), "backslashreplace"));
}

std::size_t choice(std::string_view what, std::string_view name, const Names& names) {
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  std::string message = "there is no " + std::string(what) + " " + excerpt(name) + "; there are";
  for (const std::string& each : names) message += (&each == names.data() ? " " : ", ") + each;
  throw UsageError(message);
}

Relation relation_named(std::string_view name) {
  if (const std::optional<Relation> relation = find_relation(name)) return *relation;
  Names names;
  for (const relations::Definition* const each : relations::all_definitions()) {
    names.emplace_back(each->name);
  }
  return static_cast<Relation>(choice("relation", name, names));
}

void LongCall::report(const Progress& progress, std::uint64_t bytes) {
  if (Clock::now() < due_) return;
  const nb::gil_scoped_acquire held;
  if (!held) return;  // The interpreter is shutting down.
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
  if (!progress_.is_none()) {
    progress_(progress.steps, progress.blocks, progress.pending_blocks, progress.weak_moves, bytes);
  }
  due_ = Clock::now() + pause;
}

Monitor LongCall::monitor() {
  return {.on_progress = [this](const Progress& progress) { report(progress, 0); }};
}

ByteCountHandler LongCall::byte_counts() {
  return [this, before = std::uint64_t{0}](std::uint64_t bytes) mutable {
    // With no new bytes, the library is waiting, and may not come back here for long.
    if (std::exchange(before, bytes) == bytes) due_ = {};
    report({}, bytes);
  };
}

void LongCall::warn(const std::string& message) {
  const nb::gil_scoped_acquire held;
  if (held) from_errors("warn")(message_text(message));
}

}  // namespace simrel::python

NB_MODULE(_core, module) {
  using namespace simrel::python;
  // What a traceback or a notebook still holds at exit is no leak.
  nb::set_leak_warnings(false);
  nb::register_exception_translator(translate);
  module.attr("version") = SIMREL_VERSION;
  bind_values(module);
  bind_files(module);
  bind_calls(module);
  bind_oracle(module);
}
