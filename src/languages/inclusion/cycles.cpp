#include "languages/inclusion/cycles.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/graph.hpp"

namespace simrel::inclusion {

Cycles::Cycles(Product& product, Profiles& profiles, const Prefixes& prefixes,
               std::shared_ptr<const Region> region, std::span<const State> bound,
               std::vector<Prefix> leads)
    : product_(product),
      profiles_(profiles),
      prefixes_(prefixes),
      region_(std::move(region)),
      bound_(bound.begin(), bound.end()),
      leads_(std::move(leads)),
      least_(region_->originals.size()) {
  product_.meter.add(least_.size() + bound_.size() + leads_.size());
  const StateSet whole = product_.sets.of(bound_);
  std::erase_if(leads_,
                [&](Prefix lead) { return !product_.sets.is_below(prefixes_.set(lead), whole); });
  if (leads_.empty()) return;
  nodes_.push_back({State{}, silence, Path::empty});
  for (const State source : bound_) profile_lists_.push_back(profiles_.of(source));
}

std::optional<Lasso> Cycles::step() {
  const auto path = static_cast<Path>(next_++);
  if (nodes_[path].is_dropped) return std::nullopt;
  product_.count_word(nodes_.size() - next_);
  for (const Move edge : region_->edges.of(to_index(nodes_[path].state))) {
    if (path == Path::empty && !edge.is_marked) continue;
    const Path longer = nodes_.next_id();
    if (!extend(path, edge) || edge.to != State{}) continue;
    if (const std::optional<Prefix> lead = rejected_lead(longer)) {
      Lasso lasso{prefixes_.word(*lead)};
      for (const Node& node : steps_of(longer)) lasso.cycle.push_back(node.symbol);
      return lasso;
    }
  }
  return std::nullopt;
}

bool Cycles::extend(Path path, Move edge) {
  if (nodes_.size() == max_model_size) throw LimitError("the search has too many words");
  product_.meter.add(4 + 2 * bound_.size());
  const Path longer = nodes_.next_id();
  nodes_.push_back({edge.to, edge.symbol, path});
  bool has_new_winner = false;
  for (std::size_t source = 0; source < bound_.size(); ++source) {
    const Profile before = profiles_of(path)[source];
    const Profile after = profiles_.after(before, edge.symbol, region_->originals[edge.to]);
    has_new_winner = has_new_winner || (after == Profile::won && before != Profile::won);
    profile_lists_.push_back(after);
  }
  if ((!has_new_winner || leaves_a_lead(longer)) && keep(longer)) return true;
  nodes_.pop_back();
  profile_lists_.resize(nodes_.size() * bound_.size());
  return false;
}

bool Cycles::keep(Path path) {
  std::uint64_t sketch = 0;
  for (const Profile profile : profiles_of(path))
    sketch = std::rotl(sketch, 7) | profiles_.sketch(profile);
  const auto is_below = [&](Path lower, Path upper) {
    const std::span<const Profile> profiles = profiles_of(lower);
    const auto stop =
        std::ranges::mismatch(profiles, profiles_of(upper), [&](Profile left, Profile right) {
          return profiles_.is_below(left, right);
        }).in1;
    product_.meter.add(static_cast<std::uint64_t>(stop - profiles.begin()) / 2);
    return stop == profiles.end();
  };
  const auto drop = [&](Path worse) { nodes_[worse].is_dropped = true; };
  return least_[nodes_[path].state].offer({sketch, path}, is_below, drop, product_.meter);
}

bool Cycles::leaves_a_lead(Path path) {
  std::vector<State> open;
  for (std::size_t source = 0; source < bound_.size(); ++source) {
    if (profiles_of(path)[source] != Profile::won) open.push_back(bound_[source]);
  }
  const StateSet rest = product_.sets.of(open);
  product_.meter.add(leads_.size());
  return std::ranges::any_of(
      leads_, [&](Prefix lead) { return product_.sets.is_below(prefixes_.set(lead), rest); });
}

std::vector<Cycles::Node> Cycles::steps_of(Path path) const {
  std::vector<Node> steps;
  for (; path != Path::empty; path = nodes_[path].parent) steps.push_back(nodes_[path]);
  std::ranges::reverse(steps);
  return steps;
}

// The runs on v v v ... are the paths of a graph that has an edge for each target of each profile.
std::optional<Prefix> Cycles::rejected_lead(Path cycle) {
  const std::vector<Node> steps = steps_of(cycle);
  const auto profile_of = [&](State source) {
    const auto place = std::ranges::lower_bound(bound_, source);
    if (place != bound_.end() && *place == source) {
      return profiles_of(cycle)[static_cast<std::size_t>(place - bound_.begin())];
    }
    product_.meter.add(2 * steps.size());
    Profile profile = profiles_.of(source);
    for (const Node& step : steps) {
      profile = profiles_.after(profile, step.symbol, region_->originals[step.state]);
    }
    return profile;
  };

  PairNumbering<State, State> sources;
  const auto vertex_for = [&](State state) { return sources.number_of(state, State{}); };
  const auto members = [&](StateSet set) {
    product_.meter.add(1 + 2 * product_.sets.members(set).size());
    return product_.sets.members(set);
  };
  for (const Prefix lead : leads_) {
    for (const State state : members(prefixes_.set(lead))) vertex_for(state);
  }
  Digraph graph;
  std::vector<Edge> marked;
  for (; graph.vertex_count < sources.size(); ++graph.vertex_count) {
    const std::uint32_t from = graph.vertex_count;
    const Profile profile = profile_of(sources[from].first);
    if (profile == Profile::won) {
      marked.push_back({from, from});
      continue;
    }
    for (const State to : members(profiles_.targets(profile).all))
      graph.edges.push_back({from, vertex_for(to)});
    for (const State to : members(profiles_.targets(profile).marked))
      marked.push_back({from, vertex_for(to)});
  }
  graph.edges.insert(graph.edges.end(), marked.begin(), marked.end());
  product_.meter.add(100 + steps.size() + 8 * std::size_t{sources.size()} + 2 * graph.edges.size());
  const VertexSet accepts = graph.reaching_cycle_through(marked);
  const auto rejected = std::ranges::find_if(leads_, [&](Prefix lead) {
    return std::ranges::none_of(product_.sets.members(prefixes_.set(lead)),
                                [&](State state) { return accepts[vertex_for(state)]; });
  });
  return rejected == leads_.end() ? std::nullopt : std::optional(*rejected);
}

}  // namespace simrel::inclusion
