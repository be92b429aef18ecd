#include "graphs/generators/families.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "graphs/generators/grid.hpp"
#include "graphs/generators/random_graphs.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"

namespace pebblewalk::generators {
namespace {

constexpr std::uint64_t pairs_of(std::uint64_t nodes) { return nodes * (nodes - 1) / 2; }

/// A graph that is drawn as it is made.
class DrawnGraph {
 public:
  [[nodiscard]] Node nodes() const { return static_cast<Node>(positions_.size()); }

  void add_row(std::uint64_t count, Point first) {
    for (Node step = 0; step < count; ++step) positions_.push_back({first.x + step, first.y});
  }

  /// Around the origin, about 1 apart, the last on the right. Rounding hides how sines differ
  /// between platforms.
  void add_ring(std::uint64_t count) {
    const double turn = 2 * std::numbers::pi / static_cast<double>(count);
    const double radius = std::max(1.0, 1 / turn);
    const auto rounded = [](double value) { return std::round(value * 1000) / 1000 + 0.0; };
    for (Node step = 1; step <= count; ++step) {
      positions_.push_back(
          {rounded(radius * std::cos(turn * step)), rounded(radius * std::sin(turn * step))});
    }
  }

  [[nodiscard]] Point last_position() const { return positions_.back(); }
  void join(Node one, Node other) { edges_.push_back({one, other}); }
  void join_in_order(Node first) {
    for (Node node = first; node + 1 < nodes(); ++node) join(node, node + 1);
  }
  void join_all() {
    for (Node one = 0; one < nodes(); ++one) {
      for (Node other = one + 1; other < nodes(); ++other) join(one, other);
    }
  }

  Instance finish() {
    return {.graph = Graph::from_edges(nodes(), edges_), .positions = std::move(positions_)};
  }

 private:
  std::vector<Edge> edges_;
  std::vector<Point> positions_;
};

Instance make_path(const Sizes& sizes, std::uint64_t /*seed*/) {
  DrawnGraph graph;
  graph.add_row(sizes[0], {});
  graph.join_in_order(0);
  return graph.finish();
}

Instance make_cycle(const Sizes& sizes, std::uint64_t /*seed*/) {
  DrawnGraph graph;
  graph.add_ring(sizes[0]);
  graph.join_in_order(0);
  graph.join(graph.nodes() - 1, 0);
  return graph.finish();
}

Instance make_star(const Sizes& sizes, std::uint64_t /*seed*/) {
  DrawnGraph graph;
  graph.add_row(1, {});
  graph.add_ring(sizes[0] - 1);
  for (Node leaf = 1; leaf < graph.nodes(); ++leaf) graph.join(0, leaf);
  return graph.finish();
}

Instance make_complete(const Sizes& sizes, std::uint64_t /*seed*/) {
  DrawnGraph graph;
  graph.add_ring(sizes[0]);
  graph.join_all();
  return graph.finish();
}

Instance make_complete_bipartite(const Sizes& sizes, std::uint64_t /*seed*/) {
  const auto upper = static_cast<double>(sizes[0]);
  const auto lower = static_cast<double>(sizes[1]);
  const double widest = std::max(upper, lower);
  DrawnGraph graph;
  graph.add_row(sizes[0], {(widest - upper) / 2, 0});
  graph.add_row(sizes[1], {(widest - lower) / 2, std::max(1.5, widest / 2)});
  for (Node one = 0; one < sizes[0]; ++one) {
    for (auto other = static_cast<Node>(sizes[0]); other < graph.nodes(); ++other) {
      graph.join(one, other);
    }
  }
  return graph.finish();
}

Instance make_lollipop(const Sizes& sizes, std::uint64_t /*seed*/) {
  DrawnGraph graph;
  graph.add_ring(sizes[0]);
  graph.join_all();
  const Node joint = graph.nodes() - 1;
  graph.add_row(sizes[1], {graph.last_position().x + 1, 0});
  graph.join_in_order(joint);
  return graph.finish();
}

Instance make_grid(const Sizes& sizes, std::uint64_t /*seed*/) {
  return grid_instance(std::vector<bool>(sizes[0] * sizes[1], true), sizes[0]);
}

Instance make_random(const Sizes& sizes, std::uint64_t seed) {
  const std::uint64_t edges = sizes.size() == 2 ? sizes[1] : sizes[0] - 1;
  return {.graph = random_connected(static_cast<Node>(sizes[0]), edges, seed)};
}

Sizes in_halves(std::uint64_t nodes) { return {nodes - nodes / 2, nodes / 2}; }

Sizes nearest_square(std::uint64_t nodes) {
  std::uint64_t height = 1;
  for (std::uint64_t side = 2; side * side <= nodes; ++side) {
    if (nodes % side == 0) height = side;
  }
  return {nodes / height, height};
}

Sizes with_twice_the_edges(std::uint64_t nodes) {
  return {nodes, std::min(2 * nodes, pairs_of(nodes))};
}

Extent tree_extent(const Sizes& sizes) { return {sizes[0], sizes[0] - 1}; }

Extent cycle_extent(const Sizes& sizes) {
  if (sizes[0] < 3) throw InputError("a cycle has at least 3 nodes");
  return {sizes[0], sizes[0]};
}

Extent complete_extent(const Sizes& sizes) { return {sizes[0], pairs_of(sizes[0])}; }
Extent bipartite_extent(const Sizes& sizes) { return {sizes[0] + sizes[1], sizes[0] * sizes[1]}; }

Extent grid_extent(const Sizes& sizes) {
  return {sizes[0] * sizes[1], 2 * sizes[0] * sizes[1] - sizes[0] - sizes[1]};
}

Extent lollipop_extent(const Sizes& sizes) {
  return {sizes[0] + sizes[1], pairs_of(sizes[0]) + sizes[1]};
}

Extent random_extent(const Sizes& sizes) {
  if (sizes[1] + 1 < sizes[0] || sizes[1] > pairs_of(sizes[0])) {
    throw InputError("a connected graph on " + counted(sizes[0], "node") + " has from " +
                     grouped(sizes[0] - 1) + " to " + counted(pairs_of(sizes[0]), "edge"));
  }
  return {sizes[0], sizes[1]};
}

constexpr auto all_families = std::to_array<Family>({
    {"path", " line ", "path:N", nullptr, tree_extent, make_path},
    {"cycle", " ring ", "cycle:N", nullptr, cycle_extent, make_cycle},
    {"star", "", "star:N", nullptr, tree_extent, make_star},
    {"complete", " clique ", "complete:N", nullptr, complete_extent, make_complete},
    {"complete-bipartite", " completebipartite bipartite biclique ", "complete-bipartite:AxB",
     in_halves, bipartite_extent, make_complete_bipartite},
    {"grid", " mesh ", "grid:WxH", nearest_square, grid_extent, make_grid},
    {"lollipop", "", "lollipop:CLIQUExTAIL", in_halves, lollipop_extent, make_lollipop},
    {"random-tree", " randomtree tree ", "random-tree:N", nullptr, tree_extent, make_random},
    {"random-connected", " randomconnected random connected ", "random-connected:NxEDGES",
     with_twice_the_edges, random_extent, make_random},
});

}  // namespace

std::span<const Family> families() { return all_families; }

}  // namespace pebblewalk::generators
