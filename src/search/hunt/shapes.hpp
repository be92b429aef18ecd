#pragma once

#include <cstdint>

#include "pebblewalk/graph.hpp"
#include "support/random.hpp"

namespace pebblewalk::hunt {

/// A number from 1 to `most`. Each order of magnitude is as likely as the next.
std::uint64_t any_scale(Random& random, std::uint64_t most);

/// A connected graph from one of many families, which between them have the extremes of depth,
/// degree, density and symmetry. `max_edges` is enough for a tree.
Graph draw_shape(Node nodes, std::uint64_t max_edges, Random& random);

}  // namespace pebblewalk::hunt
