#include "algorithms/tandem/tour.hpp"

#include "algorithms/tandem/layers.hpp"

// Labels of distance mod 3 are from Cohen, Fraigniaud, Ilcinkas, Korman and Peleg, "Label-guided
// graph exploration by a finite automaton".
namespace pebblewalk::tandem_parts {
namespace {

/// Visit of docs/tandem-proof.md, on a node a. It ends wherever the last node is counted.
// NOLINTNEXTLINE(misc-no-recursion): helpers do not grow the machine's stack.
Helper<> visit(Walker agent, Pebble root_colour, Port to_parent, std::int64_t& counter) {
  const Pebble layer = agent.pebble();
  const Pebble next_layer = layer_after(layer, root_colour);
  for (Port port = 0; port < agent.degree(); ++port) {
    if (port == to_parent) continue;
    co_await agent.take(port);
    const Port q = agent.entry();
    bool accepted = false;
    if (agent.pebble() == next_layer) {
      // A child has no lower port into a's layer. Probing downward, and only as far as the first
      // hit, makes all the tests at one node cost its degree together.
      accepted = true;
      for (Port lower = q - 1; lower >= 0 && accepted; --lower) {
        co_await agent.take(lower);
        accepted = agent.pebble() != layer;
        co_await agent.step_back();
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

// It takes only plain values, so a search computes it once for both agents.
Helper<> visit_root(Walker agent, Pebble root_colour) {
  std::int64_t counter = 1;
  co_await visit(agent, root_colour, no_port, counter);
}

}  // namespace

Routine Tour::run(Walker agent) const {
  co_await visit_root(agent, root_colour);
  // Makes room for the follower on the last node.
  if (leads) co_await agent.step_back();
  co_return stop;
}

}  // namespace pebblewalk::tandem_parts
