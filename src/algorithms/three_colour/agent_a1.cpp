#include "algorithms/probe.hpp"
#include "algorithms/three_colour/agent.hpp"
#include "algorithms/three_colour/repairs.hpp"
#include "support/scratch.hpp"

// The preprint's PortLabeledBFS, cut where its phases end.
namespace pebblewalk::three_colour_parts {
namespace {

struct AwaitPhaseThree {
  static constexpr About about{"PortLabeledBFS", "3 relocation",
                               "Waits on x for long enough that A2 has reached its last node."};

  static Routine run(Agent agent) {
    const bool parks = agent.repaired(park);
    co_await agent.stay((parks ? 8 : 7) * agent.n());
    // z_x is never next to x, so A2 is near only if it has visited everything and come back.
    if (parks && agent.near()) co_return stop;
    co_return AnonymousBfs{};
  }
};

struct AnswerNotification {
  static constexpr About about{
      "PortLabeledBFS", "2 handshake",
      "Probes its neighbours until one is near A2, which tells A2 that it is awake."};

  static Routine run(Agent agent) {
    const Port found = co_await probe(agent, Ports::up_from(0).until(agent.degree()), is_near);
    if (found == no_port) co_return PortLabeledBfs{};
    co_await agent.step_back();
    co_return AwaitPhaseThree{};
  }
};

}  // namespace

Routine PortLabeledBfs::run(Agent agent) {
  const bool strict = agent.repaired(signal);
  co_await agent.stay_until_near();
  if (strict) {
    // Near, near, not near, not near: A2's probing never looks like this.
    co_await agent.stay();
    if (!agent.near()) co_return PortLabeledBfs{};
    co_await agent.stay_while_near();
    co_await agent.stay();
  } else {
    co_await agent.stay(2);
  }
  if (agent.near()) co_return PortLabeledBfs{};
  co_return AnswerNotification{};
}

Routine AnonymousBfs::run(Walker agent) {
  for (std::size_t length = 1;; ++length) {
    Scratch<Port> way_back(length);
    std::size_t depth = 0;
    Port p = 0;
    while (depth > 0 || p < agent.degree()) {
      if (depth < length && p < agent.degree()) {
        co_await agent.take(p);
        if (agent.pebble() == Pebble::green) co_return stop;
        way_back[depth++] = agent.entry();
        p = 0;
      } else {
        --depth;
        co_await agent.take(way_back[depth]);
        p = agent.entry() + 1;
      }
    }
  }
}

}  // namespace pebblewalk::three_colour_parts
