#include <algorithm>

#include "graphs/builder/neighbour_lists.hpp"
#include "graphs/formats/json/node_link_reader.hpp"
#include "support/words.hpp"

// Matches the ends of the edges to the nodes, once both are read.
namespace pebblewalk::io {

// For each end the place of the node that goes by it, if each has exactly one.
std::optional<std::vector<Node>> NodeLinkReader::places_by(const Naming& naming) const {
  if (naming.empty()) return {};
  IdTable words;
  for (const auto& [place, word] : naming) words.intern(std::string_view(word));
  if (words.size() < naming.size()) return {};
  std::vector<Node> places;
  for (Node end = 0; end < ends_.size(); ++end) {
    const Node found = words.intern(std::string_view(ends_.id(end)));
    if (found >= naming.size()) return {};
    places.push_back(naming[found].first);
  }
  return places;
}

bool NodeLinkReader::ends_are_ids() const {
  IdTable ids;
  for (const ListedNode& node : nodes_) {
    if (node.id) ids.intern(std::string_view(*node.id));
  }
  const Node known = ids.size();
  for (Node end = 0; end < ends_.size() && ids.size() == known; ++end)
    ids.intern(std::string_view(ends_.id(end)));
  return ids.size() == known;
}

// Where the ends are not the ids, they are the first other thing that accounts for all of them.
std::optional<std::vector<Node>> NodeLinkReader::places_of_ends() {
  if (nodes_.empty() || ends_are_ids()) return {};
  if (auto places = places_by(second_ids_)) {
    for (auto& [place, word] : second_ids_) nodes_[place].id = std::move(word);
    return places;
  }
  const bool has_ids =
      std::ranges::any_of(nodes_, [](const ListedNode& node) { return node.id.has_value(); });
  const auto say = [&](const std::string& what) {
    if (has_ids)
      text_.note(0, "the ends of the edges are not the nodes' ids, so they are read as " + what);
  };
  // D3 and early NetworkX give an end as a place in the list of nodes, even where nodes have ids.
  std::vector<Node> numbers;
  for (Node end = 0;
       !has_string_end_ && !by_adjacency_ && ends_.all_numbers() && end < ends_.size(); ++end) {
    if (ends_.number(end) < nodes_.size()) numbers.push_back(static_cast<Node>(ends_.number(end)));
  }
  if (numbers.size() == ends_.size()) {
    say("places in the list of nodes, from 0");
    return numbers;
  }
  // NetworkX's Cytoscape data has the node itself as "value", and its spelling as the id.
  if (auto places = has_ids ? places_by(values_) : std::nullopt) return places;
  Naming labels;
  for (Node place = 0; has_ids && place < nodes_.size(); ++place) {
    if (!nodes_[place].label.empty()) labels.emplace_back(place, nodes_[place].label);
  }
  auto places = places_by(labels);
  if (places) say("labels");
  return places;
}

// [[1, 3], [0, 2], [1, 3], [0, 2]] is four pairs, and also the neighbours in a cycle.
void NodeLinkReader::require_true_pairs() const {
  if (!ends_.all_numbers()) return;
  const auto is_loop = [](const Edge& link) { return link[0] == link[1]; };
  const bool are_lists =
      ends_.size() == links_.size() &&
      std::ranges::any_of(std::array{0U, 1U}, [&](std::uint64_t first) {
        NeighbourLists lists;
        for (const auto [from, to] : links_)
          lists.push_back({ends_.number(from) - first, ends_.number(to) - first});
        return lists_agree(std::move(lists), links_.size());
      });
  if (are_lists || (links_.size() == 2 && std::ranges::any_of(links_, is_loop))) {
    text_.fail(
        0,
        R"(these arrays may be edges or lists of nodes; if they are edges, write {"edges": [...]})");
  }
}

void NodeLinkReader::declare_nodes(bool by_label) {
  for (std::size_t place = 0; place < nodes_.size(); ++place) {
    const ListedNode& listed = nodes_[place];
    const std::string fallback =
        by_label && !listed.label.empty() ? listed.label : std::to_string(place);
    const Node node = builder_.declared(listed.id.value_or(fallback), listed.line);
    if (node != place && (!by_label || by_adjacency_))
      text_.fail(listed.line, "two nodes have the same id");
    builder_.set_label(node, listed.label);
    if (listed.position) builder_.set_position(node, *listed.position);
  }
}

Loaded NodeLinkReader::finish() {
  if (!fault_.empty()) text_.fail(fault_line_, fault_);
  if (!other_key_.empty()) {
    if (!other_fault_.empty()) text_.fail(0, other_fault_ + R"(; put the edges under "edges")");
    text_.note(0, "took the list " + cited(other_key_) + " for the edges");
  } else if (!has_edge_list_) {
    text_.fail(
        0, R"(this JSON holds no graph: it has no "links" or "edges", and no "ports")" +
               (unread_list_ ? "; the list " + unread_list_->second + " is not understood" : ""));
  }
  if (links_.empty() && nodes_.size() > 1 && unread_list_) {
    text_.fail(unread_list_->first,
               "no edge was found, and the list " + unread_list_->second +
                   R"( is not understood; give "edges", each with a "source" and a "target")");
  }
  if (has_bare_pairs_) require_true_pairs();
  std::optional<std::vector<Node>> node_of = places_of_ends();
  declare_nodes(!node_of && (has_string_end_ || links_.empty()));
  if (!node_of) {
    node_of.emplace();
    for (Node end = 0; end < ends_.size(); ++end) {
      const std::string id = ends_.id(end);
      node_of->push_back(nodes_.empty() ? builder_.node(std::string_view(id))
                                        : builder_.mentioned(id, end_lines_[end]));
    }
  }
  if (nodes_.empty()) builder_.order_by_number();
  for (const auto [from, to] : links_) {
    if (by_adjacency_ && from >= nodes_.size())
      text_.fail(0, R"("adjacency" is longer than "nodes")");
    builder_.add_edge(by_adjacency_ ? from : (*node_of)[from], (*node_of)[to]);
  }
  Loaded loaded = builder_.finish();
  loaded.format = "nodelink";
  return loaded;
}

}  // namespace pebblewalk::io
