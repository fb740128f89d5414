// The errors of simrel. Each is an exception whose what() is a whole message for people.
// Running out of memory is std::bad_alloc.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace simrel {

/// The base of all the errors below.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A file cannot be read, is malformed, or holds something out of scope.
/// what() is "FILE:LINE: CAUSE", or "FILE: CAUSE" where the line is 0.
class InputError : public Error {
 public:
  InputError(std::string file, std::uint64_t line, std::string cause);

  [[nodiscard]] const std::string& file() const noexcept { return file_; }
  /// Counted from 1; 0 if the cause is not on a line.
  [[nodiscard]] std::uint64_t line() const noexcept { return line_; }
  [[nodiscard]] const std::string& cause() const noexcept { return cause_; }

 private:
  std::string file_;
  std::uint64_t line_;
  std::string cause_;
};

/// A file cannot be written, or its format cannot hold the model.
class OutputError : public Error {
 public:
  using Error::Error;
};

/// The caller's mistake: an argument breaks a precondition that a header states.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// The input or the work is past a stated limit, so the answer is unknown.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// The caller asked the run to stop.
class Cancelled : public Error {
 public:
  Cancelled() : Error("cancelled") {}
};

/// A bug in simrel: one of its own checks failed.
class InternalError : public Error {
 public:
  using Error::Error;
};

}  // namespace simrel
