#pragma once

#include "algorithms/probe.hpp"
#include "algorithms/tandem/layers.hpp"

// The agent that wakes on a pebble is the seeker, and the other the waiter. The seeker goes to the
// root u, next to the waiter, and signals the root colour by how long it stays there. The waiter
// answers by standing on u.
//
// `Sequel` says how an algorithm goes on, from the waiter's second round on u. Its functions
// `waiter` and `seeker` give each agent's next routine. With `seeker_follows`, the seeker first
// steps back to u.
namespace pebblewalk::tandem_parts {

template <typename Sequel>
struct FindRoot {
  static constexpr About about{
      "FindRoot", "handshake",
      "Probes for the neighbour that has the signalled colour and is near the seeker. That is the "
      "root; staying there one round is the answer to the signal."};

  Pebble root_colour;

  Routine run(Agent agent) const {
    const auto is_root = [this](Agent there) {
      return there.pebble() == root_colour && there.near();
    };
    co_await probe(agent, Ports::up_from(0), is_root);
    co_await agent.stay();
    co_return Sequel::waiter(root_colour);
  }
};

template <typename Sequel>
struct Listen {
  static constexpr About about{
      "Listen", "handshake",
      "Waits for the seeker's signal: near for exactly two rounds means a red root, and for three "
      "a blue one."};

  static Routine run(Agent agent) {
    co_await agent.stay_while_near();
    co_await agent.stay_until_near();
    co_await agent.stay();
    if (!agent.near()) co_return Listen<Sequel>{};
    co_await agent.stay();
    if (!agent.near()) co_return FindRoot<Sequel>{Pebble::red};
    co_await agent.stay_while_near();
    co_return FindRoot<Sequel>{Pebble::blue};
  }
};

/// Starts on u, having just come from v.
template <typename Sequel>
struct Signal {
  static constexpr About about{
      "Signal", "handshake",
      "Stays on the root, next to the waiter, one round for red or two for blue, then steps out of "
      "its reach."};

  Pebble root_colour;

  Routine run(Agent agent) const;
};

template <typename Sequel>
struct AwaitLeader {
  static constexpr About about{
      "AwaitLeader", "handshake",
      "Waits up to 2n rounds for the answer, which is near in two rounds running. With no answer "
      "it signals again."};

  Pebble root_colour;

  Routine run(Agent agent) const {
    co_await agent.stay_until_near(2 * agent.n());
    if (!agent.near()) {
      co_await agent.step_back();
      co_return Signal<Sequel>{root_colour};
    }
    co_await agent.stay();
    if (!agent.near()) co_return AwaitLeader<Sequel>{root_colour};
    if (Sequel::seeker_follows) co_await agent.step_back();
    co_return Sequel::seeker(root_colour);
  }
};

template <typename Sequel>
Routine Signal<Sequel>::run(Agent agent) const {
  co_await agent.stay(root_colour == Pebble::red ? 1 : 2);
  co_await agent.step_back();
  co_return AwaitLeader<Sequel>{root_colour};
}

/// One step of the approach from afar, where the root colour is always red.
template <typename Sequel>
struct Descend {
  static constexpr About about{
      "Descend", "approach",
      "Probes for a neighbour one layer closer to the root, until it arrives next to the waiter."};

  static Routine run(Agent agent) {
    const Pebble closer = layer_before(agent.pebble(), Pebble::red);
    Port found = no_port;
    if (closer != Pebble::red) {
      found = co_await probe(agent, Ports::up_from(0).until(agent.degree()), has(closer));
    }
    // A second root has no layer before it, but has the first root beside it.
    if (found == no_port) co_await probe(agent, Ports::up_from(0), has(Pebble::red));
    if (agent.near()) co_return Signal<Sequel>{Pebble::red};
    co_return Descend<Sequel>{};
  }
};

template <typename Sequel>
struct CircleRoot {
  static constexpr About about{
      "CircleRoot", "approach",
      "On the root, probes round from the entry port for a node that is not near the waiter."};

  Pebble root_colour;

  Routine run(Agent agent) const {
    co_await agent.take((agent.entry() + 1) % agent.degree());
    const bool found_v = !agent.near();
    co_await agent.step_back();
    if (found_v) co_return Signal<Sequel>{root_colour};
    co_return CircleRoot<Sequel>{root_colour};
  }
};

template <typename Sequel>
struct LeaveNeighbourhood {
  static constexpr About about{
      "LeaveNeighbourhood", "approach",
      "Woke next to the waiter. Probes upward from red, or downward from blue, for a node that is "
      "not near; the colour keeps it off the waiter's port."};

  static Routine run(Agent agent) {
    const Pebble root_colour = agent.pebble();
    const Port degree = agent.degree();
    for (Port tried = 0; tried < degree; ++tried) {
      co_await agent.take(root_colour == Pebble::red ? tried : degree - 1 - tried);
      const bool found_v = !agent.near();
      if (!found_v && agent.pebble() != Pebble::none) {
        if (degree < agent.n() - 1) co_return CircleRoot<Sequel>{root_colour};
        ++tried;
      }
      co_await agent.step_back();
      if (found_v) co_return Signal<Sequel>{root_colour};
    }
    // Two hubs: the sweep has visited every node.
    co_return stop;
  }
};

template <typename Sequel>
struct Wake {
  static constexpr About about{
      "Wake", "wake-up",
      "A pebble underfoot makes this agent the seeker. Without one it is the waiter, and stops at "
      "once if every node is its neighbour."};

  static Routine run(Agent agent) {
    if (agent.n() == 2) co_return stop;
    if (agent.pebble() == Pebble::none) {
      if (agent.degree() == agent.n() - 1) co_return stop;
      co_return Listen<Sequel>{};
    }
    if (agent.near()) co_return LeaveNeighbourhood<Sequel>{};
    co_return Descend<Sequel>{};
  }
};

}  // namespace pebblewalk::tandem_parts
