#include "graphs/generators/random_graphs.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "support/random.hpp"

namespace pebblewalk::generators {
namespace {

Edge ordered_edge(Node one, Node other) { return {std::min(one, other), std::max(one, other)}; }

// Decodes a random Prüfer sequence.
std::vector<Edge> random_tree(Node nodes, Random& random) {
  std::vector<Node> sequence(nodes - 2);
  std::vector<Node> children(nodes);
  for (Node& parent : sequence) {
    parent = static_cast<Node>(random.below(nodes));
    ++children[parent];
  }
  sequence.push_back(nodes - 1);
  ++children[nodes - 1];
  std::vector<Edge> edges;
  for (Node lowest = 0; edges.size() < sequence.size(); ++lowest) {
    for (Node leaf = lowest; leaf <= lowest && children[leaf] == 0;) {
      const Node parent = sequence[edges.size()];
      edges.push_back(ordered_edge(leaf, parent));
      --children[parent];
      leaf = parent;
    }
  }
  return edges;
}

void add_by_drawing(std::vector<Edge>& edges, Node nodes, std::size_t wanted, Random& random) {
  while (edges.size() < wanted) {
    std::vector<Edge> drawn;
    while (edges.size() + drawn.size() < wanted) {
      const auto one = static_cast<Node>(random.below(nodes));
      const auto other = static_cast<Node>(random.below(nodes));
      if (one != other) drawn.push_back(ordered_edge(one, other));
    }
    std::ranges::sort(drawn);
    std::vector<Edge> merged(wanted);
    std::ranges::merge(edges, drawn, merged.begin());
    merged.erase(std::ranges::unique(merged).begin(), merged.end());
    edges = std::move(merged);
  }
}

// In a dense graph most draws would be repeats, so each absent edge is offered once instead.
void add_by_selecting(std::vector<Edge>& edges, Node nodes, std::size_t wanted, Random& random) {
  const std::size_t tree = edges.size();
  std::uint64_t absent = std::uint64_t{nodes} * (nodes - 1) / 2 - tree;
  std::size_t next_in_tree = 0;
  for (Node one = 0; one < nodes; ++one) {
    for (Node other = one + 1; other < nodes; ++other) {
      if (next_in_tree < tree && edges[next_in_tree] == Edge{one, other}) {
        ++next_in_tree;
      } else if (random.below(absent--) < wanted - edges.size()) {
        edges.push_back({one, other});
      }
    }
  }
}

}  // namespace

Graph random_connected(Node nodes, std::size_t edges, std::uint64_t seed) {
  Random random(mix(seed, nodes));
  std::vector<Edge> chosen = random_tree(nodes, random);
  if (chosen.size() < edges) {
    std::ranges::sort(chosen);
    const bool dense = edges > std::uint64_t{nodes} * nodes / 16;
    (dense ? add_by_selecting : add_by_drawing)(chosen, nodes, edges, random);
  }
  random.shuffle(std::span(chosen));
  return Graph::from_edges(nodes, chosen);
}

}  // namespace pebblewalk::generators
