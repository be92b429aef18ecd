#include <gtest/gtest.h>

#include <map>
#include <memory>
#include <tuple>

#include "helpers/agents.hpp"
#include "helpers/instances.hpp"
#include "pair/delays/instance_checker.hpp"
#include "pair/engine.hpp"
#include "pebblewalk/simulate.hpp"
#include "search/enumerate/cursor.hpp"

// Each reduction is tested against the plain search, which runs every delay in turn.
namespace pebblewalk {
namespace {

/// A finite automaton whose table is a hash of all that it can see, with every kind of action.
struct Automaton {
  static constexpr About about{"Automaton"};

  std::uint64_t table;
  std::uint64_t state = 0;

  Routine run(Agent agent) const {
    Random choice(mix(mix(table, state), agent.degree() * 8 + static_cast<int>(agent.pebble())));
    for (std::uint64_t steps = 1 + choice.below(3); steps > 0; --steps) {
      if (choice.below(2) == 0 && agent.near()) choice.next();
      const std::uint64_t action = choice.below(16);
      const auto rounds = static_cast<Round>(choice.below(7));
      if (action == 0) co_return stop;
      if (action == 1 && agent.entry() != no_port) {
        co_await agent.step_back();
      } else if (action < 6) {
        co_await agent.take(static_cast<Port>(choice.below(agent.degree())));
      } else if (action < 10) {
        co_await agent.stay(rounds + 1);
      } else if (action < 14) {
        co_await agent.stay_until_near(rounds == 0 ? for_ever : rounds);
      } else {
        co_await agent.stay_while_near(rounds == 0 ? for_ever : rounds);
      }
    }
    co_await agent.stay();
    co_return Automaton{table, choice.below(4)};
  }
};

/// For each way in which a run can end, the most rounds that it takes.
using Endings = std::map<std::tuple<Verdict, std::array<Node, 2>, std::vector<Node>>, Round>;

Endings endings_at(Simulator& simulator, const PlacedInstance& instance,
                   const std::vector<Round>& delays) {
  Endings endings;
  for (const Round delay : delays) {
    simulator.run(instance, delay, {.max_rounds = 100'000});
    Outcome outcome = simulator.outcome();
    // When a repeat is noticed is no part of the run.
    if (outcome.verdict == Verdict::non_terminating) outcome = {Verdict::non_terminating};
    Round& rounds = endings[{outcome.verdict, outcome.positions, outcome.unvisited}];
    rounds = std::max(rounds, outcome.rounds);
  }
  return endings;
}

TEST(DelayClasses, StandForAllDelaysOfAnyAgent) {
  const auto simulator = std::make_unique<Simulator>();
  const auto solo_runner = std::make_unique<SoloRunner>();
  std::size_t delays_run = 0;
  Round delays_in_solo_runs = 0;
  for (std::uint64_t table = 0; table < 100; ++table) {
    const Definition definition{.agent = Automaton{table}};
    const auto classes = std::make_unique<DelayClasses>();
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
      const Instance instance = random_instance(12 * table + seed, 7);
      std::vector<Pebble> pebbles(instance.graph.nodes());
      pebbles[seed % pebbles.size()] = Pebble::red;
      const PlacedInstance placed{
          {instance.graph, instance.starts, {}}, pebbles, definition, definition.problem};
      SoloRun solo;
      solo_runner->run(placed, 0, solo);
      ASSERT_NE(solo.end, SoloRun::End::unknown);
      if (solo.end == SoloRun::End::fails) continue;

      std::vector<Round> every(3 * solo.length() + 20);
      std::iota(every.begin(), every.end(), 0);
      const std::vector<Round>& chosen = classes->representatives(placed, 1, solo, 0);
      ASSERT_EQ(endings_at(*simulator, placed, chosen), endings_at(*simulator, placed, every))
          << "table " << table << " on " << text_of(instance);
      delays_run += chosen.size();
      delays_in_solo_runs += solo.length();
    }
  }
  EXPECT_GT(delays_run, 1000U);
  EXPECT_LT(delays_run, delays_in_solo_runs * 9 / 10);
}

void expect_same_results(const Algorithm& algorithm, const std::vector<std::string>& without) {
  const auto reduced =
      std::make_unique<InstanceChecker>(algorithm, VerifyOptions{.without = without});
  const auto plain = std::make_unique<InstanceChecker>(
      algorithm, VerifyOptions{.without = without, .max_delay = 60});
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const bool long_runs = &algorithm == &bipartite();
    const Instance instance = random_instance(seed, long_runs ? 5 : 7, long_runs);
    const DelayResult quick = reduced->check(instance);
    const DelayResult slow = plain->check(instance);
    ASSERT_EQ(quick.kind, slow.kind) << text_of(instance);
    ASSERT_EQ(quick.rounds, slow.rounds) << text_of(instance);
    ASSERT_TRUE(quick.kind == DelayResult::Kind::passes || quick.delay == slow.delay)
        << text_of(instance);
  }
}

TEST(InstanceChecker, AgreesWithThePlainSearchOnTandem) { expect_same_results(tandem(), {}); }

TEST(InstanceChecker, AgreesWithThePlainSearchOnThreeColour) {
  expect_same_results(three_colour(), {});
  expect_same_results(three_colour(), {"signal"});
  expect_same_results(three_colour(), {"all"});
}

TEST(InstanceChecker, AgreesWithThePlainSearchOnBipartite) {
  expect_same_results(bipartite(), {});
  expect_same_results(bipartite(), {"first-path"});
}

/// Visits its neighbours, and waits as long as the port by which it entered the first of them.
struct ReadsOneEntry {
  static constexpr About about{"ReadsOneEntry"};

  static Routine run(Agent agent) {
    const Port degree = agent.degree();
    for (Port port = 0; port < degree; ++port) {
      co_await agent.take(port);
      if (port == 0) co_await agent.stay(agent.entry());
      co_await agent.step_back();
    }
    co_return stop;
  }
  bool operator==(const ReadsOneEntry&) const = default;
};

// Returns how many results were reused.
std::uint64_t expect_reuse_changes_no_result(const Algorithm& algorithm,
                                             const VerifyOptions& options = {.min_nodes = 4,
                                                                             .max_nodes = 4}) {
  const SearchSpace space(pair_engine(), algorithm, options);
  const auto reusing = std::make_unique<InstanceChecker>(algorithm, options);
  const auto afresh = std::make_unique<InstanceChecker>(algorithm, options);
  InstanceCursor cursor(space);
  for (const SearchSpace::Member& member : space.members()) {
    cursor.seek(member.first);
    for (std::uint64_t offset = 0; offset < member.size; ++offset) {
      const detail::NodeMask reordered = offset > 0 ? cursor.advance(1) : detail::all_nodes;
      EXPECT_EQ(reusing->check(cursor.graph(), cursor.setup(), reordered),
                afresh->check(cursor.graph(), cursor.setup()))
          << text_of(cursor.instance(0));
    }
  }
  EXPECT_EQ(afresh->reused(), 0U);
  return reusing->reused();
}

TEST(InstanceChecker, ReusesAResultOnlyWhereTheRunsWouldBeTheSame) {
  EXPECT_GT(expect_reuse_changes_no_result(tandem()), 500U);
  EXPECT_GT(expect_reuse_changes_no_result(three_colour()), 500U);
  std::uint64_t reused = 0;
  for (std::uint64_t table = 0; table < 20; ++table)
    reused += expect_reuse_changes_no_result(algorithm_of(Automaton{table}));
  EXPECT_GT(reused, 1000U);

  Definition definition = marking_first_start(Split<ReadsOneEntry, StayThenTake>{});
  EXPECT_GT(expect_reuse_changes_no_result(Algorithm(definition)), 100U);
  // An oracle that looks at ports which no agent uses.
  definition.oracle = [](const Setting& setting, Placement& placement) {
    const Node beside = setting.graph.neighbour(setting.starts[0], 0);
    placement.pebbles[setting.graph.neighbour(beside, 0)] = Pebble::red;
  };
  EXPECT_GT(expect_reuse_changes_no_result(Algorithm(definition)), 100U);
}

TEST(InstanceChecker, HoldsASuffixToTheLimitsOnRounds) {
  for (Round limit = 20; limit < 44; ++limit) {
    expect_reuse_changes_no_result(tandem(), {.min_nodes = 4, .max_nodes = 4, .max_rounds = limit});
    Definition definition = tandem().definition();
    definition.round_bound = [limit](Round /*nodes*/, Round /*edges*/) { return limit; };
    expect_reuse_changes_no_result(Algorithm(definition));
  }
}

/// Waits for a time that shows what it remembers, and then tries every port.
struct SpendsItsPast {
  static constexpr About about{"SpendsItsPast"};

  std::shared_ptr<Round> hidden;
  int senses = 0;

  Routine run(Agent agent) const {
    Round wait = hidden ? ++*hidden : 0;
    for (int sensed = 0; sensed < senses; ++sensed) wait += agent.near() ? 1 : 0;
    co_await agent.stay(wait + 1);
    co_await agent.take(0);
    co_await agent.stay(agent.entry() + wait);
    co_return ReadsOneEntry{};
  }
  bool operator==(const SpendsItsPast&) const = default;
};

struct MakesAPointer {
  static constexpr About about{"MakesAPointer"};

  static Routine run(Agent /*agent*/) { co_return SpendsItsPast{std::make_shared<Round>()}; }
};

TEST(InstanceChecker, SavesNoRoutineThatItCannotRunAgain) {
  for (const RoutineValue& agent :
       {RoutineValue(MakesAPointer{}), RoutineValue(SpendsItsPast{{}, 70})}) {
    expect_reuse_changes_no_result(Algorithm(
        {.name = "test", .agent = agent, .problem = {.goal = Goal::meet, .simultaneous = true}}));
  }
}

/// Just past the limit it goes to and fro for ever, unless it came in by port 0.
struct LooksLate {
  static constexpr About about{"LooksLate"};

  static Routine run(Agent agent) {
    co_await agent.take(0);
    co_await agent.stay(600'000);
    const bool try_delay = agent.entry() != 0;
    while (try_delay) co_await agent.step_back();  // NOLINT(bugprone-infinite-loop)
    co_return stop;
  }
};

TEST(InstanceChecker, ReusesNoDiagnosisOfALoopThatUsedOtherPorts) {
  const Algorithm algorithm({.name = "test", .agent = LooksLate{}, .problem = {.agents = 1}});
  expect_reuse_changes_no_result(algorithm, {.max_nodes = 4, .max_rounds = 600'000});
}

/// From the middle of a line of three, visits the far end for exactly one round.
struct Blink {
  static constexpr About about{"Blink"};

  static Routine run(Agent agent) {
    co_await agent.stay(1233);
    co_await agent.take(1);
    co_await agent.step_back();
    co_return stop;
  }
  bool operator==(const Blink&) const = default;
};

/// Goes wrong only if it wakes during the blink.
struct Peek {
  static constexpr About about{"Peek"};

  static Routine run(Agent agent) {
    if (!agent.near()) co_await agent.take(0);
    co_return stop;
  }
  bool operator==(const Peek&) const = default;
};

TEST(InstanceChecker, FindsAFaultAtOneDelayAboveAThousand) {
  const Algorithm algorithm = split(Blink{}, Peek{});
  Instance instance{path_graph(3), {1, 0}};
  const DelayResult result =
      std::make_unique<InstanceChecker>(algorithm, VerifyOptions{})->check(instance);
  EXPECT_EQ(result.kind, DelayResult::Kind::fails);
  EXPECT_EQ(result.delay, 1234);
  for (instance.delay = -1300; instance.delay <= 1300; ++instance.delay) {
    EXPECT_EQ(simulate(algorithm, instance).outcome.verdict,
              instance.delay == 1234 ? Verdict::collision : Verdict::explored);
  }
}

TEST(InstanceChecker, ARunThatIsTooLongHidesNoFailureAtTheNextDelay) {
  const Algorithm algorithm = algorithm_of(Split<StayThenTake, StayThenTake>{{9, 0}, {9, 0}});
  const auto checker = std::make_unique<InstanceChecker>(algorithm, VerifyOptions{.max_rounds = 9});
  EXPECT_EQ(checker->check(path_graph(2), {.starts = {0, 1}}),
            (DelayResult{.kind = DelayResult::Kind::fails, .delay = 1, .skipped_a_delay = true}));
}

/// Stays round by round, so that each of its rounds is a delay to run.
struct Dawdle {
  static constexpr About about{"Dawdle"};

  Round rounds = 0;

  Routine run(Agent agent) const {
    for (Round round = 0; round < rounds; ++round) co_await agent.stay();
    co_return stop;
  }
  bool operator==(const Dawdle&) const = default;
};

TEST(InstanceChecker, LeavesAnInstanceUndecidedWhenItsDelaysPassTheBudget) {
  const Algorithm algorithm = split(Dawdle{100}, StayThenTake{1, 0});
  const auto kind_within = [&](Round budget) {
    const auto checker = std::make_unique<InstanceChecker>(algorithm, VerifyOptions{});
    checker->set_budget(budget);
    return checker->check(path_graph(3), {.starts = {0, 2}}).kind;
  };
  EXPECT_EQ(kind_within(100'000), DelayResult::Kind::passes);
  EXPECT_EQ(kind_within(1000), DelayResult::Kind::too_many_delays);
}

TEST(InstanceChecker, SaysIfTheBudgetLeftASmallerDelayUntried) {
  const Algorithm algorithm = split(Dawdle{100}, StayThenTake{50, 7});
  const auto checker = std::make_unique<InstanceChecker>(algorithm, VerifyOptions{});
  EXPECT_EQ(checker->check(path_graph(3), {.starts = {0, 2}}),
            DelayResult{DelayResult::Kind::fails});
  checker->set_budget(-1);
  const DelayResult result = checker->check(path_graph(3), {.starts = {0, 2}});
  EXPECT_EQ(result.kind, DelayResult::Kind::fails);
  EXPECT_TRUE(result.skipped_a_delay && result.delay != 0);
}

/// Every run with this agent ends, but its solo run never repeats.
struct CountUntilApart {
  static constexpr About about{"CountUntilApart"};

  Round count = 0;

  Routine run(Agent agent) const {
    if (!agent.near()) co_return stop;
    co_await agent.stay();
    co_return CountUntilApart{count + 1};
  }
  bool operator==(const CountUntilApart&) const = default;
};

TEST(InstanceChecker, LeavesAnAgentThatCountsForEverUndecided) {
  const Algorithm algorithm = split(StayThenTake{0, 1}, CountUntilApart{});
  const Graph graph = path_graph(3);
  EXPECT_EQ(std::make_unique<InstanceChecker>(algorithm, VerifyOptions{})
                ->check(graph, {.starts = {1, 0}})
                .kind,
            DelayResult::Kind::no_cycle);
  EXPECT_EQ(std::make_unique<InstanceChecker>(algorithm, VerifyOptions{.max_delay = 500})
                ->check(graph, {.starts = {1, 0}})
                .kind,
            DelayResult::Kind::passes);
}

}  // namespace
}  // namespace pebblewalk
