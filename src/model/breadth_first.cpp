#include "model/breadth_first.hpp"

#include "model/graph_access.hpp"

namespace pebblewalk {

BreadthFirst::BreadthFirst(const Graph& graph, std::span<const Node> sources, Node avoided)
    : order_(std::size_t{graph.nodes()} + 1), distance_(graph.nodes(), unreached) {
  std::size_t count = 0;
  for (const Node source : sources) {
    if (reached(source)) continue;
    distance_[source] = 0;
    order_[count++] = source;
  }
  if (avoided != no_node) distance_[avoided] = 0;
  for (std::size_t next = 0; next < count && count < graph.nodes(); ++next) {
    if (next + 2 * lookahead < count) fetch_ahead(graph, next);
    const std::uint32_t further = distance_[order_[next]] + 1;
    for (const Arc& arc : graph.arcs(order_[next])) {
      // Without a branch, which on a small graph the processor would guess wrongly half the time.
      const std::uint32_t known = distance_[arc.to];
      order_[count] = arc.to;
      count += known == unreached ? 1 : 0;
      distance_[arc.to] = std::min(known, further);
    }
  }
  if (avoided != no_node) distance_[avoided] = unreached;
  count_ = count;
}

// On a large graph the search waits for memory. Each of these three loads needs the one before, so
// they are started at three distances ahead.
inline void BreadthFirst::fetch_ahead(const Graph& graph, std::size_t next) const {
  __builtin_prefetch(&detail::GraphAccess::first_arcs(graph)[order_[next + 2 * lookahead]]);
  __builtin_prefetch(graph.arcs(order_[next + lookahead]).data());
  for (const Arc& arc : graph.arcs(order_[next + lookahead / 2]))
    __builtin_prefetch(&distance_[arc.to]);
}

std::vector<Node> path_towards(const Graph& graph, const BreadthFirst& search, Node node,
                               Tiebreak tiebreak) {
  std::vector<Node> path(std::size_t{search.distance(node)} + 1, node);
  for (std::size_t index = 1; index < path.size(); ++index) {
    path[index] = step_towards(graph, search, path[index - 1], tiebreak);
  }
  return path;
}

}  // namespace pebblewalk
