// Exploration by one agent that does not know n. Pebbles give each node its distance from the start
// mod 3, and that is enough to walk a spanning tree. docs/problems.md says whose idea this is.
#include <array>
#include <pebblewalk/main.hpp>
#include <pebblewalk/paths.hpp>

namespace {

using namespace pebblewalk;

constexpr std::array layers{Pebble::red, Pebble::none, Pebble::blue};

void lay_layers(const Setting& setting, Placement& placement) {
  const std::vector<int> distance = distances(setting.graph, setting.starts[0]);
  for (Node node = 0; node < setting.graph.nodes(); ++node) {
    placement.pebbles[node] = layers.at(distance[node] % 3);
  }
}

// A node's parent is behind its lowest port into the layer before. So the agent has come from the
// parent if no port below `entry` leads to that layer.
Helper<bool> came_from_parent(Walker agent, Port entry, Pebble layer_before) {
  for (Port port = entry - 1; port >= 0; --port) {
    co_await agent.take(port);
    const bool is_closer = agent.pebble() == layer_before;
    co_await agent.step_back();
    if (is_closer) co_return false;
  }
  co_return true;
}

// Visits the subtree below the agent's node, and ends where it began.
Helper<> visit(Walker agent, int depth, Port to_parent) {  // NOLINT(misc-no-recursion)
  for (Port port = 0; port < agent.degree(); ++port) {
    if (port == to_parent) continue;
    agent.note("depth ", depth);
    co_await agent.take(port);
    const Port back = agent.entry();
    if (agent.pebble() == layers.at((depth + 1) % 3)) {
      const bool is_child = co_await came_from_parent(agent, back, layers.at(depth % 3));
      if (is_child) co_await visit(agent, depth + 1, back);
    }
    co_await agent.take(back);
  }
}

struct Explore {
  static constexpr About about{"Explore", "tour", "Walks the tree, and stops back at its root."};

  static Routine run(Walker agent) {
    co_await visit(agent, 0, no_port);
    co_return stop;
  }
};

}  // namespace

int main(int argc, char** argv) {
  return run_main(argc, argv,
                  {.name = "explorer",
                   .colours = {Pebble::red, Pebble::blue},
                   .oracle = lay_layers,
                   .agent = Explore{},
                   .problem = {.agents = 1, .told_n = false}});
}
