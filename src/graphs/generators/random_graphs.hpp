#pragma once

#include <cstddef>
#include <cstdint>

#include "pebblewalk/graph.hpp"

namespace pebblewalk::generators {

/// A uniformly random labelled tree, plus uniformly random further edges, in random order.
/// There are at least 2 nodes, and the edges are enough for a tree and few enough to fit.
Graph random_connected(Node nodes, std::size_t edges, std::uint64_t seed);

}  // namespace pebblewalk::generators
