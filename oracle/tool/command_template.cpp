#include "tool/command_template.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "base/text/quoting.hpp"
#include "simrel/error.hpp"

namespace simrel::oracle {
namespace {

struct Spelling {
  std::string_view text;
  Hole hole;
};

constexpr std::array<Spelling, 3> spellings{
    {{"{model}", Hole::model}, {"{model2}", Hole::second_model}, {"{out}", Hole::out}}};

constexpr std::string_view word_characters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

bool is_one_of(char character, std::string_view set) {
  return set.find(character) != std::string_view::npos;
}

std::optional<Spelling> hole_at_start(std::string_view text) {
  for (const Spelling& spelling : spellings) {
    if (text.starts_with(spelling.text)) return spelling;
  }
  return std::nullopt;
}

/// Looks at the first character of `rest`, which no quote protects.
void refuse_likely_mistake(std::string_view rest) {
  if (is_one_of(rest.front(), "|&;<>`$")) {
    throw UsageError(std::string("the command has an unquoted '") + rest.front() +
                     "', but no shell runs it; put pipes and variables in a script. With no "
                     "{model} the model goes to standard input, and with no {out} the answer is "
                     "taken from standard output");
  }
  if (rest.front() != '{' || hole_at_start(rest)) return;
  const std::size_t end = rest.find_first_not_of(word_characters, 1);
  if (end != std::string_view::npos && rest[end] == '}') {
    throw UsageError("the command has the unknown placeholder " +
                     std::string(rest.substr(0, end + 1)) +
                     "; the known ones are {model}, {model2} and {out}");
  }
}

std::vector<std::string> split(std::string_view text) {
  std::vector<std::string> arguments;
  bool inside_argument = false;
  char quote = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char character = text[at];
    if (quote == 0 && is_one_of(character, " \t\r\n")) {
      inside_argument = false;
      continue;
    }
    if (!std::exchange(inside_argument, true)) arguments.emplace_back();
    const bool escapes = character == '\\' && at + 1 < text.size() &&
                         (quote == 0 || (quote == '"' && is_one_of(text[at + 1], "\"\\$`")));
    if (escapes) {
      arguments.back() += text[++at];
    } else if (quote == 0 && is_one_of(character, "'\"")) {
      quote = character;
    } else if (character == quote) {
      quote = 0;
    } else {
      if (quote == 0) refuse_likely_mistake(text.substr(at));
      arguments.back() += character;
    }
  }
  if (quote != 0) throw UsageError(std::string("the command has an unclosed ") + quote);
  if (arguments.empty()) throw UsageError("the command is empty");
  return arguments;
}

std::string fill_argument(std::string_view rest, const std::map<Hole, std::string>& values) {
  std::string filled;
  while (!rest.empty()) {
    const std::optional<Spelling> spelling = hole_at_start(rest);
    filled += spelling ? std::string_view(values.at(spelling->hole)) : rest.substr(0, 1);
    rest.remove_prefix(spelling ? spelling->text.size() : 1);
  }
  return filled;
}

}  // namespace

CommandTemplate::CommandTemplate(std::string text)
    : text_(std::move(text)), arguments_(split(text_)) {}

bool CommandTemplate::has(Hole hole) const {
  const std::string_view text = std::ranges::find(spellings, hole, &Spelling::hole)->text;
  return std::ranges::any_of(arguments_, [&](const std::string& argument) {
    return argument.find(text) != std::string::npos;
  });
}

std::vector<std::string> CommandTemplate::fill(const std::map<Hole, std::string>& values) const {
  std::vector<std::string> filled;
  filled.reserve(arguments_.size());
  for (const std::string& argument : arguments_) filled.push_back(fill_argument(argument, values));
  return filled;
}

std::string shell_line(std::span<const std::string> arguments) {
  std::string line;
  for (const std::string& argument : arguments) {
    if (!line.empty()) line += ' ';
    line += text::shell_word(argument);
  }
  return line;
}

}  // namespace simrel::oracle
