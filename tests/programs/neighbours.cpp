// Problems that the examples lack. tests/cli/test_problems.py runs them.
#include <pebblewalk/main.hpp>

namespace {

using namespace pebblewalk;

Definition tandem_for(const std::string& name, const Problem& problem) {
  Definition definition = tandem().definition();
  definition.name = name;
  definition.problem = problem;
  return definition;
}

/// Goes straight on, and gives up after five moves.
struct Tire {
  static constexpr About about{"Tire", "hunt"};

  static Routine run(Agent agent) {
    for (int move = 0; move < 5; ++move) {
      agent.note("<b>move</b> ", move, "\n& label ", agent.label());
      co_await agent.take((agent.entry() + 1) % agent.degree());
    }
    co_return stop;
  }
};

}  // namespace

int main(int argc, char** argv) {
  Definition adjacent = tandem_for("adjacent", {});
  adjacent.accepts = [](const Setting& setting) {
    return setting.graph.port_to(setting.starts[0], setting.starts[1]) != no_port;
  };
  Definition nowhere = tandem_for("nowhere", {});
  nowhere.accepts = [](const Setting& /*setting*/) { return false; };
  Definition apart = tandem_for("apart", {});
  apart.achieved = [](const Setting& /*setting*/, const Ending& ending) {
    return ending.positions[0] != ending.positions[1];
  };
  const Definition tire{
      .name = "tire", .agent = Tire{}, .problem = {.agents = 1, .goal = Goal::find, .labels = 2}};
  return run_main(
      argc, argv,
      {adjacent, nowhere, apart, tire, tandem_for("each", {.goal = Goal::explore_each})});
}
