#include "search/enumerate/census.hpp"

#include <bit>
#include <set>
#include <string>

#include "model/breadth_first.hpp"
#include "pebblewalk/error.hpp"
#include "search/enumerate/symmetry.hpp"
#include "support/option_names.hpp"

// Every connected graph has a node whose removal leaves it connected. So joining a new node in
// every way to every connected graph of one size gives all those of the next.
namespace pebblewalk {
namespace {

/// Enough for all graphs on 9 nodes, which takes a few seconds.
constexpr std::size_t max_extensions = 5'000'000;

[[noreturn]] void refuse_census(Node nodes) {
  throw InputError("there are too many graphs on " + std::to_string(nodes) +
                   " nodes to list; lower " + option_name("max-edges") +
                   ", or pipe in a part of them from nauty's geng");
}

// The nodes at even distance from node 0.
std::uint64_t one_side(const Graph& graph) {
  const BreadthFirst search(graph, {0});
  std::uint64_t side = 0;
  for (const Node node : search.order()) {
    if (search.distance(node) % 2 == 0) side |= std::uint64_t{1} << node;
  }
  return side;
}

// Calls `visit(rows, neighbours)` for each allowed way of joining one more node.
template <typename Visit>
void for_each_extension(const std::set<AdjacencyRows>& graphs, const CensusLimits& limits,
                        Visit visit) {
  for (const AdjacencyRows& rows : graphs) {
    const Graph graph = graph_of(rows);
    // Each node still to come needs an edge.
    const std::uint64_t nodes_to_come =
        std::max(limits.min_nodes, graph.nodes() + 1) - graph.nodes();
    const std::uint64_t edges_so_far = graph.edges() + nodes_to_come - 1;
    const std::uint64_t side = limits.bipartite_only ? one_side(graph) : 0;
    for (std::uint64_t joined = 1; joined >> graph.nodes() == 0; ++joined) {
      const bool joins_both_sides = (joined & side) != 0 && (joined & ~side) != 0;
      if (!joins_both_sides && edges_so_far + std::popcount(joined) <= limits.max_edges) {
        visit(rows, joined);
      }
    }
  }
}

AdjacencyRows extended(AdjacencyRows rows, std::uint64_t joined) {
  for (std::size_t node = 0; node < rows.size(); ++node) {
    rows[node] |= (joined >> node & 1U) << rows.size();
  }
  rows.push_back(joined);
  return rows;
}

}  // namespace

std::vector<Graph> connected_graphs(const CensusLimits& limits) {
  const bool dense =
      !limits.bipartite_only && limits.max_edges > 2 * std::uint64_t{limits.max_nodes};
  if (limits.max_nodes > (dense ? 9 : max_census_nodes)) refuse_census(limits.max_nodes);

  std::vector<Graph> found;
  std::set<AdjacencyRows> graphs{AdjacencyRows{0}};
  for (Node nodes = 2; nodes <= limits.max_nodes; ++nodes) {
    std::size_t extensions = 0;
    for_each_extension(graphs, limits,
                       [&](const AdjacencyRows& /*rows*/, std::uint64_t /*joined*/) {
                         if (++extensions > max_extensions) refuse_census(limits.max_nodes);
                       });
    std::set<AdjacencyRows> larger;
    for_each_extension(graphs, limits, [&](const AdjacencyRows& rows, std::uint64_t joined) {
      larger.insert(canonical_form(extended(rows, joined)));
    });
    graphs = std::move(larger);
    if (nodes < limits.min_nodes) continue;
    for (const AdjacencyRows& rows : graphs) found.push_back(graph_of(rows));
  }
  return found;
}

}  // namespace pebblewalk
