#include "differential/mutants.hpp"

#include "pebblewalk/paths.hpp"
#include "support/random.hpp"

namespace pebblewalk::mutants {
namespace {

/// Depends on every port, and on the numbers of the nodes.
std::uint64_t hash_of(const Setting& setting, std::uint64_t seed) {
  seed = mix(mix(seed, setting.starts[1]), (setting.target * 16) + setting.labels[0]);
  for (Node node = 0; node < setting.graph.nodes(); ++node) {
    for (const Arc& arc : setting.graph.arcs(node)) seed = mix(seed, (node * 8) + arc.to);
  }
  return seed;
}

/// With at most four nodes, each distance from the first start can have a colour of its own.
constexpr std::array layers{Pebble::green, Pebble::none, Pebble::red, Pebble::blue, Pebble::black};

void lay_distances(const Setting& setting, Placement& placement) {
  const std::vector<int> distance = distances(setting.graph, setting.starts[0]);
  for (Node node = 0; node < setting.graph.nodes(); ++node) {
    placement.pebbles[node] = layers.at(distance[node]);
  }
}

Helper<> walk_outward(Walker agent, std::size_t depth) {  // NOLINT(misc-no-recursion)
  for (Port port = 0; port < agent.degree(); ++port) {
    co_await agent.take(port);
    const Port back = agent.entry();
    if (agent.pebble() == layers.at(depth + 1)) co_await walk_outward(agent, depth + 1);
    co_await agent.take(back);
  }
}

struct Outward {
  static constexpr About about{"Outward"};

  static Routine run(Walker agent) {
    co_await walk_outward(agent, 0);
    co_return stop;
  }
};

/// The first agent walks the graph. The second stops, or goes to the first start and does the same.
struct Inward {
  static constexpr About about{"Inward"};

  bool both_walk;

  Routine run(Agent agent) const {
    if (agent.pebble() == layers[0]) co_return Outward{};
    const Pebble closer = *(std::ranges::find(layers, agent.pebble()) - 1);
    for (Port port = 0; both_walk && port < agent.degree(); ++port) {
      co_await agent.take(port);
      if (agent.pebble() == closer) co_return Inward{true};
      co_await agent.step_back();
    }
    co_return stop;
  }
};

/// As in examples/rendezvous.
struct RoundTheRing {
  static constexpr About about{"RoundTheRing"};

  bool twice;

  Routine run(Agent agent) const {
    const Round moves = agent.n() - 1;
    for (int lap = twice ? 0 : 1; lap < 2; ++lap) {
      if (lap == 1) co_await agent.stay(moves * (twice ? 2 * agent.label() : agent.label() - 1));
      for (Round move = 0; move < moves; ++move) {
        co_await agent.take(move == 0 ? 0 : 1 - agent.entry());
      }
    }
    co_return stop;
  }
};

/// What a mutant does before the original. Waiting is harmless, as it might have woken later.
struct Dither {
  static constexpr About about{"Dither"};

  std::uint64_t seed;
  Problem problem;
  RoutineValue original;
  /// A countdown, during which only this member tells one state from the next.
  Round rests = problem.simultaneous ? 0 : static_cast<Round>(seed % 5);

  Routine run(Agent agent) const {
    if (rests > 0) {
      co_await agent.stay();
      co_return Dither{seed, problem, original, rests - 1};
    }
    std::uint64_t seen = mix(mix(seed, agent.degree()), static_cast<int>(agent.pebble()));
    seen = mix(mix(seen, problem.told_n ? agent.n() : 0), problem.labels > 0 ? agent.label() : 0);
    Random choice(seen);
    for (std::uint64_t waits = problem.simultaneous ? 0 : choice.below(4); waits > 0; --waits) {
      const auto rounds = static_cast<Round>(1 + choice.below(4));
      const std::uint64_t kind = problem.told_near ? choice.below(4) : 0;
      if (kind < 2) co_await agent.stay(rounds);
      if (kind == 2) co_await agent.stay_until_near(rounds);
      if (kind == 3) co_await agent.stay_while_near(rounds);
      if (kind % 2 == 1) seen = mix(seen, agent.near() ? 1 : 0);
    }
    // So whether it slips depends on what it has heard, and thus on the delay.
    const std::uint64_t slip = mix(seen, 0) % (6U << seed % 3);
    if (slip == 0) co_return stop;
    if (slip == 1) co_await agent.stay(1);
    if (slip == 2 || slip == 3) co_await agent.take(agent.degree() - 1);
    if (slip == 2) co_await agent.step_back();
    co_return original;
  }
};

std::string unless_ring(const Graph& graph, const std::function<std::string(Node)>& /*name*/) {
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (graph.degree(node) != 2) return "no ring";
  }
  return "";
}

Definition for_problem(Definition definition, const Problem& problem) {
  definition.problem = problem;
  definition.round_bound = {};
  if (problem.restricted) {
    definition.accepts = [](const Setting& setting) { return hash_of(setting, 0) % 3 != 0; };
  }
  if (problem.goal == Goal::custom) {
    definition.achieved = [](const Setting& setting, const Ending& ending) {
      const Node node = setting.graph.neighbour(setting.starts[1], 0);
      return ending.visited[0][node] || ending.visited[1][node];
    };
  }
  return definition;
}

}  // namespace

std::vector<Original> originals() {
  const Definition& pair = tandem().definition();
  const std::vector colours{Pebble::green, Pebble::red, Pebble::blue};
  const Definition first{"first", colours, lay_distances, Inward{false}};
  const Definition both{"both", colours, lay_distances, Inward{true}};
  const Definition twice{.name = "twice", .agent = RoundTheRing{true}, .refusal = unless_ring};
  const Definition once{.name = "once", .agent = RoundTheRing{false}, .refusal = unless_ring};
  return {
      {"ThePreprints", for_problem(pair, {})},
      {"NoCrossing", for_problem(three_colour().definition(), {.may_cross = false})},
      {"Sharing", for_problem(pair, {.may_share = true})},
      {"Simultaneous", for_problem(pair, {.simultaneous = true})},
      {"Labels", for_problem(pair, {.labels = 2})},
      {"Restricted", for_problem(pair, {.restricted = true})},
      {"OwnGoal", for_problem(pair, {.goal = Goal::custom})},
      {"Find", for_problem(pair, {.goal = Goal::find})},
      {"FindSharing", for_problem(both, {.goal = Goal::find, .may_share = true, .told_n = false})},
      {"ExploreEach", for_problem(both, {.goal = Goal::explore_each, .may_share = true})},
      {"NearWithheld", for_problem(both, {.may_share = true, .told_near = false})},
      {"Meet", for_problem(first, {.goal = Goal::meet})},
      {"MeetNoCrossing", for_problem(first, {.goal = Goal::meet, .may_cross = false})},
      {"MeetLabels", for_problem(twice, {.goal = Goal::meet, .told_near = false, .labels = 3})},
      {"MeetAtOnce", for_problem(once, {.goal = Goal::meet, .labels = 3, .simultaneous = true})},
      {"OneAgent", for_problem(first, {.agents = 1, .told_n = false})},
      {"OneAgentFinds", for_problem(first, {.agents = 1, .goal = Goal::find, .labels = 2})},
      {"OneAgentOwnGoal",
       for_problem(first, {.agents = 1, .goal = Goal::custom, .restricted = true})},
  };
}

// Each seed has one of the slips that the algorithm has room for: the agent's, the oracle's, or a
// goal that asks too much.
Definition mutant_of(Definition definition, std::uint64_t seed) {
  const auto is_unlucky = [seed](const Setting& setting) {
    return hash_of(setting, seed) % 64 == 0;
  };
  if (seed % 4 == 0 && definition.oracle) {
    definition.oracle = [=, oracle = definition.oracle, colour = definition.colours[0]](
                            const Setting& setting, Placement& placement) {
      oracle(setting, placement);
      Pebble& pebble = placement.pebbles[seed / 4 % setting.graph.nodes()];
      if (is_unlucky(setting)) pebble = pebble == Pebble::none ? colour : Pebble::none;
    };
  } else if (seed % 4 == 1 && definition.achieved) {
    definition.achieved = [=, achieved = definition.achieved](const Setting& setting,
                                                              const Ending& ending) {
      return achieved(setting, ending) && !is_unlucky(setting);
    };
  } else {
    definition.agent = Dither{seed, definition.problem, definition.agent};
  }
  return definition;
}

}  // namespace pebblewalk::mutants
