#include "formats/aut/labels.hpp"

#include <algorithm>

#include "base/text/lines.hpp"
#include "model/actions.hpp"

namespace simrel::formats {
namespace {

std::string without_blanks(std::string_view name) {
  std::string rest(name);
  std::erase_if(rest, is_blank);
  return rest;
}

}  // namespace

std::string sorted_multi_action(std::string_view name) {
  std::vector<std::string_view> parts = multi_action_parts(name);
  std::sort(parts.begin(), parts.end());
  return multi_action_of(parts);
}

bool is_multi_action(std::string_view label) {
  std::size_t depth = 0;
  bool is_part_empty = true;
  for (const char character : label) {
    const bool ends_part = character == '|' && depth == 0;
    if (character == '"' || (ends_part && is_part_empty)) return false;
    if (character == '(') ++depth;
    if (character == ')' && depth-- == 0) return false;
    is_part_empty = ends_part;
  }
  return !is_part_empty;
}

bool is_label(std::string_view spelling) {
  const std::string_view label = trim(spelling);
  return !label.empty() && (label.front() != '"' || (label.size() > 1 && label.back() == '"'));
}

Action ActionTable::action_of(std::string_view spelling) {
  std::string_view name = trim(spelling);
  const bool is_bare = name.front() != '"';
  if (!is_bare) name = name.substr(1, name.size() - 2);
  const std::uint32_t number = name.find('|') == std::string_view::npos
                                   ? names_.intern(name)
                                   : names_.intern(sorted_multi_action(name));
  if (is_bare && std::any_of(name.begin(), name.end(), is_blank)) {
    bare_with_blanks_.push_back(number);
  }
  return Action{number};
}

void ActionTable::warn_of_blanks(const Source& source) const {
  if (bare_with_blanks_.empty()) return;
  std::vector<bool> loses_blanks(names_.size());
  for (const std::uint32_t number : bare_with_blanks_) loses_blanks[number] = true;
  NameTable as_mcrl2_reads;
  for (std::uint32_t number = 0; number < names_.size(); ++number) {
    const std::string_view name = names_[number];
    const std::uint32_t earlier =
        as_mcrl2_reads.intern(loses_blanks[number] ? without_blanks(name) : name);
    if (earlier == number) continue;
    source.warn(0, "the labels " + excerpt(names_[earlier]) + " and " + excerpt(name) +
                       " are read as two actions, though mCRL2 drops the blanks of a bare label; "
                       "quote them, or spell them alike");
    return;
  }
}

}  // namespace simrel::formats
