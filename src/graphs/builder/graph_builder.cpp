#include "graphs/builder/graph_builder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "graphs/builder/look_alikes.hpp"
#include "graphs/builder/positions.hpp"
#include "graphs/node_names.hpp"
#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {

void GraphBuilder::fail_limit(std::uint64_t limit, const char* what) const {
  text_->fail(fmt::format("the graph has more {} than the limit of {}", what, grouped(limit)));
}

void GraphBuilder::require_edges_within_limit(std::uint64_t count) const {
  if (count > max_graph_edges) fail_limit(max_graph_edges, "edges");
}

void GraphBuilder::declare_numbered(std::uint64_t count, std::uint64_t first_id) {
  if (count > max_graph_nodes) fail_limit(max_graph_nodes, "nodes");
  numbered_ = static_cast<Node>(count);
  first_id_ = first_id;
}

Node GraphBuilder::numbered(std::string_view id) const {
  const std::optional<std::uint64_t> number = whole_number(id);
  if (id.empty()) text_->fail("a node number is missing; the file may be truncated");
  if (!number) text_->fail("expected a node number, not " + cited(id));
  if (*number < first_id_ || *number - first_id_ >= numbered_.value_or(0)) {
    text_->fail(fmt::format("there is no node {}: the header declares {}, numbered from {}",
                            cited(id), counted(numbered_.value_or(0), "node"), first_id_));
  }
  return static_cast<Node>(*number - first_id_);
}

Node GraphBuilder::declared(std::string_view id, Line line) {
  const Node found = node(id);
  if (found < undeclared_.size() && !undeclared_[found] &&
      !std::exchange(warned_of_second_entry_, true)) {
    text_->note(line, "a second node has the id " + cited(id) + "; they are read as one node");
  }
  undeclared_.resize(ids_.size());
  undeclared_[found].reset();
  return found;
}

Node GraphBuilder::mentioned(std::string_view id, Line line) {
  const Node found = node(id);
  undeclared_.resize(ids_.size(), line);
  return found;
}

void GraphBuilder::make_last_edge_first() { std::ranges::rotate(edges_, edges_.end() - 1); }

void GraphBuilder::set_label(Node node, std::string_view label) {
  std::string one_line;
  for (std::string_view word = take_word(label); !word.empty(); word = take_word(label)) {
    one_line.append(one_line.empty() ? "" : " ").append(word);
  }
  if (!one_line.empty()) labels_.emplace_back(node, std::move(one_line));
}

void GraphBuilder::set_position(Node node, Point position) {
  positions_.emplace_back(node, position);
}

// The ids in the order of the nodes, or none where each is its node's own number.
std::vector<std::string> GraphBuilder::settle_ids() {
  std::vector<std::string> ids;
  if (numbered_) {
    if (first_id_ == 0) return ids;
    ids.reserve(*numbered_);
    for (Node node = 0; node < *numbered_; ++node) ids.push_back(std::to_string(first_id_ + node));
    return ids;
  }
  std::vector<Node> order;
  if (order_by_number_ && ids_.all_numbers() && ids_.size() > 0) {
    order = ids_.by_number();
    std::vector<Node> number_of(order.size());
    for (Node number = 0; number < order.size(); ++number) number_of[order[number]] = number;
    for (Edge& edge : edges_) edge = {number_of[edge[0]], number_of[edge[1]]};
    if (ids_.number(order.back()) == order.size() - 1) return ids;
  }
  ids.reserve(ids_.size());
  for (Node node = 0; node < ids_.size(); ++node) {
    ids.push_back(ids_.id(order.empty() ? node : order[node]));
  }
  return ids;
}

void GraphBuilder::note_dropped(std::size_t loops, std::size_t repeats) const {
  std::string remark;
  const auto add = [&](const std::string& part) { remark += (remark.empty() ? "" : ", ") + part; };
  if (directed_) add("ignored the direction of edges");
  if (loops > 0) add("dropped " + counted(loops, "self-loop"));
  if (repeats > 0) add("merged " + counted(repeats, "repeated or reversed edge"));
  if (!remark.empty()) text_->note(0, remark);
}

// A listed node that has such an id or label, or else one that no edge names.
std::optional<Node> GraphBuilder::likely_meant(Node undeclared) const {
  const std::string wanted = folded(ids_.id(undeclared));
  for (const auto& [node, label] : labels_) {
    if (folded(label) == wanted) return node;
  }
  std::vector<bool> has_edge(ids_.size());
  for (const Edge& edge : edges_) has_edge[edge[0]] = has_edge[edge[1]] = true;
  for (Node node = 0; node < undeclared_.size(); ++node) {
    if (!undeclared_[node] && (!has_edge[node] || folded(ids_.id(node)) == wanted)) return node;
  }
  return {};
}

void GraphBuilder::check_declarations() const {
  if (edges_.empty() && undeclared_.size() > 1) text_->note(0, "it lists nodes, but no edge");
  const auto lacks_entry = [](const std::optional<Line>& line) { return line.has_value(); };
  const auto first = std::ranges::find_if(undeclared_, lacks_entry);
  if (first == undeclared_.end()) return;
  const auto node = static_cast<Node>(first - undeclared_.begin());
  const std::string remark =
      "an edge names " + cited(ids_.id(node)) + ", which is not among the nodes listed";
  if (const std::optional<Node> meant = likely_meant(node)) {
    text_->fail(first->value_or(0), remark + "; list it, or correct it if the node with the id " +
                                        cited(ids_.id(*meant)) + " is meant");
  }
  text_->note(
      first->value_or(0),
      remark + "; added " + counted(std::ranges::count_if(undeclared_, lacks_entry), "such node"));
}

Loaded GraphBuilder::finish() {
  const Node nodes = numbered_.value_or(ids_.size());
  if (numbered_ && nodes > 2 * edges_.size() + max_bare_nodes) {
    text_->fail(0, fmt::format("{} are declared for {}; the limit is {} nodes beyond two an edge",
                               counted(nodes, "node"), counted(edges_.size(), "edge"),
                               grouped(max_bare_nodes)));
  }
  check_declarations();
  Loaded loaded;
  Instance& instance = loaded.instance;
  instance.names = settle_ids();
  ids_ = {};
  instance.graph = Graph::from_edges(nodes, edges_);
  const auto loops = static_cast<std::size_t>(
      std::ranges::count_if(edges_, [](const Edge& edge) { return edge[0] == edge[1]; }));
  note_dropped(loops, edges_.size() - loops - instance.graph.edges());
  ports_.apply(instance, edges_, *text_);
  edges_ = std::vector<Edge>();
  instance.positions = completed_positions(instance.graph, positions_);
  if (!labels_.empty()) {
    loaded.labels.resize(nodes);
    for (auto& [node, label] : labels_) loaded.labels[node] = std::move(label);
    name_by_labels(loaded);
  }
  return loaded;
}

}  // namespace pebblewalk::io
