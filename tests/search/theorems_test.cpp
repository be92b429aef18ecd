#include <gmock/gmock.h>

#include "algorithms/bipartite/sequence.hpp"
#include "helpers/agents.hpp"
#include "helpers/present.hpp"
#include "pair/one_colour.hpp"
#include "pebblewalk/error.hpp"
#include "pebblewalk/simulate.hpp"
#include "search/certify.hpp"

namespace pebblewalk {
namespace {

std::vector<std::optional<int>> graphs_of(const std::vector<DecisionCase>& cases) {
  std::vector<std::optional<int>> graphs;
  graphs.reserve(cases.size());
  for (const DecisionCase& each : cases) graphs.push_back(each.graph);
  return graphs;
}

TEST(Impossibility, InGraphIThePortsIJoinTheStarts) {
  for (int index = 0; index < lower_bound_graphs; ++index) {
    const Instance instance = lower_bound_instance(index);
    EXPECT_EQ(instance.graph.arcs(0)[index], (Arc{2, index}));
  }
}

TEST(Impossibility, DefeatsEveryPairOfDecisionsWhateverTheTimes) {
  const auto graphs = graphs_of(check_one_colour_theorem());
  EXPECT_EQ(graphs.size(), 1U + 2 * 3 + 3 * 3 * 3);
  EXPECT_THAT(graphs, testing::Each(testing::Ne(std::nullopt)));
  EXPECT_EQ(graphs_of(check_one_colour_theorem(3, 4)), graphs);
  EXPECT_EQ(graphs_of(check_one_colour_theorem(2, 9)), graphs);
}

TEST(Impossibility, NeedsAllThreeGraphs) {
  EXPECT_THAT(graphs_of(check_one_colour_theorem(1, 2, 2)), testing::Contains(std::nullopt));
}

TEST(Impossibility, DoesNotHoldForAnOracleThatSeesTheDelay) {
  const std::vector<CaveatCase> caveat = demonstrate_caveat();
  EXPECT_EQ(caveat.size(), 3U * 5);
  for (const CaveatCase& each : caveat) EXPECT_TRUE(each.placement);
}

TEST(Impossibility, RefutesAOneColourAlgorithm) {
  const Algorithm algorithm = split(StayThenTake{0, 1}, StayThenTake{3, 2});
  const std::optional<Refutation> refutation = refute(algorithm, {});
  EXPECT_EQ(present(refutation).failures.size(), one_colour_placements);
  for (const Refutation::Failure& failure : present(refutation).failures) {
    EXPECT_NE(simulate(algorithm, failure.instance).outcome.verdict, Verdict::explored);
  }
  EXPECT_THROW(refute(tandem(), {}), InputError);
}

TEST(Certify, PassesTheWholeSequenceAndFailsTooShortAPart) {
  const auto certify = [](Round length) {
    return certify_sequence(bipartite_parts::steps_to_cover, 5, length);
  };
  const Certificate whole = certify(bipartite_parts::Sequence::length(5));
  EXPECT_TRUE(whole.holds());
  EXPECT_EQ(whole.graphs, 5U);
  EXPECT_EQ(whole.walks, 1180U / 4);
  EXPECT_FALSE(certify(whole.longest_cover).counterexample);
  EXPECT_TRUE(certify(whole.longest_cover - 1).counterexample);
}

}  // namespace
}  // namespace pebblewalk
