#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "pebblewalk/graph.hpp"

namespace pebblewalk::detail {

/// The graph's arrays, for the few places in the library where speed needs them.
struct GraphAccess {
  static std::span<const std::uint32_t> first_arcs(const Graph& graph) { return graph.first_arc_; }
  static std::span<const Arc> arcs(const Graph& graph) { return graph.arcs_; }

  /// Like Graph::from_ports, with the lists laid end to end: the neighbours of v are
  /// `neighbours[first[v]]` up to `neighbours[first[v + 1]]`.
  static Graph from_lists(std::vector<std::uint32_t> first, std::span<const Node> neighbours);

  /// Exchanges what lies behind two ports of a node.
  static void swap_ports(Graph& graph, Node node, Port one, Port other) {
    Arc* const arcs = graph.arcs_.data() + graph.first_arc_[node];
    std::swap(arcs[one], arcs[other]);
    graph.arcs_[graph.first_arc_[arcs[one].to] + arcs[one].entry].entry = one;
    graph.arcs_[graph.first_arc_[arcs[other].to] + arcs[other].entry].entry = other;
  }

  /// Puts `neighbours`, a permutation of the node's own, behind its ports in that order. The graph
  /// has at most 64 nodes.
  static void order_ports(Graph& graph, Node node, std::span<const Node> neighbours) {
    Arc* const arcs = graph.arcs_.data() + graph.first_arc_[node];
    std::array<Port, 64> entry_into;  // NOLINT(*-member-init): only what is set is read
    for (const Arc& arc : graph.arcs(node)) entry_into[arc.to] = arc.entry;
    for (std::size_t port = 0; port < neighbours.size(); ++port) {
      const Node to = neighbours[port];
      arcs[port] = {to, entry_into[to]};
      graph.arcs_[graph.first_arc_[to] + entry_into[to]].entry = static_cast<Port>(port);
    }
  }

  /// Makes `into` the graph on `kept`, whose i-th node becomes node i, with the same ports. `kept`
  /// must be closed under adjacency, and `number_of` its inverse.
  static void renumber(const Graph& graph, std::span<const Node> kept,
                       std::span<const Node> number_of, Graph& into);
};

}  // namespace pebblewalk::detail
