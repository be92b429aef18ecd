#pragma once

#include <cstdint>
#include <vector>

#include "pebblewalk/graph.hpp"

namespace pebblewalk {

struct CensusLimits {
  Node min_nodes = 2;
  Node max_nodes = 2;
  std::uint64_t max_edges = 0;
  bool bipartite_only = false;
};

inline constexpr Node max_census_nodes = 16;

/// One graph for each isomorphism class of connected graphs within the limits, in a fixed order.
/// Throws InputError if there are too many to list.
std::vector<Graph> connected_graphs(const CensusLimits& limits);

}  // namespace pebblewalk
