// Treasure hunt: one agent that does not know n follows a trail of pebbles to the target.
// docs/problems.md says whose problem this is.
#include <pebblewalk/main.hpp>
#include <pebblewalk/paths.hpp>

namespace {

using namespace pebblewalk;

void lay_trail(const Setting& setting, Placement& placement) {
  for (const Node node : first_shortest_path(setting.graph, setting.starts[0], setting.target)) {
    placement.pebbles[node] = Pebble::red;
  }
}

// Stays behind the port if there is a pebble, and otherwise comes back.
Helper<bool> probe(Agent agent, Port port) {
  co_await agent.take(port);
  if (agent.pebble() != Pebble::none) co_return true;
  co_await agent.step_back();
  co_return false;
}

struct Follow {
  static constexpr About about{"Follow", "hunt", "Probes upward for the next pebble of the trail."};

  // The run ends when the agent steps on the target, so it never has to stop.
  static Routine run(Agent agent) {
    const Port came_by = agent.entry();
    for (Port port = 0; port < agent.degree(); ++port) {
      if (port == came_by) continue;
      agent.note("trying port ", port, " of ", agent.degree());
      const bool found = co_await probe(agent, port);
      if (found) co_return Follow{};
    }
    co_return stop;
  }
};

}  // namespace

int main(int argc, char** argv) {
  return run_main(argc, argv,
                  {.name = "treasure",
                   .colours = {Pebble::red},
                   .oracle = lay_trail,
                   .agent = Follow{},
                   .problem = {.agents = 1, .goal = Goal::find, .told_n = false}});
}
