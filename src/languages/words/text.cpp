#include "simrel/language.hpp"

#include <algorithm>

#include "base/text/quoting.hpp"

namespace simrel {
namespace {

// Braces are the syntax of words, so a name that has one stands in quotes.
std::string name_text(const std::string& name) {
  return name.find_first_of("{}") == std::string::npos ? text::word(name) : text::json_string(name);
}

void append(std::string& text, const std::string& piece) {
  text += text.empty() || piece.empty() ? piece : " " + piece;
}

std::string atoms_text(const std::vector<std::string>& atoms) {
  std::string text;
  for (const std::string& atom : atoms) append(text, name_text(atom));
  return "{" + text + "}";
}

std::string letters_text(const std::vector<Word::Letter>& letters, bool shows_atoms) {
  std::string text;
  for (const Word::Letter& letter : letters) {
    if (!shows_atoms || !letter.action.empty()) append(text, name_text(letter.action));
    if (shows_atoms) append(text, atoms_text(letter.atoms));
  }
  return text;
}

}  // namespace

std::string to_text(const Word& word) {
  const auto has_atoms = [](const Word::Letter& letter) { return !letter.atoms.empty(); };
  const bool shows_atoms = !word.atoms.empty() || std::ranges::any_of(word.prefix, has_atoms) ||
                           std::ranges::any_of(word.cycle, has_atoms);
  std::string text = shows_atoms ? atoms_text(word.atoms) : "";
  append(text, letters_text(word.prefix, shows_atoms));
  if (!word.cycle.empty()) append(text, "cycle{" + letters_text(word.cycle, shows_atoms) + "}");
  return text;
}

}  // namespace simrel
