#include "algorithms/probe.hpp"
#include "algorithms/three_colour/agent.hpp"
#include "algorithms/three_colour/repairs.hpp"

namespace pebblewalk::three_colour_parts {
namespace {

constexpr auto has_red_or_blue = [](const Agent& agent) {
  return agent.pebble() == Pebble::red || agent.pebble() == Pebble::blue;
};

/// Upward from a blue pebble, downward from a red one.
Ports probe_order(Agent agent) {
  return agent.pebble() == Pebble::red ? Ports::down_from(agent.degree() - 1) : Ports::up_from(0);
}

/// The repair `park`: A2 has visited every node but x, and tells A1 so by stopping next to it.
struct Park {
  static constexpr About about{
      "Park", "3 relocation",
      "Has followed n-1 pebbles, so nothing is left for A1. Goes back to stop next to it."};

  PortStack way_back;

  Routine run(Walker agent) const {
    PortStack rest = way_back;
    for (; rest.size() > 0; rest = rest.popped()) co_await agent.take(rest.top());
    co_return stop;
  }
  bool operator==(const Park&) const = default;
};

/// What follows phase 3; an empty value stops the agent.
RoutineValue at_z(Agent agent, const Followed& followed) {
  if (agent.repaired(park) && followed.count == agent.n() - 1) return Park{followed.way_back};
  return {};
}

struct MoveToZBlue {
  static constexpr About about{"Move_to_Z_Blue", "3 relocation",
                               "Follows the pebbles of P to the red one that is not near A1: z_x."};

  Port e;
  Followed followed;

  Routine run(Agent agent) const {
    co_await probe(agent, probe_order(agent).except(e), has_red_or_blue);
    const Followed now = followed.and_one(agent.n()).stepped(agent.entry(), agent.n());
    const bool goes_on =
        agent.pebble() == Pebble::blue || (agent.repaired(red_near) && agent.near());
    if (goes_on) co_return MoveToZBlue{agent.entry(), now};
    co_return at_z(agent, now);
  }
  bool operator==(const MoveToZBlue&) const = default;
};

struct MoveToZRed {
  static constexpr About about{"Move_to_Z_Red", "3 relocation",
                               "Follows the blue pebbles of P until there is no further one: z_x."};

  Port e;
  Followed followed;

  Routine run(Agent agent) const {
    const Ports onward = Ports::up_from(0).until(agent.degree()).except(e);
    const Port found = co_await probe(agent, onward, has(Pebble::blue));
    if (found == no_port) co_return at_z(agent, followed);
    co_return MoveToZRed{agent.entry(),
                         followed.and_one(agent.n()).stepped(agent.entry(), agent.n())};
  }
  bool operator==(const MoveToZRed&) const = default;
};

struct ReturnBack {
  static constexpr About about{"Return_Back", "3 relocation",
                               "Retraces the red path to where it parts from P."};

  PortStack stack;
  Followed followed;

  Routine run(Agent agent) const {
    const Port e = stack.top();
    if (stack.size() == 1) co_return MoveToZRed{e, followed};
    co_await agent.take(e);
    co_return ReturnBack{stack.popped(), followed.stepped(agent.entry(), agent.n())};
  }
  bool operator==(const ReturnBack&) const = default;
};

/// On v, whose port p leads to u, the neighbour of x.
struct NotifyAgent {
  static constexpr About about{
      "Notify_Agent", "2 handshake",
      "Waits up to 2n rounds for A1 to come near. If it does not, steps next to A1 and back, to "
      "show that A2 is awake."};

  Port p;
  /// Search_Agent_Red's stack; empty if Agent_Found is the caller.
  PortStack stack;
  Followed followed;

  Routine run(Agent agent) const {
    co_await agent.stay_until_near(2 * agent.n() - 1);
    if (agent.near()) co_return after_answer(agent);
    // The last of the 2n rounds, after which the preprint's loop does not look again.
    co_await agent.stay();
    co_await agent.take(p);
    co_await agent.stay(agent.repaired(signal) ? 1 : 0);
    co_await agent.step_back();
    co_return *this;
  }

  /// What the caller does when Notify_Agent returns.
  [[nodiscard]] RoutineValue after_answer(Agent agent) const {
    const Followed now = followed.stepped(p, agent.n());
    if (stack.size() > 0) return ReturnBack{stack, now};
    if (agent.pebble() == Pebble::blue) return MoveToZBlue{p, now};
    return at_z(agent, now);
  }
  bool operator==(const NotifyAgent&) const = default;
};

}  // namespace

Routine AgentFound::run(Agent agent) const {
  co_await probe(agent, probe_order(agent).except(e), has_red_or_blue);
  if (agent.near()) co_return AgentFound{agent.entry(), followed.and_one(agent.n())};
  co_return NotifyAgent{agent.entry(), {}, followed.and_one(agent.n())};
}

Routine SearchAgentRed::run(Agent agent) const {
  const Ports onward = Ports::down_from(agent.degree() - 1).except(stack.top());
  const Port p = co_await probe(agent, onward, has(Pebble::red));
  if (!agent.near()) {
    co_return SearchAgentRed{stack.pushed(agent.entry(), agent.n()), followed.and_one(agent.n())};
  }
  co_await agent.step_back();
  co_return NotifyAgent{p, stack, followed.and_one(agent.n())};
}

Routine SearchAgentBlue::run(Agent agent) const {
  co_await probe(agent, Ports::up_from(0).except(e), has_red_or_blue);
  const Followed now = followed.and_one(agent.n());
  if (agent.near()) co_return AgentFound{agent.entry(), now};
  if (agent.pebble() == Pebble::blue) co_return SearchAgentBlue{agent.entry(), now};
  co_return SearchAgentRed{PortStack().pushed(agent.entry(), agent.n()), now};
}

}  // namespace pebblewalk::three_colour_parts
