#include "graphs/prepare.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "model/breadth_first.hpp"
#include "model/problem.hpp"
#include "model/structure.hpp"
#include "model/validate.hpp"
#include "support/blame.hpp"
#include "support/numbers.hpp"

namespace pebblewalk {
namespace {

std::vector<Node> largest_of(const Components& components, const Graph& graph) {
  std::vector<std::pair<Node, std::size_t>> nodes_and_arcs(components.sizes.size());
  for (Node node = 0; node < graph.nodes(); ++node) {
    auto& [nodes, arcs] = nodes_and_arcs[components.of_node[node]];
    ++nodes;
    arcs += graph.degree(node);
  }
  const auto largest = std::ranges::max_element(nodes_and_arcs) - nodes_and_arcs.begin();
  std::vector<Node> kept;
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (components.of_node[node] == largest) kept.push_back(node);
  }
  return kept;
}

template <typename T>
void keep_entries(std::vector<T>& entries, const std::vector<Node>& kept) {
  if (entries.empty()) return;
  for (Node number = 0; number < kept.size(); ++number) {
    if (kept[number] != number) entries[number] = std::move(entries[kept[number]]);
  }
  entries.resize(kept.size());
}

void keep_starts(Loaded& loaded, const std::vector<Node>& kept, const Notes& notes) {
  for (Node& start : loaded.instance.starts) {
    const auto found = std::ranges::lower_bound(kept, start);
    if (found == kept.end() || *found != start) {
      if (notes) notes(loaded.source + ": dropped the starts, as one is outside that component");
      drop_pebbles(loaded, "starts", notes);
      loaded.has_starts = false;
      loaded.instance.starts = {0, 1};
      loaded.trace.reset();
      return;
    }
    start = static_cast<Node>(found - kept.begin());
  }
}

// Far from each other, or else from the target.
Starts starts_for(const Instance& instance) {
  if (!instance.target) return far_apart(instance.graph);
  const BreadthFirst search(instance.graph, {*instance.target});
  return {search.order().back(), search.order().rbegin()[1]};
}

void keep_target(Loaded& loaded, const std::vector<Node>& kept, const Notes& notes) {
  std::optional<Node>& target = loaded.instance.target;
  if (!target) return;
  if (const auto found = std::ranges::find(kept, *target); found != kept.end()) {
    target = static_cast<Node>(found - kept.begin());
    return;
  }
  if (notes) notes(loaded.source + ": dropped the target, as it is outside that component");
  drop_pebbles(loaded, "target", notes);
  target.reset();
  loaded.trace.reset();
}

}  // namespace

void keep_largest_component(Loaded& loaded, const Notes& notes) {
  Instance& instance = loaded.instance;
  const Components components = components_of(instance.graph);
  if (components.sizes.size() <= 1) return;
  const std::vector<Node> kept = largest_of(components, instance.graph);
  if (notes) {
    notes(fmt::format("{}: kept the largest of {}, with {} of the {}", loaded.source,
                      counted(components.sizes.size(), "component"), grouped(kept.size()),
                      counted(instance.graph.nodes(), "node")));
  }
  loaded.pruned = true;
  if (loaded.has_starts) keep_starts(loaded, kept, notes);
  keep_target(loaded, kept, notes);
  if (instance.names.empty() && kept.back() + 1 != kept.size()) {
    // The nodes go on answering to the numbers that the file gave them.
    for (const Node node : kept) instance.names.push_back(std::to_string(node));
  } else {
    keep_entries(instance.names, kept);
  }
  keep_entries(instance.pebbles, kept);
  keep_entries(instance.positions, kept);
  keep_entries(loaded.ids, kept);
  keep_entries(loaded.labels, kept);
  instance.graph = renumbered(instance.graph, kept);
}

void drop_pebbles(Loaded& loaded, const std::string& reason, const Notes& notes) {
  if (loaded.instance.pebbles.empty()) return;
  loaded.instance.pebbles.clear();
  if (notes) {
    notes(
        fmt::format("{}: with a change of {}, its pebbles are dropped and the oracle lays new ones",
                    loaded.source, reason));
  }
}

void make_valid(Loaded& loaded) {
  Instance& instance = loaded.instance;
  blaming(loaded.source, [&] {
    require_connected(instance.graph);
    if (!std::exchange(loaded.has_starts, true)) instance.starts = starts_for(instance);
    // Where the moves are settled, a choice made here could change their verdict.
    if (!loaded.trace) pose(instance.problem, instance);
    require_valid_on_connected(instance);
  });
}

}  // namespace pebblewalk
