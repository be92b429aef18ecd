// Rendezvous on rings: two agents with distinct labels must meet, with no pebbles and no sense of
// each other. docs/problems.md says whose problem this is.
#include <pebblewalk/main.hpp>

namespace {

using namespace pebblewalk;

// Leaves by port 0 and keeps going round, which takes E = n - 1 moves.
Helper<> explore(Agent agent) {
  Port onward = 0;
  for (int step = 1; step < agent.n(); ++step) {
    co_await agent.take(onward);
    onward = 1 - agent.entry();
  }
}

struct WaitThenExplore {
  static constexpr About about{"WaitThenExplore", "rendezvous",
                               "Waits (l - 1)E rounds, and explores."};

  static Routine run(Agent agent) {
    co_await agent.stay((agent.label() - 1) * (agent.n() - 1));
    co_await explore(agent);
    co_return stop;
  }
};

struct ExploreTwice {
  static constexpr About about{"ExploreTwice", "rendezvous",
                               "Explores, waits 2lE rounds, and explores again."};

  static Routine run(Agent agent) {
    co_await explore(agent);
    co_await agent.stay(2 * (agent.n() - 1) * agent.label());
    co_await explore(agent);
    co_return stop;
  }
};

std::string unless_ring(const Graph& graph, const std::function<std::string(Node)>& name) {
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (graph.degree(node) != 2) return "not a ring: node " + name(node) + " lacks degree 2";
  }
  return "";
}

Definition on_rings(const std::string& name, const RoutineValue& agent, bool simultaneous) {
  return {.name = name,
          .agent = agent,
          .refusal = unless_ring,
          .problem = {
              .goal = Goal::meet, .told_near = false, .labels = 3, .simultaneous = simultaneous}};
}

}  // namespace

// The last one is wrong on purpose: it is the second, held to every delay.
int main(int argc, char** argv) {
  return run_main(
      argc, argv,
      {on_rings("twice", ExploreTwice{}, false), on_rings("once", WaitThenExplore{}, true),
       on_rings("once-any-delay", WaitThenExplore{}, false)});
}
