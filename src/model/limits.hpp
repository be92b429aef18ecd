#pragma once

#include <cstdint>

// The largest graph that is read or generated. docs/formats.md states these.

namespace pebblewalk {

inline constexpr std::uint64_t max_graph_nodes = 100'000'000;
/// As a file mentions them, with loops and repeats.
inline constexpr std::uint64_t max_graph_edges = 200'000'000;
/// Nodes that a header may declare beyond two for each edge, so that a tiny file cannot fill
/// memory.
inline constexpr std::uint64_t max_bare_nodes = 5'000'000;

}  // namespace pebblewalk
