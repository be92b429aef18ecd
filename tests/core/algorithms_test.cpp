#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <set>

#include "helpers/generators.hpp"
#include "helpers/instances.hpp"
#include "helpers/present.hpp"
#include "pebblewalk/check.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/simulate.hpp"

namespace pebblewalk {
namespace {

using testing::UnorderedElementsAre;

bool has_two_movers(const Trace& trace) {
  const Round delay = trace.instance.delay;
  const std::vector<Port>& early = trace.moves.at(delay < 0 ? 1 : 0);
  const std::vector<Port>& late = trace.moves.at(delay < 0 ? 0 : 1);
  for (Round round = 0; round < std::min(std::ssize(late), std::ssize(early) - std::abs(delay));
       ++round) {
    if (late[round] != stays && early[round + std::abs(delay)] != stays) return true;
  }
  return false;
}

// Simulates, has the independent checker agree, and returns what is wrong, if anything.
std::string fault_of(const Algorithm& algorithm, const Instance& instance) {
  const Run run = simulate(algorithm, instance, {.record = true});
  const Outcome& outcome = run.outcome;
  const std::string where = " on " + text_of(instance);
  if (outcome.verdict != Verdict::explored) return std::string(name_of(outcome.verdict)) + where;
  if (check(present(run.trace)) != outcome) return "check disagrees" + where;
  if (&algorithm == &relay()) return has_two_movers(present(run.trace)) ? "two movers" + where : "";
  const Node nodes = instance.graph.nodes();
  const bool both_visit_all =
      &algorithm != &three_colour() && nodes > 2 && run.placement.case_name != "two hubs";
  if (both_visit_all && outcome.visited != std::array{nodes, nodes}) return "not both" + where;
  return "";
}

void expect_all_small_instances_explored(const Algorithm& algorithm, std::size_t expected_count) {
  std::size_t count = 0;
  for (Node nodes = 2; nodes <= 4; ++nodes) {
    for (Instance& instance : all_instances(nodes)) {
      if (!applies(algorithm, instance.graph)) continue;
      ++count;
      for (instance.delay = -30; instance.delay <= 30; ++instance.delay) {
        ASSERT_EQ(fault_of(algorithm, instance), "");
      }
    }
  }
  EXPECT_EQ(count, expected_count);
}

TEST(Tandem, ExploresEveryInstanceUpToFourNodes) {
  expect_all_small_instances_explored(tandem(), 1299);
}

TEST(Relay, ExploresEveryInstanceUpToFourNodesWithOneMoverARound) {
  expect_all_small_instances_explored(relay(), 1299);
}

TEST(Tandem, HasTwoMovers) {
  EXPECT_TRUE(has_two_movers(
      present(simulate(tandem(), {path_graph(4), {0, 3}, -3}, {.record = true}).trace)));
}

TEST(ThreeColour, ExploresEveryInstanceUpToFourNodes) {
  expect_all_small_instances_explored(three_colour(), 1299);
}

TEST(Bipartite, ExploresEveryInstanceUpToFourNodes) {
  expect_all_small_instances_explored(bipartite(), 67);
}

RC_GTEST_PROP(Tandem, ExploresLargerGraphs, ()) {
  RC_ASSERT(fault_of(tandem(), *any_instance(120)).empty());
}
RC_GTEST_PROP(Relay, ExploresLargerGraphsWithOneMoverARound, ()) {
  RC_ASSERT(fault_of(relay(), *any_instance(120)).empty());
}
RC_GTEST_PROP(ThreeColour, ExploresLargerGraphs, ()) {
  RC_ASSERT(fault_of(three_colour(), *any_instance(14)).empty());
}
RC_GTEST_PROP(Bipartite, ExploresLargerGraphs, ()) {
  RC_ASSERT(fault_of(bipartite(), *any_instance(14, true)).empty());
}

TEST(AnyInstance, ShrinksToTheSmallestThatHasAProperty) {
  const auto has_odd_cycle = [](const Instance& instance) {
    return !odd_cycle(instance.graph).empty();
  };
  int shrunk = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const rc::Shrinkable<Instance> drawn = any_instance(30)(rc::Random(seed));
    if (!has_odd_cycle(drawn.value()) || drawn.value().graph.nodes() < 10) continue;
    const Instance smallest = rc::shrinkable::findLocalMin(drawn, has_odd_cycle).first;
    EXPECT_EQ(smallest.graph.edges(), smallest.graph.nodes());
    EXPECT_EQ(smallest.delay, 0);
    shrunk += smallest.graph.nodes() == 3 ? 1 : 0;
  }
  EXPECT_GE(shrunk, 5);
}

void assert_renumbering_changes_nothing(const Algorithm& algorithm, Instance instance) {
  std::vector<Node> order(instance.graph.nodes());
  std::iota(order.begin(), order.end(), 0);
  Random(*rc::gen::arbitrary<std::uint64_t>()).shuffle(std::span(order));
  Instance shuffled = reordered(instance, order);
  if (*rc::gen::arbitrary<bool>()) instance.without = shuffled.without = {"all"};

  const Run before = simulate(algorithm, instance, {.max_rounds = 2000, .record = true});
  const Run after = simulate(algorithm, shuffled, {.max_rounds = 2000, .record = true});
  RC_ASSERT(present(before.trace).moves == present(after.trace).moves);
  for (Node node = 0; node < order.size(); ++node) {
    RC_ASSERT(after.placement.pebbles[node] == before.placement.pebbles[order[node]]);
  }
}

RC_GTEST_PROP(Algorithms, RenumberingChangesNeitherPlacementNorMoves, ()) {
  for (const Algorithm* algorithm : {&tandem(), &three_colour(), &bipartite(), &relay()}) {
    for (int draw = 0; draw < 10; ++draw) {
      assert_renumbering_changes_nothing(*algorithm, *any_instance_for(*algorithm, 9));
    }
  }
}

struct Coverage {
  std::set<std::string_view> cases;
  std::set<std::string_view> routines;

  explicit Coverage(const Algorithm& algorithm) {
    add(simulate(algorithm, {path_graph(2)}));
    for (std::uint64_t seed = 0; seed < 3000; ++seed) {
      add(simulate(algorithm, random_instance(seed, 8, &algorithm == &bipartite())));
    }
  }

  void add(const Run& run) {
    cases.insert(run.placement.case_name);
    for (const auto& of_agent : run.routines) {
      for (const RoutineRounds& routine : of_agent) routines.insert(routine.about.name);
    }
  }
};

TEST(Tandem, ReachesEveryCaseAndRoutine) {
  const Coverage coverage(tandem());
  EXPECT_THAT(coverage.cases,
              UnorderedElementsAre("two nodes", "apart, one root", "apart, two roots", "adjacent",
                                   "twins", "two hubs"));
  EXPECT_THAT(coverage.routines,
              UnorderedElementsAre("Wake", "Listen", "FindRoot", "Descend", "LeaveNeighbourhood",
                                   "CircleRoot", "Signal", "AwaitLeader", "Tour"));
}

TEST(Relay, ReachesEveryCaseAndRoutine) {
  const Coverage coverage(relay());
  EXPECT_EQ(coverage.cases, Coverage(tandem()).cases);
  EXPECT_THAT(coverage.routines,
              UnorderedElementsAre("Wake", "Listen", "FindRoot", "Descend", "LeaveNeighbourhood",
                                   "CircleRoot", "Signal", "AwaitLeader", "TellPort", "ReadPort",
                                   "Keep", "Work", "LeaveRoot", "TakeRoot"));
}

TEST(ThreeColour, ReachesEveryCaseAndSubroutine) {
  const Coverage coverage(three_colour());
  EXPECT_THAT(coverage.cases,
              UnorderedElementsAre("two nodes", "1: y is a hub", "2: x is a hub", "3(a): y is z_x",
                                   "3(b)i: x is next to P", "3(b)iiA: P and P1 part at y",
                                   "3(b)iiB: P and P1 share a prefix"));
  EXPECT_THAT(coverage.routines,
              UnorderedElementsAre("Initiate", "One_Level_BFS", "One_Level_BFS_Color",
                                   "Agent_Found", "Search_Agent_Red", "Search_Agent_Blue",
                                   "Notify_Agent", "Return_Back", "Move_to_Z_Blue", "Move_to_Z_Red",
                                   "Park", "PortLabeledBFS", "AnonymousBFS"));
}

TEST(Bipartite, ReachesEveryCaseAndStep) {
  const Coverage coverage(bipartite());
  EXPECT_THAT(coverage.cases, UnorderedElementsAre("two nodes", "1: x is the centre of a star",
                                                   "2a: apart", "2b: adjacent"));
  EXPECT_THAT(coverage.routines, UnorderedElementsAre("Wake", "AwaitMover", "Answer", "FollowBlack",
                                                      "Notify", "ExploreUniversal"));
}

TEST(ThreeColour, MarksTheOtherAgentsPortAtAHub) {
  const PortTable star{{1, 2, 3, 4}, {0}, {0}, {0}, {0}};
  const auto pebbles = [&](Node leaf) {
    return place(three_colour(), instance_of(star, {leaf, 0})).pebbles;
  };
  EXPECT_EQ(pebbles(1), pebbles_of("RG..G"));
  EXPECT_EQ(pebbles(3), pebbles_of("..RGG"));
  EXPECT_EQ(pebbles(4), pebbles_of("...GG"));
}

TEST(Tandem, ReachesItsBoundOnAStarWithOneEdgeSubdivided) {
  for (Node nodes = 3; nodes <= 12; ++nodes) {
    std::vector<Edge> edges;
    for (Node leaf = 3; leaf < nodes; ++leaf) edges.push_back({1, leaf});
    edges.insert(edges.end(), {{0, 1}, {0, 2}});
    const Instance instance{Graph::from_edges(nodes, edges), {0, 1}, 2};
    EXPECT_EQ(simulate(tandem(), instance).outcome.rounds, 8 * Round{nodes - 1} + 3);
  }
}

TEST(Relay, ReachesItsBoundOnATreeOfEverySize) {
  for (Node nodes = 3; nodes <= 40; ++nodes) {
    std::vector<Edge> edges;
    for (Node leaf = 4; leaf < nodes; ++leaf) edges.push_back({1, leaf});
    for (Node neighbour = 1; neighbour < std::min<Node>(nodes, 4); ++neighbour)
      edges.push_back({0, neighbour});
    const Instance instance{Graph::from_edges(nodes, edges), {0, 1}, 2};
    const Outcome outcome = simulate(relay(), instance).outcome;
    EXPECT_EQ(outcome.verdict, Verdict::explored);
    EXPECT_EQ(outcome.rounds, 8 * Round{nodes - 1} + 9) << nodes;
  }
}

TEST(Bipartite, RefusesAnOddCycleAndNamesIt) {
  Instance instance = instance_of({{1}, {0, 2, 3}, {1, 3}, {1, 2}}, {0, 1});
  instance.names = {"a", "b", "c", "d"};
  EXPECT_THAT([&] { simulate(bipartite(), instance); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("b - c - d - b")));
}

TEST(Bipartite, HasTheSameSequenceEverywhere) {
  const Instance square = instance_of({{1, 3}, {0, 2}, {1, 3}, {0, 2}}, {0, 1});
  const pebblewalk::Run run = simulate(bipartite(), square, {.record = true});
  const std::vector<Port>& moves = present(run.trace).moves[0];
  EXPECT_EQ(run.routines[0].back().rounds, 10 * 2 * (2 * 4 * 3));
  std::uint64_t print = 0;
  for (const Port port : moves) print = mix(print, port);
  EXPECT_EQ(print, 18028050326516893030U);
}

TEST(Algorithms, NeedNoStackThatGrowsWithTheGraph) {
  const Node nodes = 300'000;
  const Instance ends{path_graph(nodes), {0, nodes - 1}};
  EXPECT_EQ(simulate(tandem(), ends).outcome.verdict, Verdict::explored);
  EXPECT_EQ(simulate(relay(), ends).outcome.verdict, Verdict::explored);
  // A2 follows every node here, so its stacks are as long as the path.
  EXPECT_EQ(simulate(three_colour(), ends).outcome.verdict, Verdict::explored);
}

}  // namespace
}  // namespace pebblewalk
