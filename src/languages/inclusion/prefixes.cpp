#include "languages/inclusion/prefixes.hpp"

#include <algorithm>

namespace simrel::inclusion {

Prefixes::Prefixes(Product& product) : product_(product), least_(product.first.state_count()) {
  const StateSet starts = product_.sets.of(product_.second.starts());
  // Here and in step(), the higher states go first, since they may make the lower ones needless.
  const std::span<const State> own = product_.first.starts();
  // NOLINTNEXTLINE(modernize-loop-convert): Clang 14 cannot compile std::views.
  for (auto start = own.rbegin(); start != own.rend(); ++start) {
    add({*start, starts, silence, Prefix{}, 0});
  }
}

void Prefixes::step() {
  const auto prefix = static_cast<Prefix>(next_++);
  const Node node = nodes_[prefix];
  if (node.is_dropped) return;
  product_.count_word(nodes_.size() - next_);
  const std::span<const Move> edges = product_.first.edges(node.state);
  // NOLINTNEXTLINE(modernize-loop-convert): Clang 14 cannot compile std::views.
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    if (edge->symbol == silence) continue;
    add({edge->to, product_.sets.after(node.set, edge->symbol), edge->symbol, prefix,
         node.length + 1});
  }
}

void Prefixes::add(Node node) {
  std::size_t place = nodes_.size();
  if (!offer(node) || !product_.first.has_silence()) return;
  for (; place < nodes_.size(); ++place) {
    for (const Move edge : product_.first.edges(state(static_cast<Prefix>(place)), silence)) {
      node.state = edge.to;
      offer(node);
    }
  }
}

bool Prefixes::offer(const Node& node) {
  product_.meter.add(4);
  bool is_first_offer = false;
  was_offered_.get({to_index(node.state), to_index(node.set)},
                   [&] { return is_first_offer = true; });
  if (!is_first_offer || product_.is_covered(node.state, node.set) || is_outdone_from_above(node))
    return false;
  if (nodes_.size() == max_model_size) throw LimitError("the search has too many words");

  const auto is_below = [&](Prefix lower, Prefix upper) {
    return product_.sets.is_below(set(lower), set(upper));
  };
  // A shorter word still has its turn, so that a finite counterexample is a shortest one.
  const auto drop = [&](Prefix worse) {
    nodes_[worse].is_dropped =
        product_.first.length() == Length::infinite || nodes_[worse].length == node.length;
  };
  const Antichain<Prefix>::Entry entry{product_.sets.sketch(node.set), nodes_.next_id()};
  nodes_.push_back(node);
  if (least_[node.state].offer(entry, is_below, drop, product_.meter)) return true;
  nodes_.pop_back();
  return false;
}

// An infinite word needs the very state, for its cycle. And a state simulates those that its silent
// edges lead to, but relies on them to go on.
bool Prefixes::is_outdone_from_above(const Node& node) const {
  if (!product_.first_order || product_.first.length() == Length::infinite ||
      product_.first.has_silence()) {
    return false;
  }
  const auto is_below = [&](Prefix other) { return product_.sets.is_below(set(other), node.set); };
  for (const Interval above : product_.first_order->row(to_index(node.state))) {
    for (std::uint32_t upper = above.begin; upper < above.end; ++upper) {
      if (State{upper} == node.state) continue;
      const Antichain<Prefix>& rivals = least_[State{upper}];
      product_.meter.add(1 + rivals.entries().size() / 2);
      if (rivals.has_one_below(product_.sets.sketch(node.set), is_below)) return true;
    }
  }
  return false;
}

std::vector<Symbol> Prefixes::word(Prefix prefix) const {
  std::vector<Symbol> symbols;
  for (; nodes_[prefix].length > 0; prefix = nodes_[prefix].parent) {
    symbols.push_back(nodes_[prefix].symbol);
  }
  std::ranges::reverse(symbols);
  return symbols;
}

std::vector<Prefix> Prefixes::best(State state) const {
  std::vector<Prefix> prefixes;
  for (const auto& entry : least_[state].entries()) prefixes.push_back(entry.item);
  std::ranges::sort(prefixes);
  return prefixes;
}

}  // namespace simrel::inclusion
