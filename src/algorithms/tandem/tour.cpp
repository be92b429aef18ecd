#include "algorithms/tandem/tour.hpp"

#include "algorithms/probe.hpp"
#include "algorithms/tandem/layers.hpp"

// Labels of distance mod 3 are from Cohen, Fraigniaud, Ilcinkas, Korman and Peleg, "Label-guided
// graph exploration by a finite automaton".
namespace pebblewalk::tandem_parts {
namespace {

// Probing downward, and only as far as the first hit, makes all the tests at one node cost its
// degree together.
Helper<Port> probe_below(Walker agent, Port port, Pebble layer) {
  return probe(agent, Ports::down_from(port - 1).until(-1), has(layer));
}

/// Visit of docs/tandem-proof.md, on a node a. It ends wherever the last node is counted.
// NOLINTNEXTLINE(misc-no-recursion): helpers do not grow the machine's stack.
Helper<> visit(Walker agent, Pebble root_colour, Port to_parent, std::int64_t& counter) {
  const Pebble layer = agent.pebble();
  for (Port port = 0; port < agent.degree(); ++port) {
    if (port == to_parent) continue;
    co_await agent.take(port);
    const Port q = agent.entry();
    bool accepted = false;
    if (agent.pebble() == layer_after(layer, root_colour)) {
      // A child has no lower port into a's layer.
      accepted = q == 0;
      if (!accepted) {
        accepted = co_await probe_below(agent, q, layer) == no_port;
        if (!accepted) co_await agent.step_back();
      }
    } else {
      accepted = to_parent == no_port && agent.pebble() == root_colour;  // The second root.
    }
    if (accepted) {
      if (++counter < agent.n()) co_await visit(agent, root_colour, q, counter);
      if (counter == agent.n()) co_return;
    }
    co_await agent.take(q);
  }
}

}  // namespace

Routine Tour::run(Walker agent) const {
  std::int64_t counter = 1;
  co_await visit(agent, root_colour, no_port, counter);
  // Makes room for the follower on the last node.
  if (leads) co_await agent.step_back();
  co_return stop;
}

}  // namespace pebblewalk::tandem_parts
