// A command line with holes for file names, such as `mytool --sim {model} -o {out}`.
//
// The text is split into arguments once, before any hole is filled, and no shell ever sees it.
// So a file name stays inside its one argument, whatever characters it has.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace simrel::oracle {

enum class Hole { model, second_model, out };

class CommandTemplate {
 public:
  /// Splits at blanks. Quotes and backslashes protect characters as in a POSIX shell, and nothing
  /// is expanded. Throws UsageError for an open quote and, outside quotes, for a shell operator or
  /// an unknown hole: passing those on as text would get the tool blamed for a typing mistake.
  explicit CommandTemplate(std::string text);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] bool has(Hole hole) const;
  /// The arguments, the program first. A value is never searched for holes of its own.
  [[nodiscard]] std::vector<std::string> fill(const std::map<Hole, std::string>& values) const;

 private:
  std::string text_;
  std::vector<std::string> arguments_;
};

/// A line that a POSIX shell splits into exactly these arguments, for people to paste.
[[nodiscard]] std::string shell_line(std::span<const std::string> arguments);

}  // namespace simrel::oracle
