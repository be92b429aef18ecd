#include "algorithms/tandem/tour.hpp"

#include "algorithms/tandem/layers.hpp"
#include "support/scratch.hpp"

// Labels of distance mod 3 are from Cohen, Fraigniaud, Ilcinkas, Korman and Peleg, "Label-guided
// graph exploration by a finite automaton".
namespace pebblewalk::tandem_parts {
namespace {

/// Visit of docs/tandem-proof.md, called on the origin. It ends wherever the last node is counted.
/// It takes only plain values, so a search computes it once for both agents.
///
/// A pending call is kept as one port, since a frame for each would take 250 bytes a level.
Helper<> visit(Walker agent, Pebble root_colour) {
  // The agent is on a node a, so many calls deep, and `port` is the next that it tries there.
  Scratch<Port> to_parent(agent.n());
  std::size_t depth = 0;
  to_parent[depth] = no_port;
  Port port = 0;
  for (std::int64_t counter = 1; counter < agent.n();) {
    if (port == to_parent[depth]) ++port;
    if (port == agent.degree()) {
      // Visit on a returns.
      if (depth == 0) co_return;
      co_await agent.take(to_parent[depth--]);
      port = agent.entry() + 1;
      continue;
    }
    const Pebble layer = agent.pebble();
    co_await agent.take(port++);
    const Port q = agent.entry();
    bool accepted = depth == 0 && agent.pebble() == root_colour;  // The second root.
    if (agent.pebble() == layer_after(layer, root_colour)) {
      // A child has no lower port into a's layer. Probing downward, and only as far as the first
      // hit, makes all the tests at one node cost its degree together.
      accepted = true;
      for (Port lower = q - 1; lower >= 0 && accepted; --lower) {
        co_await agent.take(lower);
        accepted = agent.pebble() != layer;
        co_await agent.step_back();
      }
    }
    if (accepted) {
      // Calls Visit on b.
      ++counter;
      to_parent[++depth] = q;
      port = 0;
    } else {
      co_await agent.take(q);
    }
  }
}

}  // namespace

Routine Tour::run(Walker agent) const {
  co_await visit(agent, root_colour);
  // Makes room for the follower on the last node.
  if (leads) co_await agent.step_back();
  co_return stop;
}

}  // namespace pebblewalk::tandem_parts
