#pragma once

#include <cstdint>
#include <initializer_list>
#include <limits>
#include <span>
#include <vector>

#include "pebblewalk/graph.hpp"
#include "support/scratch.hpp"

namespace pebblewalk {

inline constexpr Node no_node = std::numeric_limits<Node>::max();

/// A breadth-first search that tries each node's ports in increasing order. What it finds therefore
/// depends on the ports alone, never on how the nodes are numbered.
class BreadthFirst {
 public:
  /// The search does not enter `avoided`.
  BreadthFirst(const Graph& graph, std::initializer_list<Node> sources, Node avoided = no_node)
      : BreadthFirst(graph, std::span(sources), avoided) {}
  BreadthFirst(const Graph& graph, std::span<const Node> sources, Node avoided);

  /// The nodes reached, in the order of their first visits.
  [[nodiscard]] std::span<const Node> order() const { return order_.all().first(count_); }
  [[nodiscard]] bool reached(Node node) const { return distance_[node] != unreached; }
  [[nodiscard]] std::uint32_t distance(Node node) const { return distance_[node]; }

 private:
  static constexpr std::uint32_t unreached = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::size_t lookahead = 8;

  void fetch_ahead(const Graph& graph, std::size_t next) const;

  Scratch<Node> order_;
  Scratch<std::uint32_t> distance_;
  std::size_t count_ = 0;
};

enum class Tiebreak : std::uint8_t { lowest_port, highest_port };

/// The neighbour of `node` that is one step closer to the sources of `search`; `node` is no source.
template <typename Search>
Node step_towards(const Graph& graph, const Search& search, Node node,
                  Tiebreak tiebreak = Tiebreak::lowest_port) {
  Node closer = no_node;
  for (const Arc& arc : graph.arcs(node)) {
    if (search.distance(arc.to) != search.distance(node) - 1) continue;
    closer = arc.to;
    if (tiebreak == Tiebreak::lowest_port) break;
  }
  return closer;
}

/// The shortest path from `node` to the sources of `search`, both ends included, whose ports are
/// lexicographically first (or last).
std::vector<Node> path_towards(const Graph& graph, const BreadthFirst& search, Node node,
                               Tiebreak tiebreak = Tiebreak::lowest_port);

}  // namespace pebblewalk
