#pragma once

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "pebblewalk/graph.hpp"

namespace pebblewalk {

/// Answers "are these two nodes adjacent?" without paying for the degree of a hub.
class Adjacency {
 public:
  void reset(const Graph& graph) {
    graph_ = &graph;
    if (!sorted_neighbours_.empty()) sorted_neighbours_.clear();
  }

  [[gnu::always_inline]] bool operator()(Node one, Node other) {
    if (graph_->degree(one) > graph_->degree(other)) std::swap(one, other);
    if (graph_->degree(one) > short_list) [[unlikely]] {
      return hub_is_adjacent(one, other);
    }
    bool found = false;
    for (const Arc& arc : graph_->arcs(one)) found |= arc.to == other;
    return found;
  }

 private:
  static constexpr Port short_list = 32;

  [[gnu::noinline]] bool hub_is_adjacent(Node hub, Node other) {
    std::vector<Node>& neighbours = sorted_neighbours_[hub];
    if (neighbours.empty()) {
      for (const Arc& arc : graph_->arcs(hub)) neighbours.push_back(arc.to);
      std::ranges::sort(neighbours);
    }
    return std::ranges::binary_search(neighbours, other);
  }

  const Graph* graph_ = nullptr;
  std::unordered_map<Node, std::vector<Node>> sorted_neighbours_;
};

}  // namespace pebblewalk
