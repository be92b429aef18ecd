#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "pebblewalk/graph.hpp"

namespace pebblewalk {

/// A graph without its ports: bit w of row v says that v and w are adjacent.
using AdjacencyRows = std::vector<std::uint64_t>;
inline constexpr Node max_exhaustive_nodes = 64;

AdjacencyRows rows_of(const Graph& graph);
/// Ports go in the order of the neighbours' numbers.
Graph graph_of(const AdjacencyRows& rows);

/// The same for two graphs exactly if they are isomorphic. By McKay and Piperno's nauty, as is
/// `orbits_fixing`.
AdjacencyRows canonical_form(const AdjacencyRows& rows);

/// For each node, the lowest node in its orbit under the automorphisms that fix all of `fixed`.
std::vector<Node> orbits_fixing(const AdjacencyRows& rows, std::span<const Node> fixed);

}  // namespace pebblewalk
