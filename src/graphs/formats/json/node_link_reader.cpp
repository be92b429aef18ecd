#include "graphs/formats/json/node_link_reader.hpp"

#include <algorithm>
#include <utility>

#include "support/numbers.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {

void NodeLinkReader::keep_fault(Line line, const std::string& cause) {
  if (!fault_.empty()) return;
  fault_line_ = line;
  fault_ = cause;
}

void NodeLinkReader::look_for_list(const JsonEvent& event) {
  const auto path = event.path;
  const auto is_wrapper = [](const JsonStep& step) {
    return step.in_array || is_any_of(step.key, {"graph", "graphs", "elements", "data", "network"});
  };
  if (path.size() > 3 || (!path.empty() && !std::all_of(path.begin(), path.end() - 1, is_wrapper)))
    return;
  const std::string_view key = path.empty() ? "elements" : trimmed(path.back().key);
  if (event.kind == Kind::boolean && event.integer != 0 && is_keyword(key, "directed"))
    builder_.set_directed();
  if (event.kind != Kind::array && event.kind != Kind::object) return;
  if (is_any_of(key, {"nodes", "vertices"})) {
    open_list(List::nodes, event);
  } else if (is_any_of(key, {"links", "edges"})) {
    open_list(List::edges, event);
  } else if (event.kind == Kind::array && is_any_of(key, {"elements", "adjacency"})) {
    open_list(is_keyword(key, "elements") ? List::mixed : List::adjacency, event);
  } else if (event.kind == Kind::array && !has_edge_list_ && !is_wrapper(path.back())) {
    open_list(List::other, event);
  }
}

void NodeLinkReader::open_list(List list, const JsonEvent& event) {
  list_ = list;
  item_depth_ = event.path.size() + (list_ == List::adjacency ? 2 : 1);
  if (list_ == List::other) return;
  if (list_ != List::nodes) forget_other();
  if (list_ == List::nodes ? !nodes_.empty() : !links_.empty() || by_adjacency_) {
    keep_fault(event.line, "there is a second list of " +
                               std::string(list_ == List::nodes ? "nodes" : "edges"));
  }
  has_edge_list_ = has_edge_list_ || list_ != List::nodes;
  by_adjacency_ = by_adjacency_ || list_ == List::adjacency;
}

void NodeLinkReader::hear(const JsonEvent& event) {
  if (!fault_.empty()) return;
  if (links_.empty()) keep_unread_list(event);
  if (item_depth_ == 0) {
    look_for_list(event);
    return;
  }
  const std::size_t depth = event.path.size();
  const bool opens = event.kind == Kind::array || event.kind == Kind::object;
  if (depth < item_depth_) {
    if (depth + (list_ == List::adjacency ? 2 : 1) == item_depth_) {
      item_depth_ = 0;
    } else if (event.kind != Kind::array && event.kind != Kind::end) {
      keep_fault(event.line, "\"adjacency\" must hold an array for each node");
    }
    return;
  }
  if (list_ == List::other) {
    hear_other(event);
    return;
  }
  if (depth == item_depth_ && event.kind != Kind::end) begin_item(event);
  if (event.spelling()) take_value(event, event.path.subspan(item_depth_));
  if (depth == item_depth_ && !opens) end_item(event);
}

void NodeLinkReader::begin_item(const JsonEvent& event) {
  item_ = {event.line};
  const JsonStep& step = event.path.back();
  if (!step.in_array) item_.key = {step.key, -1};
  const bool is_bare_pair = event.path.size() == 1 && event.kind == Kind::array;
  has_bare_pairs_ = has_bare_pairs_ || is_bare_pair;
  const bool needs_object =
      list_ == List::mixed || list_ == List::adjacency || (list_ == List::edges && !step.in_array);
  if (needs_object && event.kind != Kind::object && !is_bare_pair)
    keep_fault(event.line, "expected a node or an edge as an object");
}

void NodeLinkReader::hear_other(const JsonEvent& event) {
  const auto inside = event.path.subspan(item_depth_);
  if (!inside.empty()) {
    if (event.spelling() && !inside[0].in_array) item_.take_attribute(event, inside);
    return;
  }
  if (event.kind != Kind::end) item_ = {event.line};
  if (event.kind == Kind::array || event.kind == Kind::object) return;
  const std::string& key = event.path[item_depth_ - 2].key;
  if (item_.ends() == nullptr) {
    spoilt_key_ = key;
  } else if (other_key_.empty() || other_key_ == key) {
    other_key_ = key;
    end_item(event);
  } else {
    other_fault_ = "both " + cited(other_key_) + " and " + cited(key) + " may hold the edges";
  }
  if (!other_key_.empty() && spoilt_key_ == other_key_)
    other_fault_ = "only some entries of " + cited(key) + " have a source and a target";
}

void NodeLinkReader::forget_other() {
  if (std::exchange(other_key_, "").empty()) return;
  links_.clear();
  ends_ = {};
  end_lines_.clear();
  builder_.ports() = {};
  has_string_end_ = false;
}

void NodeLinkReader::keep_unread_list(const JsonEvent& event) {
  const auto path = event.path;
  const bool in_list =
      path.size() > std::max<std::size_t>(list_ == List::other ? 0 : item_depth_, 1) &&
      path.back().in_array;
  if (unread_list_ || !in_list || event.kind == Kind::end) return;
  const std::string& key = path[path.size() - 2].key;
  if (!key.empty() && !is_any_of(key, {"graphs", "id", "value", "pos"}))
    unread_list_ = {event.line, cited(key)};
}

// `path` leads from the entry down to the value.
void NodeLinkReader::take_value(const JsonEvent& event, std::span<const JsonStep> path) {
  const bool in_array = !path.empty() && path[0].in_array;
  if (!path.empty() && !in_array) {
    item_.take_attribute(event, path);
  } else if (list_ != List::nodes) {
    if (in_array) take_from_pair(event, path);
  } else if (path.size() < 2 || path[1].in_array) {
    (item_.key.word ? item_.label : item_.id).offer(event, 0, in_array);
  }
}

void NodeLinkReader::take_from_pair(const JsonEvent& event, std::span<const JsonStep> path) {
  const std::uint64_t index = path[0].index;
  if (path.size() > 1 && !path[1].in_array) {
    if (index == 2) item_.take_attribute(event, path.subspan(1));
    return;
  }
  if (index < 2) item_.source_target.at(index).offer(event, -2, true);
  if (index > 2) keep_fault(event.line, "an edge as an array has two ends, and at most a weight");
  // Without the word "edges", three like values may be a face or a row of a matrix, and two
  // fractions a point.
  const bool is_weight =
      event.is_number() && (event.kind == Kind::real || item_.source_target[0].is_string);
  if (has_bare_pairs_ && (index == 2 ? !is_weight : event.kind == Kind::real)) {
    keep_fault(event.line,
               cited(event.spelling().value_or("")) +
                   R"( does not fit a list of pairs; if these are edges, write {"edges": [...]})");
  }
}

void NodeLinkReader::add_link(std::string_view from, std::string_view to) {
  if (links_.size() >= max_graph_edges)
    text_.fail(item_.line, "there are more edges than the limit of " + grouped(max_graph_edges));
  const Node first = list_ == List::adjacency ? static_cast<Node>(whole_number(from).value_or(0))
                                              : ends_.intern(from);
  builder_.ports().add(links_.size(),
                       {item_.ports[0].word.value_or(""), item_.ports[1].word.value_or("")},
                       item_.line);
  links_.push_back({first, ends_.intern(to)});
  end_lines_.resize(ends_.size(), item_.line);
}

void NodeLinkReader::add_node() {
  if (nodes_.size() >= max_graph_nodes)
    text_.fail(item_.line, "there are more nodes than the limit of " + grouped(max_graph_nodes));
  const auto place = static_cast<Node>(nodes_.size());
  if (item_.key.distance / 2 < item_.id.distance / 2 || item_.key.distance < 0)
    std::swap(item_.id, item_.key);
  if (item_.key.word) second_ids_.emplace_back(place, *item_.key.word);
  if (item_.value.word) values_.emplace_back(place, *item_.value.word);
  nodes_.push_back({item_.line, item_.id.word,
                    item_.label.word.value_or(item_.name.word.value_or("")),
                    item_.coordinates.position()});
}

void NodeLinkReader::end_item(const JsonEvent& event) {
  const NodeLinkItem::Pair* const ends = item_.ends();
  const bool has_an_end = item_.source_target[0].word || item_.source_target[1].word;
  if (list_ == List::adjacency && item_.id.word) {
    add_link(std::to_string(event.path[item_depth_ - 2].index), *item_.id.word);
  } else if (list_ != List::nodes && ends != nullptr) {
    const auto& [from, to] = *ends;
    if (links_.empty() && has_bare_pairs_ && from.word == "source" && to.word == "target") return;
    has_string_end_ = has_string_end_ || from.is_string || to.is_string;
    add_link(from.word.value_or(""), to.word.value_or(""));
  } else if (list_ == List::nodes || (list_ == List::mixed && item_.id.word && !has_an_end)) {
    add_node();
  } else {
    keep_fault(item_.line, R"(the edge lacks a "source" or a "target")");
  }
}

}  // namespace pebblewalk::io
