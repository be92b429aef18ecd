#include "pebblewalk/paths.hpp"

#include "model/breadth_first.hpp"
#include "model/missing_part.hpp"

namespace pebblewalk {
namespace {

void require_node(const Graph& graph, Node node) {
  if (node >= graph.nodes()) throw MissingPart(node);
}

}  // namespace

std::vector<int> distances(const Graph& graph, Node source) {
  return distances(graph, std::vector{source});
}

std::vector<int> distances(const Graph& graph, const std::vector<Node>& sources) {
  for (const Node source : sources) require_node(graph, source);
  const BreadthFirst search(graph, sources, no_node);
  std::vector<int> all(graph.nodes(), -1);
  for (const Node node : search.order()) all[node] = static_cast<int>(search.distance(node));
  return all;
}

std::vector<Node> first_shortest_path(const Graph& graph, Node from, Node to) {
  require_node(graph, from);
  require_node(graph, to);
  const BreadthFirst search(graph, {to});
  return search.reached(from) ? path_towards(graph, search, from) : std::vector<Node>();
}

std::vector<Node> neighbourhood(const Graph& graph, Node centre, int radius) {
  require_node(graph, centre);
  const BreadthFirst search(graph, {centre});
  std::vector<Node> near;
  for (const Node node : search.order()) {
    if (static_cast<int>(search.distance(node)) <= radius) near.push_back(node);
  }
  return near;
}

}  // namespace pebblewalk
