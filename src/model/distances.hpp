#pragma once

#include <cstdint>
#include <initializer_list>

#include "pebblewalk/graph.hpp"
#include "support/scratch.hpp"

namespace pebblewalk {

/// How far each node of a connected graph is from the nearest source. For an oracle that needs no
/// more than that, this is faster than `BreadthFirst`.
class Distances {
 public:
  Distances(const Graph& graph, std::initializer_list<Node> sources);

  [[nodiscard]] std::uint32_t distance(Node node) const { return distance_[node]; }

 private:
  Scratch<std::uint32_t> distance_;
};

}  // namespace pebblewalk
