#include <gmock/gmock.h>

#include <set>

#include "helpers/agents.hpp"
#include "helpers/instances.hpp"
#include "helpers/present.hpp"
#include "pebblewalk/check.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/simulate.hpp"

namespace pebblewalk {
namespace {

using testing::HasSubstr;

/// Takes these ports, or stays, and stops.
struct Itinerary {
  static constexpr About about{"Itinerary"};

  std::vector<Port> moves;

  Routine run(Agent agent) const {
    for (const Port move : moves) {
      if (move != stays) co_await agent.take(move);
      if (move == stays) co_await agent.stay();
    }
    co_return stop;
  }
};

Definition following(const Problem& problem, std::vector<Port> first, std::vector<Port> second) {
  Definition definition =
      marking_first_start(Split<Itinerary, Itinerary>{{std::move(first)}, {std::move(second)}});
  definition.problem = problem;
  return definition;
}

// On the path 0 - 1 - 2 - 3, from its ends. Port 0 leads towards node 0, except at node 0.
Instance on_four_nodes(Round delay = 0) {
  return {.graph = path_graph(4), .starts = {0, 3}, .delay = delay, .target = 2};
}

/// The simulator and the trace checker must both say so.
void expect_both(const Definition& definition, Verdict verdict, Round rounds, Round delay = 0) {
  const Run run = simulate(Algorithm(definition), on_four_nodes(delay), {.record = true});
  for (const Outcome& outcome : {run.outcome, check(present(run.trace))}) {
    EXPECT_EQ(name_of(outcome.verdict), name_of(verdict));
    EXPECT_EQ(outcome.rounds, rounds);
  }
}

TEST(Problem, MeetingEndsTheRunEvenWithASleeper) {
  const Problem meet{.goal = Goal::meet};
  expect_both(following(meet, {0, 1, 9}, {stays, 0, 9}), Verdict::met, 2);
  expect_both(following(meet, {0, 1, 1}, {0}), Verdict::met, 0, 50);
  expect_both(following(meet, {0, 1}, {0, 0}), Verdict::not_met, 2);
}

TEST(Problem, FindingEndsTheRunUnlessARuleIsBroken) {
  const Problem find{.goal = Goal::find};
  expect_both(following(find, {0, 1, 9}, {}), Verdict::found, 2);
  expect_both(following(find, {0}, {}), Verdict::not_found, 1);
  expect_both(following(find, {0, 1}, {stays, 0}), Verdict::collision, 2);
  expect_both(following({.goal = Goal::find, .may_share = true}, {0, 1}, {stays, 0}),
              Verdict::found, 2);
}

TEST(Problem, EachAgentMayHaveToExplore) {
  const Problem each{.goal = Goal::explore_each};
  expect_both(following(each, {0, 1, 1}, {0, 0, 0}), Verdict::explored, 3);
  expect_both(following(each, {0, 1, 1}, {0, 0}), Verdict::unvisited, 3);
}

TEST(Problem, SharingAndCrossingAreSwitches) {
  expect_both(following({.may_share = true}, {0, 1}, {0}), Verdict::explored, 2);
  expect_both(following({.may_cross = false}, {0, 1}, {0, 0}), Verdict::crossing, 2);
  expect_both(following({.may_cross = false}, {0, 1}, {0, 1}), Verdict::explored, 2);
  expect_both(following({.may_share = true, .may_cross = false}, {0, 1, stays}, {0}),
              Verdict::explored, 3);
}

TEST(Problem, OneAgentBumpsIntoNobody) {
  expect_both(following({.agents = 1}, {0, 1, 1}, {}), Verdict::explored, 3);
  expect_both(following({.agents = 1}, {0, 1}, {}), Verdict::unvisited, 2);
}

TEST(Problem, TheSimulatorAndTheCheckerAgreeOnAnyMoves) {
  std::set<Verdict> seen;
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    const auto is_on = [&] { return random.below(2) == 0; };
    const auto goal = static_cast<Goal>(random.below(4));
    const Problem problem{goal == Goal::meet || is_on() ? 2 : 1, goal, is_on(), is_on()};
    std::array<std::vector<Port>, 2> moves;
    for (int move = 0; move < 12; ++move) {
      moves.at(random.below(2)).push_back(static_cast<Port>(random.below(3)) - 1);
    }
    Instance instance = random_instance(seed, 4);
    instance.delay = problem.agents == 1 ? 0 : instance.delay % 4;
    const pebblewalk::Run run =
        simulate(Algorithm(following(problem, moves[0], moves[1])), instance, {.record = true});
    ASSERT_EQ(check(present(run.trace)), run.outcome) << seed;
    seen.insert(run.outcome.verdict);
  }
  EXPECT_EQ(seen.size(), 9U);
}

TEST(Problem, AGoalOfOnesOwnIsJudgedOnlyByItsProgram) {
  Definition definition = following({}, {0}, {0});
  definition.achieved = [](const Setting& setting, const Ending& ending) {
    return setting.graph.port_to(ending.positions[0], ending.positions[1]) != no_port &&
           ending.visited[1][setting.starts[1]] && !ending.visited[0][setting.starts[1]];
  };
  Instance instance{.graph = path_graph(4), .starts = {3, 0}};
  const pebblewalk::Run run = simulate(Algorithm(definition), instance, {.record = true});
  EXPECT_EQ(run.outcome.verdict, Verdict::achieved);
  EXPECT_EQ(check(present(run.trace)).verdict, Verdict::unjudged);
  instance = {.graph = path_graph(5), .starts = {4, 0}};
  EXPECT_EQ(simulate(Algorithm(definition), instance).outcome.verdict, Verdict::not_achieved);
}

struct Asks {
  static constexpr About about{"Asks"};

  int question;

  Routine run(Agent agent) const {
    if (question == 0) co_await agent.stay(agent.n());
    if (question == 1) co_await agent.stay(agent.label());
    if (question == 2 && agent.near()) co_return stop;
    if (question == 3) co_await agent.stay_until_near(1);
    if (question == 4) co_await agent.stay_while_near(1);
    co_return stop;
  }
};

TEST(Problem, AnAgentIsAtFaultIfItAsksForWhatItIsNotTold) {
  for (int question = 0; question < 5; ++question) {
    Definition definition{.name = "test", .agent = Asks{question}, .problem = {.labels = 2}};
    EXPECT_EQ(simulate(Algorithm(definition), on_four_nodes()).outcome.verdict, Verdict::unvisited);
    definition.problem = {.told_n = false, .told_near = false};
    EXPECT_THAT(simulate(Algorithm(definition), on_four_nodes()).outcome.message,
                HasSubstr("it asked"));
  }
}

TEST(Problem, AnInstanceMustBeOneOfIt) {
  const auto expect_refusal = [](const Definition& definition, const Instance& instance) {
    EXPECT_THROW(simulate(Algorithm(definition), instance), InputError);
  };
  expect_refusal(following({.simultaneous = true}, {}, {}), on_four_nodes(1));
  expect_refusal(following({.labels = 2}, {}, {}), {.graph = path_graph(2), .labels = {1, 3}});
  expect_refusal(following({.goal = Goal::find}, {}, {}), {.graph = path_graph(3), .target = 1});
  expect_refusal(following({}, {}, {}), {.graph = path_graph(2), .problem = {.goal = Goal::meet}});
  Definition choosy = following({}, {}, {});
  choosy.accepts = [](const Setting& /*setting*/) { return false; };
  expect_refusal(choosy, on_four_nodes());
}

TEST(Problem, MustNotContradictItself) {
  for (const Problem& problem : {Problem{.agents = 3}, Problem{.agents = 1, .goal = Goal::meet},
                                 Problem{.goal = Goal::custom}, Problem{.labels = 1}}) {
    EXPECT_THROW(Algorithm(following(problem, {}, {})), std::invalid_argument);
  }
}

}  // namespace
}  // namespace pebblewalk
