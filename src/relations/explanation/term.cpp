#include "relations/explanation/term.hpp"

#include <utility>

#include "base/lists.hpp"

namespace simrel::explanation {

TermId TermTable::add(Term term) {
  make_set(term.operands);
  const auto [entry, is_new] = known_.try_emplace(term, terms_.next_id());
  if (is_new) terms_.push_back(std::move(term));
  return entry->second;
}

Terms extract(const Terms& terms, TermId root) {
  std::vector<bool> used(to_index(root) + 1);
  used.back() = true;
  for (auto at = static_cast<std::uint32_t>(used.size()); at-- > 0;) {
    if (!used[at]) continue;
    for (const TermId operand : terms[TermId{at}].operands) used[to_index(operand)] = true;
  }
  TermTable table;
  Indexed<TermId, TermId> renumbered(used.size());
  for (std::uint32_t at = 0; at < used.size(); ++at) {
    if (!used[at]) continue;
    Term term = terms[TermId{at}];
    for (TermId& operand : term.operands) operand = renumbered[operand];
    renumbered[TermId{at}] = table.add(std::move(term));
  }
  return table.terms();
}

}  // namespace simrel::explanation
