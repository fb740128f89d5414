// Both ways work on intervals, so that a total order costs no more than its classes.
#include "solvers/paths/row_table.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/preorder_layout.hpp"

namespace simrel::paths {
namespace {

/// A function on 0 .. n-1, to apply to whole intervals. It is cut into runs on which it rises, or
/// falls, by at most one at a time.
class Mapping {
 public:
  explicit Mapping(std::vector<std::uint32_t> values)
      : values_(std::move(values)), run_end_(values_.size()) {
    for (std::size_t begin = 0; begin < values_.size();) {
      std::size_t end = begin + 1;
      for (std::int64_t slope = 0; end < values_.size(); ++end) {
        const std::int64_t change = std::int64_t{values_[end]} - values_[end - 1];
        if (slope == 0 && (change == 1 || change == -1)) slope = change;
        if (change != 0 && change != slope) break;
      }
      for (; begin < end; ++begin) run_end_[begin] = static_cast<std::uint32_t>(end);
    }
  }

  void append_image(Interval arguments, Set& image) const {
    for (std::uint32_t begin = arguments.begin; begin < arguments.end; begin = run_end_[begin]) {
      const std::uint32_t last = std::min(run_end_[begin], arguments.end) - 1;
      const auto [least, most] = std::minmax(values_[begin], values_[last]);
      image.push_back({least, most + 1});
    }
  }

 private:
  std::vector<std::uint32_t> values_;
  std::vector<std::uint32_t> run_end_;
};

/// The distinct rows, each after those of all the positions in it: a depth-first search that
/// skips what it has seen.
std::vector<Row> from_the_top(const std::vector<Row>& rows, const RowTable& table) {
  std::vector<std::uint32_t> skip(rows.size() + 1);
  std::iota(skip.begin(), skip.end(), 0U);
  const auto next_unseen = [&](std::uint32_t position) {
    while (skip[position] != position) position = skip[position] = skip[skip[position]];
    return position;
  };
  struct Visit {
    Row row;
    Intervals rest;
  };
  const Interval all{0, static_cast<std::uint32_t>(rows.size())};
  std::vector<bool> is_seen(table.count());
  std::vector<Row> order;
  for (std::vector<Visit> visits{{Row{}, {&all, 1}}};;) {
    Intervals& rest = visits.back().rest;
    while (!rest.empty() && next_unseen(rest.front().begin) >= rest.front().end) {
      rest = rest.subspan(1);
    }
    if (rest.empty()) {
      if (visits.size() == 1) return order;
      order.push_back(visits.back().row);
      visits.pop_back();
      continue;
    }
    const std::uint32_t position = next_unseen(rest.front().begin);
    ++skip[position];
    if (is_seen[to_index(rows[position])]) continue;
    is_seen[to_index(rows[position])] = true;
    visits.push_back({rows[position], table[rows[position]]});
  }
}

}  // namespace

std::vector<Row> rows_of(const Preorder& preorder, const Graph& graph, RowTable& table) {
  const detail::PreorderLayout& layout = preorder.layout();
  const auto rank_at = [&](std::uint32_t position) {
    return layout.rank_of_state[to_index(graph.state_at(position))];
  };
  std::vector<std::uint32_t> by_rank(graph.size());
  std::iota(by_rank.begin(), by_rank.end(), 0U);
  std::ranges::stable_sort(by_rank, {}, rank_at);
  std::vector<std::uint32_t> first_of_rank(layout.rank_count() + 1);
  for (const std::uint32_t rank : layout.rank_of_state) ++first_of_rank[rank + 1];
  std::partial_sum(first_of_rank.begin(), first_of_rank.end(), first_of_rank.begin());
  const Mapping positions(std::move(by_rank));

  std::vector<Row> row_of_rank;
  for (std::uint32_t rank = 0; rank < layout.rank_count(); ++rank) {
    Set row;
    for (const Interval ranks : layout.row(rank)) {
      positions.append_image({first_of_rank[ranks.begin], first_of_rank[ranks.end]}, row);
    }
    normalise(row);
    row_of_rank.push_back(table.add(std::move(row)));
  }
  std::vector<Row> rows(graph.size());
  for (std::uint32_t at = 0; at < graph.size(); ++at) rows[at] = row_of_rank[rank_at(at)];
  return rows;
}

Preorder preorder_of(const std::vector<Row>& rows, const Graph& graph, const RowTable& table) {
  std::vector<Row> by_rank = from_the_top(rows, table);
  std::ranges::reverse(by_rank);
  Indexed<Row, std::uint32_t> rank_of_row(table.count());
  for (std::uint32_t rank = 0; rank < by_rank.size(); ++rank) rank_of_row[by_rank[rank]] = rank;

  detail::PreorderLayout layout;
  layout.rank_of_state.resize(graph.size());
  std::vector<std::uint32_t> rank_at(graph.size());
  for (std::uint32_t at = 0; at < graph.size(); ++at) {
    layout.rank_of_state[to_index(graph.state_at(at))] = rank_at[at] = rank_of_row[rows[at]];
  }
  const Mapping ranks(std::move(rank_at));
  Set above;
  for (const Row row : by_rank) {
    above.clear();
    for (const Interval positions : table[row]) ranks.append_image(positions, above);
    normalise(above);
    for (const Interval each : above) layout.extend_row(each);
    layout.end_row();
  }
  return Preorder(std::move(layout));
}

}  // namespace simrel::paths
