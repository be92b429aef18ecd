#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "pebblewalk/graph.hpp"
#include "search/enumerate/symmetry.hpp"

namespace pebblewalk {

/// How many instances a connected graph has, up to isomorphism: n(n-1) prod(deg(v)!) / |Aut(G)|.
/// With one agent it lacks the factor n-1. Targets and labels multiply it by their `variants`.
struct InstanceCount {
  /// Absent if it is 2^62 or more, or the graph has more than `max_exhaustive_nodes` nodes.
  std::optional<std::uint64_t> exact;
  /// Its decimal logarithm, where the graph has at most `max_exhaustive_nodes` nodes.
  double digits = 0;
};

InstanceCount count_instances(const Graph& graph, int agents = 2, std::uint64_t variants = 1);

/// Numbers the port labellings and starts of one graph, one for each isomorphism class, and visits
/// them by changing a copy of the graph in place.
///
/// Fix the starts, and take the nodes in breadth-first order. The automorphisms that are left when
/// a node's turn comes fix that node, and permute the orders of its ports freely. So one order from
/// each orbit will do; after it, only those that fix all its neighbours are left. Which these are
/// does not depend on the order chosen, so the classes form a product, and a number in mixed radix
/// names each. Nothing is generated only to be rejected.
class Labellings {
 public:
  /// The graph's `count_instances` must be exact.
  explicit Labellings(Graph graph, int agents = 2);

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// Throws InputError if a node has too many orders of ports to list.
  void seek(std::uint64_t index);
  /// Like seeking `stride` further, to an index below `size()`, but faster. Returns the nodes whose
  /// ports it reordered, or all if the starts changed.
  detail::NodeMask advance(std::uint64_t stride);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] Starts starts() const { return blocks_[block_].starts; }
  /// The number after the last that has these starts.
  [[nodiscard]] std::uint64_t end_of_starts() const {
    return blocks_[block_].first + blocks_[block_].size;
  }

 private:
  /// One node's choice of ports.
  struct Digit {
    Node node = 0;
    /// For each neighbour, in increasing order, the set of nodes that must have lower ports.
    std::vector<std::uint64_t> comes_after;
    std::uint64_t radix = 1;
  };
  /// The instances with one pair of starts.
  struct Block {
    Starts starts{};
    std::vector<Digit> digits;
    std::uint64_t first = 0;
    std::uint64_t size = 1;
  };

  void add_block(std::vector<Node> fixed);
  void enter_block(std::size_t block);
  void set_digit(std::size_t digit, std::uint64_t value);

  Graph graph_;
  AdjacencyRows rows_;
  std::vector<Block> blocks_;
  std::uint64_t size_ = 0;

  std::size_t block_ = 0;
  std::uint64_t index_ = 0;
  /// For each digit of the current block, its orders of neighbours end to end, and its value.
  std::vector<std::vector<Node>> orders_;
  std::vector<std::uint64_t> values_;
};

}  // namespace pebblewalk
