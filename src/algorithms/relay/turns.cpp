#include "algorithms/relay/turns.hpp"

#include <vector>

#include "algorithms/probe.hpp"
#include "algorithms/tandem/layers.hpp"

namespace pebblewalk::relay_parts {
namespace {

/// Visit, called on a neighbour w of the root. It ends on w, and gives the number of far ports.
///
/// A pending call is kept as its port to the parent, since a frame would take 250 bytes.
Helper<Round> visit(Agent agent, Pebble root_colour) {
  // Only the second root has height 0, and all its far neighbours are its children.
  const bool is_second_root = agent.pebble() != Pebble::none;
  std::vector<Port> to_parent{agent.entry()};
  Round far_ports = 0;
  for (Port port = 0;; ++port) {
    const bool is_on_w = to_parent.size() == 1;
    if (port == to_parent.back()) continue;
    if (port == agent.degree()) {
      if (is_on_w) co_return far_ports;
      co_await agent.take(to_parent.back());
      to_parent.pop_back();
      port = agent.entry();
      continue;
    }

    const Pebble layer = agent.pebble();
    co_await agent.take(port);
    const bool is_far = !agent.near();
    if (is_on_w && is_far) ++far_ports;
    if (!is_far || agent.pebble() != tandem_parts::layer_after(layer, root_colour)) {
      co_await agent.step_back();
      continue;
    }
    // A child has no lower port into this layer.
    const Port back = agent.entry();
    Port lower = no_port;
    if (back > 0 && !(is_on_w && is_second_root))
      lower = co_await probe(agent, Ports::down_from(back - 1).until(-1), has(layer));
    if (lower == no_port) {
      to_parent.push_back(back);
      port = -1;
    } else {
      co_await agent.step_back();
      co_await agent.take(back);
    }
  }
}

struct LeaveRoot {
  static constexpr About about{"LeaveRoot", "handover",
                               "Looks at the degree of the neighbour whose turn it will keep next, "
                               "which sets the count. Then it leaves the root for the neighbour "
                               "that it is to tour."};

  Turn turn;

  Routine run(Agent agent) const {
    Turn next = turn.next();
    if (turn.keeper_looks_ahead()) {
      co_await agent.take(turn.port_ahead(2));
      next.quota = 2 * Round{agent.degree() - 1};
      co_await agent.step_back();
    }
    co_await agent.take(turn.port_ahead(1));
    co_await agent.stay();
    co_return Work{next};
  }
};

struct TakeRoot {
  static constexpr About about{
      "TakeRoot", "handover",
      "Waits until the keeper has left the root, and then takes its place."};

  Turn turn;
  Port to_root;

  Routine run(Agent agent) const {
    co_await agent.stay(turn.keeper_looks_ahead() ? 3 : 1);
    co_await agent.take(to_root);
    co_return Keep{turn.next()};
  }
};

}  // namespace

Routine Keep::run(Agent agent) const {
  for (Round left = turn.takes_time() ? turn.quota : 0; left > 0;) {
    agent.note("quiet rounds to come: ", left);
    co_await agent.stay_until_near();
    co_await agent.stay();
    if (agent.near()) --left;
  }
  if (turn.is_last()) co_return stop;
  co_return LeaveRoot{turn};
}

Routine Work::run(Agent agent) const {
  const Port to_root = agent.entry();
  if (turn.takes_time()) {
    const Round far_ports = co_await visit(agent, turn.root_colour);
    // Each close port gave two quiet rounds, and this makes up for the far ones.
    co_await agent.stay(turn.d == 2 ? 1 : 2 * far_ports);
  }
  if (turn.is_last()) co_return stop;
  co_return TakeRoot{turn, to_root};
}

}  // namespace pebblewalk::relay_parts
