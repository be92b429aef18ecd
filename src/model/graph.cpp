#include "pebblewalk/graph.hpp"

#include <limits>
#include <numeric>
#include <stdexcept>
#include <string>

#include "model/graph_access.hpp"
#include "model/missing_part.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk {
namespace {

constexpr Node unmarked = std::numeric_limits<Node>::max();

void require_room(std::size_t arcs) {
  if (arcs > std::numeric_limits<std::uint32_t>::max()) {
    throw InputError("a graph has at most 2,147,483,647 edges");
  }
}

[[noreturn]] void reject_port(Node node, Port port, const std::string& cause) {
  throw InputError("inconsistent ports: port " + std::to_string(port) + " of node " +
                   std::to_string(node) + " " + cause);
}

void require_simple(const Graph& graph) {
  std::vector<Node> last_seen_from(graph.nodes(), unmarked);
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (Port port = 0; port < graph.degree(node); ++port) {
      const Node to = graph.neighbour(node, port);
      if (to >= graph.nodes()) {
        reject_port(node, port, "leads to node " + std::to_string(to) + ", which does not exist");
      }
      if (to == node) reject_port(node, port, "leads to the node itself");
      if (last_seen_from[to] == node) {
        reject_port(node, port, "leads to node " + std::to_string(to) + ", as a lower port does");
      }
      last_seen_from[to] = node;
    }
  }
}

// Marks each arc whose target an earlier port of the same node has, and says whether there is one.
bool mark_repeats(std::span<const std::uint32_t> first, std::span<Arc> arcs) {
  std::vector<Node> last_seen_from(first.size() - 1, unmarked);
  bool found = false;
  for (Node node = 0; node + 1 < first.size(); ++node) {
    for (Arc& arc : arcs.subspan(first[node], first[node + 1] - first[node])) {
      if (std::exchange(last_seen_from[arc.to], node) == node) {
        arc.entry = no_port;
        found = true;
      }
    }
  }
  return found;
}

// A later mention of an edge is later at both its ends, so the marked arcs go in pairs.
void drop_marked(std::vector<std::uint32_t>& first, std::vector<Arc>& arcs) {
  std::vector<Port> new_port(arcs.size());
  std::vector<std::uint32_t> new_first(first.size());
  for (Node node = 0; node + 1 < first.size(); ++node) {
    Port kept = 0;
    for (std::uint32_t at = first[node]; at < first[node + 1]; ++at) {
      new_port[at] = kept;
      if (arcs[at].entry != no_port) ++kept;
    }
    new_first[node + 1] = new_first[node] + kept;
  }
  std::erase_if(arcs, [](const Arc& arc) { return arc.entry == no_port; });
  for (Arc& arc : arcs) arc.entry = new_port[first[arc.to] + arc.entry];
  arcs.shrink_to_fit();
  first = std::move(new_first);
}

}  // namespace

void Graph::refuse(Node node, Port port) { throw MissingPart(node, port); }

Graph Graph::from_ports(const std::vector<std::vector<Node>>& ports) {
  std::vector<std::uint32_t> first{0};
  std::vector<Node> neighbours;
  for (const std::vector<Node>& list : ports) {
    neighbours.insert(neighbours.end(), list.begin(), list.end());
    require_room(neighbours.size());
    first.push_back(static_cast<std::uint32_t>(neighbours.size()));
  }
  return detail::GraphAccess::from_lists(std::move(first), neighbours);
}

Graph Graph::from_edges(Node nodes, std::span<const Edge> edges) {
  require_room(2 * edges.size());
  Graph graph;
  std::vector<std::uint32_t>& first = graph.first_arc_;
  first.assign(std::size_t{nodes} + 1, 0);
  for (const auto [from, to] : edges) {
    if (from >= nodes || to >= nodes) throw InputError("an edge names a node that does not exist");
    if (from == to) continue;
    ++first[from + 1];
    ++first[to + 1];
  }
  std::partial_sum(first.begin(), first.end(), first.begin());

  graph.arcs_.resize(first.back());
  {
    std::vector<Port> ports_used(nodes);
    for (const auto [from, to] : edges) {
      if (from == to) continue;
      const Port out = ports_used[from]++;
      const Port in = ports_used[to]++;
      graph.arcs_[first[from] + out] = {to, in};
      graph.arcs_[first[to] + in] = {from, out};
    }
  }
  if (mark_repeats(first, graph.arcs_)) drop_marked(first, graph.arcs_);
  return graph;
}

Graph detail::GraphAccess::from_lists(std::vector<std::uint32_t> first,
                                      std::span<const Node> neighbours) {
  Graph graph;
  graph.first_arc_ = std::move(first);
  graph.arcs_.reserve(neighbours.size());
  for (const Node to : neighbours) graph.arcs_.push_back({to, no_port});
  require_simple(graph);

  // Grouping the arcs by target finds every entry port in linear time.
  std::vector<std::uint32_t> group_end(std::size_t{graph.nodes()} + 1);
  for (const Node to : neighbours) ++group_end[to + 1];
  std::partial_sum(group_end.begin(), group_end.end(), group_end.begin());
  std::vector<Arc> incoming(neighbours.size());
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (Port port = 0; port < graph.degree(node); ++port) {
      incoming[group_end[graph.neighbour(node, port)]++] = {node, port};
    }
  }
  std::vector<Arc> arrival(graph.nodes(), {unmarked, no_port});
  std::uint32_t next = 0;
  for (Node node = 0; node < graph.nodes(); ++node) {
    for (; next < group_end[node]; ++next)
      arrival[incoming[next].to] = {node, incoming[next].entry};
    for (Port port = 0; port < graph.degree(node); ++port) {
      Arc& arc = graph.arcs_[graph.first_arc_[node] + port];
      if (arrival[arc.to].to != node) {
        reject_port(node, port, "leads to node " + std::to_string(arc.to) + ", with no port back");
      }
      arc.entry = arrival[arc.to].entry;
    }
  }
  return graph;
}

void detail::GraphAccess::renumber(const Graph& graph, std::span<const Node> kept,
                                   std::span<const Node> number_of, Graph& into) {
  into.first_arc_.assign(1, 0);
  into.first_arc_.reserve(kept.size() + 1);
  into.arcs_.clear();
  into.arcs_.reserve(graph.arcs_.size());
  for (const Node node : kept) {
    for (const Arc& arc : graph.arcs(node)) into.arcs_.push_back({number_of[arc.to], arc.entry});
    into.first_arc_.push_back(static_cast<std::uint32_t>(into.arcs_.size()));
  }
}

}  // namespace pebblewalk
