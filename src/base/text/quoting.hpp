// Names from a model, made to stay text in other languages.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace simrel::inline text {

/// A JSON string, with its quotes. A byte that is not UTF-8 is taken as Latin-1.
[[nodiscard]] std::string json_string(std::string_view text);

/// A DOT string, with its quotes, that Graphviz shows as the text itself, line breaks included.
[[nodiscard]] std::string dot_string(std::string_view text);

/// The text with each control character written as \xNN, so that it cannot steer a terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// The text itself, or a JSON string if it is empty, starts like an archive, or holds a blank, a
/// quote or a control character. This is a name in a .pairs file and in reports for people.
[[nodiscard]] std::string word(std::string_view text);

/// One argument of a shell's command, in single quotes if it needs them.
[[nodiscard]] std::string shell_word(std::string_view text);

/// A piece of the input for a message: in single quotes, cut short, control characters escaped.
[[nodiscard]] std::string excerpt(std::string_view text);

/// "a, b or c".
[[nodiscard]] std::string one_of(const std::vector<std::string>& choices);

}  // namespace simrel::inline text
