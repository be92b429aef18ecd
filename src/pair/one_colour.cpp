#include "pair/one_colour.hpp"

#include <algorithm>
#include <memory>

#include "model/graph_access.hpp"
#include "model/problem.hpp"
#include "pair/delays/instance_checker.hpp"
#include "pair/explain.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/simulate.hpp"

// The preprint's "Impossibility result with color index 1". On x and y an agent sees degree 3 and
// is near until somebody moves, so its first move depends only on whether it woke on a pebble.
namespace pebblewalk {
namespace {

struct FirstMove {
  static constexpr About about{"FirstMove", "first move", "Carries out its first decision."};

  Decision on_pebble;
  Decision on_none;

  [[nodiscard]] Decision decision_on(Pebble pebble) const {
    return pebble == Pebble::none ? on_none : on_pebble;
  }

  Routine run(Agent agent) const {
    const Decision decision = decision_on(agent.pebble());
    if (decision.port == no_port) co_return stop;
    co_await agent.stay(decision.time - 1);
    co_await agent.take(decision.port);
    co_return stop;
  }
  bool operator==(const FirstMove&) const = default;
};

struct TwoMoves {
  static constexpr About about{
      "TwoMoves", "escape",
      "Leaves by port 0 from a pebble and port 1 otherwise, then by port 2 if there is one."};

  static Routine run(Agent agent) {
    co_await agent.take(agent.pebble() == Pebble::none ? 1 : 0);
    if (agent.degree() == 3) co_await agent.take(2);
    co_return stop;
  }
};

Algorithm with_given_pebbles(const RoutineValue& agent) {
  return Algorithm({.name = "one-colour",
                    .colours = {Pebble::red},
                    .oracle = [](const Setting& /*setting*/, Placement& /*placement*/) {},
                    .agent = agent});
}

// What an agent does after its first move is unknown, so a failure counts only if it comes in the
// round of the first move that either makes, or if neither ever moves.
bool fails_whatever_follows(const Trace& trace, const Outcome& outcome) {
  const Round delay = trace.instance.delay;
  std::optional<Round> first_move;
  for (const int agent : {0, 1}) {
    const std::vector<Port>& moves = trace.moves.at(agent);
    if (moves.empty() || moves.back() == stays) continue;
    const Round wake_up = std::max<Round>(agent == 0 ? -delay : delay, 0);
    first_move = std::min(first_move.value_or(for_ever), wake_up + std::ssize(moves));
  }
  if (!first_move) return outcome.verdict == Verdict::unvisited;
  return outcome.verdict == Verdict::collision && outcome.elapsed == *first_move;
}

std::optional<PlacementFailure> find_failure(const FirstMove& agent, Instance instance) {
  const auto time_on = [&](Node start) { return agent.decision_on(instance.pebbles[start]).time; };
  const bool equal_times = time_on(instance.starts[0]) == time_on(instance.starts[1]);
  const Algorithm algorithm = with_given_pebbles(agent);
  for (const Round delay : {0, 1, -1}) {
    // With unequal times, a delay's effect would depend on their difference, not only their order.
    if (delay != 0 && !equal_times) break;
    instance.delay = delay;
    const Run run = simulate(algorithm, instance, {.record = true});
    if (run.trace && fails_whatever_follows(*run.trace, run.outcome))
      return PlacementFailure{delay, run.outcome};
  }
  return std::nullopt;
}

DecisionCase examine_case(Decision on_pebble, Decision on_none, int graphs) {
  DecisionCase result{on_pebble, on_none};
  for (int graph = 0; graph < graphs && !result.graph; ++graph) {
    unsigned placement = 0;
    for (; placement < one_colour_placements; ++placement) {
      const auto failure =
          find_failure({on_pebble, on_none}, lower_bound_instance(graph, placement));
      if (!failure) break;
      result.failures.at(placement) = *failure;
    }
    if (placement == one_colour_placements) result.graph = graph;
  }
  return result;
}

}  // namespace

Instance lower_bound_instance(int graph, unsigned placement, Pebble colour) {
  Instance instance{.graph = Graph::from_ports({{1, 3, 2}, {0, 2}, {1, 3, 0}, {2, 0}}),
                    .starts = {0, 2},
                    .names = {"x", "x'", "y", "y'"},
                    .positions = {{0, 1}, {1, 0}, {2, 1}, {1, 2}}};
  for (const Node start : instance.starts) {
    detail::GraphAccess::swap_ports(instance.graph, start, 2, graph);
  }
  for (Node node = 0; node < instance.graph.nodes(); ++node) {
    instance.pebbles.push_back((placement >> node & 1U) != 0 ? colour : Pebble::none);
  }
  return instance;
}

std::vector<DecisionCase> check_one_colour_theorem(Round early, Round late, int graphs) {
  constexpr Port degree = 3;
  std::vector<DecisionCase> cases;
  for (Port with = no_port; with < degree; ++with) {
    for (Port without = no_port; without < degree; ++without) {
      cases.push_back(examine_case({with, early}, {without, early}, graphs));
      if (with == no_port || without == no_port) continue;
      cases.push_back(examine_case({with, early}, {without, late}, graphs));
      cases.push_back(examine_case({with, late}, {without, early}, graphs));
    }
  }
  return cases;
}

std::vector<CaveatCase> demonstrate_caveat() {
  const Algorithm algorithm = with_given_pebbles(TwoMoves{});
  std::vector<CaveatCase> caveat;
  for (int graph = 0; graph < lower_bound_graphs; ++graph) {
    for (Round delay = -max_caveat_delay; delay <= max_caveat_delay; ++delay) {
      CaveatCase& each = caveat.emplace_back(CaveatCase{graph, delay});
      for (const unsigned on_x_and_y : {0b000U, 0b001U, 0b100U, 0b101U}) {
        Instance instance = lower_bound_instance(graph, on_x_and_y);
        instance.delay = delay;
        if (!each.placement && simulate(algorithm, instance).outcome.verdict == Verdict::explored) {
          each.placement = on_x_and_y;
        }
      }
    }
  }
  return caveat;
}

std::optional<Refutation> refute(const Algorithm& algorithm,
                                 const std::vector<std::string>& without) {
  const Definition& definition = algorithm.definition();
  if (definition.colours.size() > 1) {
    throw InputError("the theorem is about algorithms with one colour, and " + definition.name +
                     " has " + std::to_string(definition.colours.size()));
  }
  if (definition.problem != Problem()) {
    throw InputError("the theorem is about the preprint's problem, and " + definition.name +
                     " solves another: " + problem_text(definition.problem));
  }
  // The theorem is about the agent, so the algorithm's own conditions are set aside.
  const Algorithm agent_alone({.name = definition.name,
                               .oracle = definition.oracle,
                               .agent = definition.agent,
                               .repairs = definition.repairs,
                               .interpreter = definition.interpreter});
  const Pebble colour = definition.colours.empty() ? Pebble::red : definition.colours.front();
  const VerifyOptions options{.without = without};
  const auto checker = std::make_unique<InstanceChecker>(agent_alone, options);
  for (int graph = 0; graph < lower_bound_graphs; ++graph) {
    Refutation refutation{graph};
    for (unsigned placement = 0; placement < one_colour_placements; ++placement) {
      Instance instance = lower_bound_instance(graph, placement, colour);
      const DelayResult result = checker->check(instance);
      if (result.kind != DelayResult::Kind::fails) break;
      instance.delay = result.delay;
      instance.algorithm = definition.name;
      instance.without = without;
      refutation.failures.push_back(
          {instance, explain_failure(agent_alone, instance, options.max_rounds)});
    }
    if (refutation.failures.size() == one_colour_placements) return refutation;
  }
  return std::nullopt;
}

}  // namespace pebblewalk
