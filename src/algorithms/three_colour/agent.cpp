#include "algorithms/three_colour/agent.hpp"

#include "algorithms/probe.hpp"

namespace pebblewalk::three_colour_parts {
namespace {

struct OneLevelBfs {
  static constexpr About about{
      "One_Level_BFS", "hub",
      "Visits its neighbours in turn, up to green. Red means that the next port is the other "
      "agent's."};

  Port p;

  Routine run(Agent agent) const {
    co_await agent.take(p);
    const Pebble pebble = agent.pebble();
    if (pebble == Pebble::green) co_return stop;
    co_await agent.step_back();
    co_return OneLevelBfs{pebble == Pebble::red ? p + 2 : p + 1};
  }
};

struct OneLevelBfsColor {
  static constexpr About about{
      "One_Level_BFS_Color", "hub",
      "Woke on red, so port 0 is the other agent's. Visits the other neighbours, up to green."};

  static Routine run(Agent agent) {
    co_await probe(agent, Ports::up_from(1), has(Pebble::green));
    co_return stop;
  }
};

struct Initiate {
  static constexpr About about{
      "Initiate", "wake-up",
      "Green underfoot means stop. Otherwise the degree and the pebble tell the agent its role."};

  static Routine run(Agent agent) {
    const Pebble pebble = agent.pebble();
    if (agent.n() == 2 || pebble == Pebble::green) co_return stop;
    if (agent.degree() == agent.n() - 1) {
      if (pebble == Pebble::red) co_return OneLevelBfsColor{};
      co_return OneLevelBfs{0};
    }
    if (pebble != Pebble::red && pebble != Pebble::blue) co_return PortLabeledBfs{};
    if (agent.near()) co_return AgentFound{no_port, {}};
    if (pebble == Pebble::blue) co_return SearchAgentBlue{no_port, {}};
    co_return SearchAgentRed{PortStack().pushed(no_port, agent.n()), {}};
  }
};

}  // namespace

RoutineValue program() { return Initiate{}; }

}  // namespace pebblewalk::three_colour_parts
