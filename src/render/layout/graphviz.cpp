#include <graphviz/gvc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string>
#include <utility>

#include "pebblewalk/error.hpp"
#include "render/layout/steps.hpp"
#include "support/graphviz_mutex.hpp"

// Graphviz never frees some of its memory. LeakSanitizer has these functions, if it is linked in.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming): the names are its own.
extern "C" [[gnu::weak]] void __lsan_disable();
extern "C" [[gnu::weak]] void __lsan_enable();
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

namespace pebblewalk::render {
namespace {

/// neato draws better, and sfdp is faster.
constexpr Node max_neato_nodes = 400;
/// Up to here, the best of several layouts is taken.
constexpr std::size_t max_edges_retried = 100;
constexpr int layouts_tried = 16;

struct LeaksExcused {
  LeaksExcused() {
    if (__lsan_disable != nullptr) __lsan_disable();
  }
  LeaksExcused(const LeaksExcused&) = delete;
  LeaksExcused& operator=(const LeaksExcused&) = delete;
  ~LeaksExcused() {
    if (__lsan_enable != nullptr) __lsan_enable();
  }
};

// Graphviz 2.42 takes its strings as char*.
void set_default(Agraph_t* graph, int kind, std::string name, std::string value) {
  agattr(graph, kind, name.data(), value.data());
}

Positions ask_graphviz(Node node_count, const std::vector<Edge>& edges, int seed) {
  const std::scoped_lock lock(graphviz_mutex);
  const LeaksExcused excused;
  static GVC_t* const context = gvContext();
  agseterr(AGMAX);
  // sfdp draws from rand() before it seeds it.
  std::srand(seed);
  std::string name = "g";
  const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph(
      agopen(name.data(), Agundirected, nullptr), agclose);
  const bool small = node_count <= max_neato_nodes;
  // Nodes without labels keep the machine's fonts out of the layout.
  set_default(graph.get(), AGNODE, "shape", "point");
  set_default(graph.get(), AGNODE, "label", "");
  set_default(graph.get(), AGRAPH, "start", std::to_string(seed));
  set_default(graph.get(), AGRAPH, "overlap", "true");
  set_default(graph.get(), AGRAPH, "splines", "none");
  set_default(graph.get(), AGRAPH, "pack", "18");
  set_default(graph.get(), AGRAPH, "quadtree", "fast");
  set_default(graph.get(), AGRAPH, "epsilon", "0.000000001");
  const Node iterations = small ? std::max<Node>(40'000 / node_count, 300) : 100;
  set_default(graph.get(), AGRAPH, "maxiter", std::to_string(iterations));

  std::vector<Agnode_t*> nodes(node_count);
  for (Agnode_t*& node : nodes) node = agnode(graph.get(), nullptr, 1);
  for (const auto [from, to] : edges) agedge(graph.get(), nodes[from], nodes[to], nullptr, 1);
  if (gvLayout(context, graph.get(), small ? "neato" : "sfdp") != 0) {
    throw InputError("Graphviz could not lay out the graph; are its plugins (libgvc6) installed?");
  }
  Positions positions;
  positions.reserve(node_count);
  for (Agnode_t* node : nodes) positions.push_back({ND_coord(node).x, ND_coord(node).y});
  gvFreeLayout(context, graph.get());
  return positions;
}

bool straddles(const Curve& line, const Curve& segment) {
  const Point normal = across(line.to - line.from);
  return dot(normal, segment.from - line.from) * dot(normal, segment.to - line.from) < -1e-6;
}

// Counts crossings, and nodes that are close to an edge.
int clutter_of(const std::vector<Edge>& edges, const Positions& positions) {
  constexpr double close = 18;
  int clutter = 0;
  for (const auto [from, to] : edges) {
    const Curve edge{positions[from], positions[to]};
    for (const auto [other_from, other_to] : edges) {
      const Curve other{positions[other_from], positions[other_to]};
      if (straddles(edge, other) && straddles(other, edge)) ++clutter;
    }
    for (Node node = 0; node < positions.size(); ++node) {
      if (node == from || node == to) continue;
      if (distance_to_segment(positions[node], edge.from, edge.to) < close) clutter += 3;
    }
  }
  return clutter;
}

// Turns the principal axis horizontal, with node 0 at the upper left.
void turn_level(Positions& positions) {
  Point mean;
  for (const Point point : positions)
    mean = mean + point * (1 / static_cast<double>(positions.size()));
  Point moment;
  for (Point& point : positions) {
    point = point - mean;
    moment = moment + Point{point.x * point.x - point.y * point.y, 2 * point.x * point.y};
  }
  Point axis = direction(std::atan2(moment.y, moment.x) / 2);
  if (dot(positions[0], axis) > 0) axis = axis * -1;
  const Point down = across(axis) * (dot(positions[0], across(axis)) > 0 ? -1 : 1);
  for (Point& point : positions) point = {dot(point, axis), dot(point, down)};
}

}  // namespace

Positions graphviz_positions(const Graph& graph) {
  const std::vector<Edge> edges = edges_of(graph);
  Positions best = ask_graphviz(graph.nodes(), edges, 1);
  if (edges.size() <= max_edges_retried && graph.nodes() <= max_edges_retried) {
    int min_clutter = clutter_of(edges, best);
    for (int seed = 2; seed <= layouts_tried && min_clutter > 0; ++seed) {
      Positions positions = ask_graphviz(graph.nodes(), edges, seed);
      const int clutter = clutter_of(edges, positions);
      if (clutter >= min_clutter) continue;
      min_clutter = clutter;
      best = std::move(positions);
    }
  }
  turn_level(best);
  return best;
}

}  // namespace pebblewalk::render
