#include "model/port_lists.hpp"

#include <algorithm>

namespace pebblewalk {

PortLists port_lists(const Graph& graph) {
  PortLists lists(graph.nodes());
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (const Arc& arc : graph.arcs(node)) lists[node].push_back(arc.to);
  }
  return lists;
}

void cut(PortLists& lists, Node one, Node other) {
  std::erase(lists[one], other);
  std::erase(lists[other], one);
}

void isolate(PortLists& lists, Node node) {
  while (!lists[node].empty()) cut(lists, node, lists[node].back());
}

void contract(PortLists& lists, Node kept, Node merged) {
  for (const Node other : std::vector(lists[merged])) {
    if (other == kept || std::ranges::count(lists[kept], other) > 0) continue;
    std::ranges::replace(lists[other], merged, kept);
    lists[kept].push_back(other);
  }
  isolate(lists, merged);
}

}  // namespace pebblewalk
