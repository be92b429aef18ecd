#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "graphs/builder/graph_builder.hpp"
#include "graphs/formats/json/node_link_item.hpp"

namespace pebblewalk::io {

/// Reads lists of nodes and edges as NetworkX, D3, Cytoscape, graphology, vis.js and the JSON Graph
/// Format write them. Faults wait for `finish`, since the file may turn out to be an instance.
class NodeLinkReader : public JsonListener {
 public:
  explicit NodeLinkReader(const TextReader& text) : text_(text), builder_(text) {}

  void hear(const JsonEvent& event) override;
  [[nodiscard]] bool has_edges() const { return !links_.empty(); }
  /// Throws InputError.
  Loaded finish();

 private:
  using Kind = JsonEvent::Kind;

  /// Cytoscape's `mixed` list has both nodes and edges; NetworkX's `adjacency` has a list for each
  /// node. An `other` list has an unknown name, and counts if its entries have a source and a
  /// target, and no list of edges comes.
  enum class List : std::uint8_t { nodes, edges, mixed, adjacency, other };

  /// A word for each of some nodes, with the node's place in the list.
  using Naming = std::vector<std::pair<Node, std::string>>;

  struct ListedNode {
    Line line;
    std::optional<std::string> id;
    std::string label;
    std::optional<Point> position;
  };

  void look_for_list(const JsonEvent& event);
  void open_list(List list, const JsonEvent& event);
  void begin_item(const JsonEvent& event);
  void hear_other(const JsonEvent& event);
  void forget_other();
  void take_value(const JsonEvent& event, std::span<const JsonStep> path);
  void take_from_pair(const JsonEvent& event, std::span<const JsonStep> path);
  void keep_unread_list(const JsonEvent& event);
  void add_node();
  void end_item(const JsonEvent& event);
  void add_link(std::string_view from, std::string_view to);
  void keep_fault(Line line, const std::string& cause);
  [[nodiscard]] std::optional<std::vector<Node>> places_by(const Naming& naming) const;
  [[nodiscard]] bool ends_are_ids() const;
  std::optional<std::vector<Node>> places_of_ends();
  void require_true_pairs() const;
  void declare_nodes(bool by_label);

  const TextReader& text_;
  GraphBuilder builder_;
  List list_ = List::nodes;
  /// The length of the path of the open list's entries; 0 outside a list.
  std::size_t item_depth_ = 0;
  NodeLinkItem item_;
  std::vector<ListedNode> nodes_;
  /// Of nodes with both an "id" and a "key", the one that is further from the entry.
  Naming second_ids_;
  Naming values_;
  /// Each end as the file spells it, and the line of its first mention.
  IdTable ends_;
  std::vector<Line> end_lines_;
  std::vector<Edge> links_;
  /// For an adjacency list: the first of each link is a place among the nodes.
  bool by_adjacency_ = false;
  bool has_edge_list_ = false;
  bool has_string_end_ = false;
  /// The file is nothing but an array of arrays.
  bool has_bare_pairs_ = false;
  /// The line and key of the first array that was passed over.
  std::optional<std::pair<Line, std::string>> unread_list_;
  /// The key of the `other` list that the links are from, and why they cannot be trusted, or "".
  std::string other_key_;
  std::string other_fault_;
  /// The key of the last `other` list that had an entry which is no edge.
  std::string spoilt_key_;
  Line fault_line_ = 0;
  std::string fault_;
};

}  // namespace pebblewalk::io
