#include "cli/support/word_json.hpp"

#include "base/text/quoting.hpp"

namespace simrel::cli {
namespace {

template <typename Item, typename Write>
std::string json_list(const std::vector<Item>& items, const Write& write) {
  std::string text;
  for (const Item& item : items) text += (text.empty() ? "" : ", ") + write(item);
  return "[" + text + "]";
}

}  // namespace

void add_word(const Word& word, bool has_atoms, JsonObject& object) {
  const auto action = [](const Word::Letter& letter) { return text::json_string(letter.action); };
  const auto atoms = [](const Word::Letter& letter) {
    return json_list(letter.atoms, text::json_string);
  };
  object.add_json("word", json_list(word.prefix, action));
  if (!word.cycle.empty()) object.add_json("cycle", json_list(word.cycle, action));
  if (!has_atoms) return;
  object.add_json("start_atoms", json_list(word.atoms, text::json_string));
  object.add_json("word_atoms", json_list(word.prefix, atoms));
  if (!word.cycle.empty()) object.add_json("cycle_atoms", json_list(word.cycle, atoms));
}

}  // namespace simrel::cli
