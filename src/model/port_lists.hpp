#pragma once

#include <vector>

#include "pebblewalk/graph.hpp"

namespace pebblewalk {

/// A graph in the form that is easy to edit, and that `Graph::from_ports` takes.
using PortLists = std::vector<std::vector<Node>>;

PortLists port_lists(const Graph& graph);

void cut(PortLists& lists, Node one, Node other);
void isolate(PortLists& lists, Node node);
/// `kept` takes over the edges of `merged` that it lacks, and `merged` is left with none.
void contract(PortLists& lists, Node kept, Node merged);

}  // namespace pebblewalk
