#include "graphs/generators/grid.hpp"

#include <algorithm>
#include <string>

#include "model/breadth_first.hpp"

namespace pebblewalk::generators {

Instance grid_instance(const std::vector<bool>& open, std::size_t width) {
  const auto nodes = static_cast<Node>(std::count(open.begin(), open.end(), true));
  Instance instance;
  instance.names.reserve(nodes);
  instance.positions.reserve(nodes);
  std::vector<Edge> edges;
  edges.reserve(2 * std::size_t{nodes});
  // Left of x this is the current row, and from x on the row above.
  std::vector<Node> latest(open.empty() ? 0 : width, no_node);
  for (std::size_t y = 0; y * width < open.size(); ++y) {
    const std::string row = "," + std::to_string(y);
    for (std::size_t x = 0; x < width; ++x) {
      if (!open[y * width + x]) {
        latest[x] = no_node;
        continue;
      }
      const auto node = static_cast<Node>(instance.names.size());
      if (latest[x] != no_node) edges.push_back({latest[x], node});
      if (x > 0 && latest[x - 1] != no_node) edges.push_back({latest[x - 1], node});
      latest[x] = node;
      instance.names.push_back(std::to_string(x) + row);
      instance.positions.push_back({static_cast<double>(x), static_cast<double>(y)});
    }
  }
  instance.graph = Graph::from_edges(nodes, edges);
  return instance;
}

}  // namespace pebblewalk::generators
