#include "model/distances.hpp"

#include <bit>
#include <limits>

#include "model/breadth_first.hpp"

namespace pebblewalk {

Distances::Distances(const Graph& graph, std::initializer_list<Node> sources)
    : distance_(graph.nodes()) {
  using detail::NodeMask;
  if (graph.nodes() > std::numeric_limits<NodeMask>::digits) {
    const BreadthFirst search(graph, sources);
    for (Node node = 0; node < graph.nodes(); ++node) distance_[node] = search.distance(node);
    return;
  }
  // These steps are the same for every order of ports, so in a search the processor foresees them.
  NodeMask layer = 0;
  for (const Node source : sources) layer |= detail::mask_of(source);
  NodeMask unreached = detail::all_nodes >> (64 - graph.nodes());
  for (std::uint32_t distance = 0; layer != 0; ++distance) {
    unreached &= ~layer;
    NodeMask beside = 0;
    for (; layer != 0; layer &= layer - 1) {
      const auto node = static_cast<Node>(std::countr_zero(layer));
      distance_[node] = distance;
      if ((unreached & ~beside) == 0) continue;
      for (const Arc& arc : graph.arcs(node)) beside |= detail::mask_of(arc.to);
    }
    layer = beside & unreached;
  }
}

}  // namespace pebblewalk
