#include "algorithms/bipartite/sequence.hpp"

namespace pebblewalk::bipartite_parts {

std::optional<Round> steps_to_cover(const Graph& graph, Node start, Round length) {
  Sequence sequence(graph.nodes());
  Arc at{start, Sequence::first_entry};
  std::uint64_t unvisited =
      ((std::uint64_t{1} << graph.nodes()) - 1) & ~(std::uint64_t{1} << start);
  for (Round step = 1; step <= length; ++step) {
    at = graph.arcs(at.to)[sequence.next_port(at.entry, graph.degree(at.to))];
    unvisited &= ~(std::uint64_t{1} << at.to);
    if (unvisited == 0) return step;
  }
  return std::nullopt;
}

}  // namespace pebblewalk::bipartite_parts
