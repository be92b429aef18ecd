#include "search/hunt/shapes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <vector>

namespace pebblewalk::hunt {
namespace {

/// May have loops and repeats, which a `Graph` drops.
using Edges = std::vector<Edge>;

Node node_below(Random& random, Node bound) { return static_cast<Node>(random.below(bound)); }
Node node_scale(Random& random, Node most) { return static_cast<Node>(any_scale(random, most)); }

Edges tree(Node nodes, Random& random) {
  const Node width = node_scale(random, nodes);
  const std::uint64_t kind = random.below(5);
  Edges edges;
  for (Node node = 1; node < nodes; ++node) {
    const Node choice = node_below(random, std::min(width, node));
    const std::array parents{
        node - 1 - choice,                 // Deep: a path, if the width is 1.
        choice,                            // A few nodes of high degree.
        node <= width ? 0 : node - width,  // A spider.
        (node - 1) / width,                // Balanced.
        std::min(node, width) - 1,         // A broom.
    };
    edges.push_back({parents.at(kind), node});
  }
  return edges;
}

Edges tree_with_chords(Node nodes, Random& random) {
  Edges edges = tree(nodes, random);
  for (std::uint64_t left = any_scale(random, std::uint64_t{nodes} * nodes); left > 0; --left)
    edges.push_back({node_below(random, nodes), node_below(random, nodes)});
  return edges;
}

Edges ring(Node nodes, Random& random) {
  const Node reach = random.below(2) == 0 ? 1 : node_scale(random, (nodes + 1) / 2);
  Edges edges;
  for (Node node = 0; node < nodes; ++node) {
    for (Node step = 1; step <= reach; ++step) edges.push_back({node, (node + step) % nodes});
  }
  return edges;
}

Edges lattice(Node nodes, Random& random) {
  const Node width = node_scale(random, nodes);
  Edges edges;
  for (Node node = 1; node < nodes; ++node) {
    if (node % width > 0) edges.push_back({node - 1, node});
    if (node >= width) edges.push_back({node - width, node});
  }
  return edges;
}

/// Each layer is joined in full to the next, so its nodes are twins. Two make a complete bipartite
/// graph.
Edges layers(Node nodes, Random& random) {
  const bool has_cliques = random.below(2) == 0;
  const Node widest = node_scale(random, nodes);
  Edges edges;
  Node before = 0;
  for (Node first = 0; first < nodes;) {
    const Node end = std::min(first + 1 + node_below(random, widest), nodes);
    const bool is_clique = end - first == nodes || (has_cliques && random.below(2) == 0);
    for (Node node = first; node < end; ++node) {
      for (Node other = before; other < (is_clique ? node : first); ++other)
        edges.push_back({other, node});
    }
    before = std::exchange(first, end);
  }
  return edges;
}

/// The edges that it lacks may all be at one node.
Edges near_complete(Node nodes, Random& random) {
  const Node ends = node_scale(random, nodes);
  const Node one_in = node_scale(random, 2 * nodes);
  Edges edges;
  for (Node node = 1; node < nodes; ++node) {
    const Node sure = node_below(random, node);
    for (Node other = 0; other < node; ++other) {
      if (node + ends < nodes || other == sure || random.below(one_in) > 0)
        edges.push_back({other, node});
    }
  }
  return edges;
}

Edges any_shape(Node nodes, Random& random);

// NOLINTBEGIN(misc-no-recursion): each part is smaller, and most are plain.

/// Two graphs with one node in common, such as a lollipop.
Edges joined(Node nodes, Random& random) {
  const Node first = 1 + node_below(random, nodes - 1);
  Edges edges = any_shape(first, random);
  for (const auto [one, other] : any_shape(nodes - first + 1, random))
    edges.push_back({one + first - 1, other + first - 1});
  return edges;
}

/// The last nodes are adjacent to all others, or to nearly all.
Edges with_hubs(Node nodes, Random& random) {
  const Node rest = nodes - node_scale(random, std::min<Node>(nodes - 1, 4));
  const Node missed = random.below(2) == 0 ? 0 : node_scale(random, rest) - 1;
  Edges edges = any_shape(rest, random);
  for (Node hub = rest; hub < nodes; ++hub) {
    for (Node other = missed; other < hub; ++other) edges.push_back({other, hub});
  }
  return edges;
}

/// The last nodes are copies of one, and perhaps adjacent to it and to each other.
Edges with_twins(Node nodes, Random& random) {
  const Node rest = nodes - node_scale(random, nodes - 1);
  const Node original = random.below(2) == 0 ? rest - 1 : node_below(random, rest);
  const bool are_adjacent = rest == 1 || random.below(2) == 0;
  Edges edges = any_shape(rest, random);
  std::vector<Node> beside;
  for (const auto [one, other] : edges) {
    if (one != other && (one == original || other == original))
      beside.push_back(one + other - original);
  }
  if (are_adjacent) beside.push_back(original);
  for (Node twin = rest; twin < nodes; ++twin) {
    for (const Node other : beside) edges.push_back({other, twin});
    if (are_adjacent) beside.push_back(twin);
  }
  return edges;
}

Edges any_shape(Node nodes, Random& random) {
  static constexpr std::array families{tree,   tree,   tree_with_chords, tree_with_chords,
                                       ring,   layers, near_complete,    lattice,
                                       joined, joined, with_hubs,        with_twins};
  if (nodes == 1) return {};
  const Graph simple =
      Graph::from_edges(nodes, families.at(random.below(families.size()))(nodes, random));
  Edges edges;
  for (Node node = 0; node < nodes; ++node) {
    for (const Arc& arc : simple.arcs(node)) {
      if (arc.to < node) edges.push_back({arc.to, node});
    }
  }
  return edges;
}

// NOLINTEND(misc-no-recursion)

/// Keeps a random spanning tree, and as many random edges besides as there is room for.
Edges thinned(Edges edges, Node nodes, std::uint64_t max_edges, Random& random) {
  random.shuffle(std::span(edges));
  std::vector<Node> part(nodes);
  std::iota(part.begin(), part.end(), 0);
  std::uint64_t room = max_edges - (nodes - 1);
  Edges kept;
  for (const auto [one, other] : edges) {
    const Node absorbed = part[one];
    const Node absorbing = part[other];
    if (absorbed != absorbing) {
      std::ranges::replace(part, absorbed, absorbing);
    } else if (room > 0) {
      --room;
    } else {
      continue;
    }
    kept.push_back({one, other});
  }
  return kept;
}

}  // namespace

std::uint64_t any_scale(Random& random, std::uint64_t most) {
  const std::uint64_t least = std::uint64_t{1} << random.below(std::bit_width(most));
  return least + random.below(std::min(least, most - least + 1));
}

Graph draw_shape(Node nodes, std::uint64_t max_edges, Random& random) {
  Edges edges = any_shape(nodes, random);
  if (edges.size() > max_edges) edges = thinned(std::move(edges), nodes, max_edges, random);
  return Graph::from_edges(nodes, edges);
}

}  // namespace pebblewalk::hunt
