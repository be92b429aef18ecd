#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "graphs/builder/id_table.hpp"
#include "graphs/builder/stated_ports.hpp"
#include "graphs/load.hpp"
#include "model/limits.hpp"
#include "support/input/text_reader.hpp"

namespace pebblewalk::io {

/// Makes a simple undirected graph of whatever a file lists, within the limits, and says in one
/// note what it dropped. Nodes come either from `declare_numbered` or from their ids, never from
/// both.
class GraphBuilder {
 public:
  explicit GraphBuilder(const TextReader& text) : text_(&text) {}

  /// Nodes 0..count-1, whose ids count from `first_id`.
  void declare_numbered(std::uint64_t count, std::uint64_t first_id);
  /// The declared node with that id. Throws InputError, about the line last read, if there is none.
  [[nodiscard]] Node numbered(std::string_view id) const;

  /// The node with that id, which is made if it is new.
  template <typename Id>
  Node node(const Id& id) {
    const Node found = ids_.intern(id);
    if (found >= max_graph_nodes) fail_limit(max_graph_nodes, "nodes");
    return found;
  }
  /// For formats that list their nodes: a node's own entry, and a mention by an edge. Giving an id
  /// two entries earns a note. So does giving it none, unless another node seems to be meant.
  Node declared(std::string_view id, Line line);
  Node mentioned(std::string_view id, Line line);

  void add_edge(Node from, Node to) {
    if (edges_.size() >= max_graph_edges) fail_limit(max_graph_edges, "edges");
    edges_.push_back({from, to});
  }
  /// For the edge added last: the port at each of its ends, as the file spells it, or "".
  void state_ports(std::array<std::string_view, 2> ports, Line line) {
    ports_.add(edges_.size() - 1, ports, line);
  }
  StatedPorts& ports() { return ports_; }
  /// Moves the edge added last to the front.
  void make_last_edge_first();
  void set_directed() { directed_ = true; }
  void set_label(Node node, std::string_view label);
  void set_position(Node node, Point position);
  /// Numbers the nodes in the order of their ids if all are numbers. Only without labels and
  /// positions.
  void order_by_number() { order_by_number_ = true; }

  [[nodiscard]] const IdTable& ids() const { return ids_; }
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }

  /// Throws InputError if a header declares more edges than the limit.
  void require_edges_within_limit(std::uint64_t count) const;

  /// Call once.
  Loaded finish();

 private:
  [[noreturn]] void fail_limit(std::uint64_t limit, const char* what) const;
  std::vector<std::string> settle_ids();
  void note_dropped(std::size_t loops, std::size_t repeats) const;
  void check_declarations() const;
  [[nodiscard]] std::optional<Node> likely_meant(Node undeclared) const;

  const TextReader* text_;
  IdTable ids_;
  std::optional<Node> numbered_;
  std::uint64_t first_id_ = 0;
  std::vector<Edge> edges_;
  StatedPorts ports_;
  std::vector<std::pair<Node, std::string>> labels_;
  std::vector<std::pair<Node, Point>> positions_;
  /// For each node, the line of its first mention while it has no entry.
  std::vector<std::optional<Line>> undeclared_;
  bool warned_of_second_entry_ = false;
  bool directed_ = false;
  bool order_by_number_ = false;
};

}  // namespace pebblewalk::io
