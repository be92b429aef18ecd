#include "pair/forecast/walk_count.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "model/breadth_first.hpp"

// Pass i of iterative deepening from x walks a tree whose nodes are the walks of length at
// most i from x, two moves a node. The last pass, of depth D, walks the subtrees that hang to the
// left of the path, and the D edges of that path once.
//
// One vector counts all these trees together: entry v is the number of tree nodes that end on v
// and have the same number of levels still below them. Each step goes down one level, and adds the
// roots that start at that level.
namespace pebblewalk {
namespace {

// The logarithm of the factor by which the number of walks can grow in one step.
double bits_a_step(const Graph& graph) {
  double largest = 1;
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (const Arc& arc : graph.arcs(node)) {
      largest = std::max(largest, static_cast<double>(graph.degree(node)) * graph.degree(arc.to));
    }
  }
  return std::log2(largest) / 2;
}

}  // namespace

double DeepeningLength::effort() const {
  const BreadthFirst search(graph_, {path_.front()});
  const auto depth = static_cast<double>(path_.size() - 1);
  const double words_a_step = bits_a_step(graph_) / 64;
  constexpr double overhead = 12;
  double total = 0;
  for (const Node node : search.order()) {
    // The count at a node starts when the search reaches it, and grows with every step.
    const double steps = std::max(depth - search.distance(node), 0.0);
    total += graph_.degree(node) * steps * (overhead + words_a_step * (depth - steps / 2));
  }
  return total;
}

BigCount DeepeningLength::exact(const std::function<void(double)>& progress) const {
  const BreadthFirst search(graph_, {path_.front()});
  const std::size_t depth = path_.size() - 1;
  std::vector<BigCount> level(graph_.nodes());
  std::vector<BigCount> next(graph_.nodes());
  BigCount tree_nodes = 0;
  for (std::size_t step = 1; step <= depth; ++step) {
    const Node on_path = path_[step - 1];
    const Port onward = graph_.port_to(on_path, path_[step]);
    for (const Arc& arc : graph_.arcs(on_path).first(onward)) next[arc.to] = 1;

    for (const Node node : search.order()) {
      if (search.distance(node) > step) break;
      for (const Arc& arc : graph_.arcs(node)) next[node] += level[arc.to];
      tree_nodes += next[node];
    }
    level.swap(next);
    for (const Node node : search.order()) {
      if (search.distance(node) > step) break;
      next[node] = 0;
    }
    // The root of pass depth - step, which costs no move itself.
    ++level[path_.front()];
    if (progress) progress(std::pow(static_cast<double>(step) / static_cast<double>(depth), 3));
  }
  return 2 * tree_nodes + depth;
}

// Pass D - 1 is complete. Among its walks are those that go to a node of the path, and then step
// out and back as often as they can.
BigCount DeepeningLength::lower_bound() const {
  const std::size_t depth = path_.size() - 1;
  std::size_t bits = 0;
  for (std::size_t index = 0; index < depth; ++index) {
    const auto choices = static_cast<std::uint32_t>(graph_.degree(path_[index]));
    const std::size_t whole_bits = std::bit_width(choices) - 1U;
    bits = std::max(bits, (depth - 1 - index) / 2 * whole_bits);
  }
  // Printing a number takes time quadratic in its length.
  constexpr std::size_t max_bits = 100'000;
  BigCount power = 0;
  bit_set(power, static_cast<unsigned>(std::min(bits, max_bits)));
  return power;
}

}  // namespace pebblewalk
