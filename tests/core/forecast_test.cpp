#include "pair/forecast/forecast.hpp"

#include <gtest/gtest.h>

#include "helpers/instances.hpp"
#include "helpers/present.hpp"
#include "pair/forecast/walk_count.hpp"

namespace pebblewalk {
namespace {

// Returns how many of the runs were forecast.
int expect_forecasts_match_runs(const Algorithm& algorithm, Node max_nodes, bool repaired) {
  int forecasts = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    Instance instance = random_instance(seed, max_nodes, &algorithm == &bipartite());
    if (!repaired) instance.without = {"all"};
    const Outcome real = simulate(algorithm, instance).outcome;
    EXPECT_FALSE(
        simulate_or_forecast(algorithm, instance, {.max_rounds = real.rounds + 1}).forecast);
    const ForecastRun cut = simulate_or_forecast(algorithm, instance, {.max_rounds = 0});
    if (!cut.forecast) continue;
    ++forecasts;
    EXPECT_EQ(cut.run.outcome.verdict, Verdict::round_limit);
    EXPECT_EQ(cut.forecast->rounds, std::to_string(real.rounds)) << text_of(instance);
    EXPECT_TRUE(real.verdict == Verdict::explored || real.verdict == Verdict::unvisited);
  }
  return forecasts;
}

TEST(Forecast, CountsThreeColourExactly) {
  EXPECT_GT(expect_forecasts_match_runs(three_colour(), 14, true), 300);
}

TEST(Forecast, CountsBipartiteExactly) {
  EXPECT_EQ(expect_forecasts_match_runs(bipartite(), 8, true), 600);
}

TEST(Forecast, NeverHidesACollision) {
  EXPECT_GT(expect_forecasts_match_runs(three_colour(), 9, false), 50);
  EXPECT_GT(expect_forecasts_match_runs(bipartite(), 8, false), 50);
}

TEST(Forecast, CountsBeyondSixtyFourBits) {
  const ForecastRun result =
      simulate_or_forecast(three_colour(), {path_graph(400), {100, 101}}, {});
  EXPECT_TRUE(present(result.forecast).exact);
  EXPECT_GT(present(result.forecast).rounds.size(), 25U);
}

TEST(Forecast, TheLowerBoundIsBelowTheCount) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Instance instance = random_instance(seed, 60);
    const BreadthFirst from_green(instance.graph, {instance.starts[1]});
    const DeepeningLength length(instance.graph,
                                 path_towards(instance.graph, from_green, instance.starts[0]));
    EXPECT_LE(length.lower_bound(), length.exact({}));
  }
}

// From the second node of a path, each two of the remaining steps can go out and back in two ways.
TEST(Forecast, TheLowerBoundDoublesWithEveryTwoNodesOfAPath) {
  const Graph graph = path_graph(203);
  const DeepeningLength length(graph, path_towards(graph, BreadthFirst(graph, {202}), 0));
  EXPECT_EQ(length.lower_bound(), BigCount(1) << 100);
  EXPECT_LT(length.lower_bound(), length.exact({}));
}

TEST(Forecast, GivesALowerBoundWhereCountingWouldTakeLong) {
  const ForecastRun result =
      simulate_or_forecast(three_colour(), {path_graph(100'000), {40'000, 40'001}}, {});
  EXPECT_FALSE(present(result.forecast).exact);
  // Green is about 40,000 steps away, and 2^20,000 has 6,021 digits.
  EXPECT_NEAR(static_cast<double>(present(result.forecast).rounds.size()), 6021, 2);
}

TEST(Forecast, WorksForACopyOfABuiltInAlgorithm) {
  for (const Algorithm* original : {&three_colour(), &bipartite()}) {
    Definition copy = original->definition();
    copy.name = "copy";
    const Instance instance{path_graph(400), {100, 101}};
    EXPECT_EQ(present(simulate_or_forecast(Algorithm(copy), instance, {}).forecast).rounds,
              present(simulate_or_forecast(*original, instance, {}).forecast).rounds);
  }
}

}  // namespace
}  // namespace pebblewalk
