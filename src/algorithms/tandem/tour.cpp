#include "algorithms/tandem/tour.hpp"

#include <utility>

#include "algorithms/tandem/layers.hpp"
#include "support/scratch.hpp"

// Labels of distance mod 3 are from Cohen, Fraigniaud, Ilcinkas, Korman and Peleg, "Label-guided
// graph exploration by a finite automaton".
namespace pebblewalk::tandem_parts {
namespace {

/// Visit of docs/tandem-proof.md, called on the origin. It ends wherever the last node is counted.
/// It takes only plain values, so a search computes it once for both agents.
///
/// A pending call is kept as its port to the parent, since a frame would take 250 bytes.
// NOLINTNEXTLINE(*-cognitive-complexity): to test b in a helper would cost a call for each edge
Helper<> visit(Walker agent, Pebble root_colour) {
  Scratch<Port> pending(agent.n());
  std::size_t depth = 0;
  Port to_parent = no_port;
  Port port = 0;
  for (std::int64_t counter = 1; counter < agent.n();) {
    // On a node a, tries the remaining ports until it stands on a node b that it accepts.
    const Pebble layer = agent.pebble();
    const Pebble next_layer = layer_after(layer, root_colour);
    const Port degree = agent.degree();
    Port q = no_port;
    for (; port < degree; ++port) {
      if (port == to_parent) continue;
      co_await agent.take(port);
      if (agent.pebble() == next_layer) {
        // A child has no lower port into a's layer. Probing downward, and only as far as the first
        // hit, makes all the tests at one node cost its degree together.
        q = agent.entry();
        Port lower = q - 1;
        for (; lower >= 0; --lower) {
          co_await agent.take(lower);
          if (agent.pebble() == layer) break;
          co_await agent.step_back();
        }
        if (lower < 0) break;
        co_await agent.step_back();
        co_await agent.take(q);
      } else if (depth == 0 && agent.pebble() == root_colour) {
        q = agent.entry();  // The second root.
        break;
      } else {
        co_await agent.step_back();
      }
    }

    if (port < degree) {
      // Calls Visit on b, whose parent is behind port q.
      ++counter;
      pending[depth++] = std::exchange(to_parent, q);
      port = 0;
    } else {
      // Returns to the parent, which goes on with its next port.
      if (depth == 0) co_return;
      co_await agent.take(to_parent);
      to_parent = pending[--depth];
      port = agent.entry() + 1;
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
