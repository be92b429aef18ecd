#pragma once

#include <vector>

#include "pebblewalk/graph.hpp"

// For oracles. Each function takes linear time, and its result follows from the ports alone. It
// throws std::out_of_range if a node is not in the graph.

namespace pebblewalk {

/// For each node, its distance from `source`, or from the nearest of `sources`. That is -1 for a
/// node that cannot be reached.
std::vector<int> distances(const Graph& graph, Node source);
std::vector<int> distances(const Graph& graph, const std::vector<Node>& sources);

/// The shortest path whose ports, read from `from`, are lexicographically first. It has both ends,
/// and is empty if there is no path.
std::vector<Node> first_shortest_path(const Graph& graph, Node from, Node to);

/// The nodes within `radius` of `centre`, in breadth-first order, so `centre` is the first.
std::vector<Node> neighbourhood(const Graph& graph, Node centre, int radius = 1);

}  // namespace pebblewalk
