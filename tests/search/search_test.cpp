#include "search/verify/search.hpp"

#include <gmock/gmock.h>

#include <memory>
#include <stdexcept>

#include "helpers/agents.hpp"
#include "helpers/instances.hpp"
#include "helpers/present.hpp"
#include "pair/engine.hpp"
#include "pebblewalk/simulate.hpp"
#include "search/enumerate/cursor.hpp"

namespace pebblewalk {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Report searched(const Algorithm& algorithm, const VerifyOptions& options, Shard shard = {}) {
  const SearchSpace space(pair_engine(), algorithm, options);
  Report state = blank_report(space, shard);
  search(space, state);
  return finalise_report(space, state);
}

std::vector<Report> in_shards(const Algorithm& algorithm, const VerifyOptions& options,
                              std::uint64_t count) {
  std::vector<Report> shards;
  shards.reserve(count);
  for (std::uint64_t index = 0; index < count; ++index) {
    shards.push_back(searched(algorithm, options, {index, count}));
  }
  return shards;
}

Report merged(const std::vector<Report>& shards) {
  return merge_shards(shards, std::vector<std::string>(shards.size(), "file"));
}

TEST(Verify, ReportsTheWorstCaseWithItsInstance) {
  const Verification result = verify(tandem(), {.max_nodes = 4});
  EXPECT_EQ(result.conclusion, Conclusion::verified);
  EXPECT_EQ(result.instances, 1299U);
  EXPECT_TRUE(result.exhaustive && result.all_delays);
  EXPECT_EQ(simulate(tandem(), present(result.worst)).outcome.rounds, result.worst_rounds);
}

TEST(Verify, ClaimsNoMoreThanItChecked) {
  const Verification sampled = verify(tandem(), {.max_nodes = 4, .sample = 2});
  EXPECT_EQ(sampled.instances, 2U * (2 + 2 * 6 + 6 * 12));
  EXPECT_FALSE(sampled.exhaustive);
  EXPECT_FALSE(conclusion_of(searched(tandem(), {.max_nodes = 4}, {1, 2})).exhaustive);

  const Verification bounded = verify(tandem(), {.max_nodes = 3, .max_delay = 5});
  EXPECT_EQ(bounded.conclusion, Conclusion::undecided);
  EXPECT_FALSE(bounded.all_delays);
  EXPECT_EQ(verify(tandem(), {.max_nodes = 4, .max_rounds = 20}).conclusion, Conclusion::undecided);

  const Verification counting = verify(algorithm_of(CountForEver{}), {.max_rounds = 1000});
  EXPECT_EQ(counting.conclusion, Conclusion::undecided);
  EXPECT_FALSE(counting.all_delays);
}

TEST(Verify, AssertsTheBoundOnRounds) {
  Definition definition = tandem().definition();
  definition.round_bound = [](Round /*nodes*/, Round edges) { return 8 * edges + 2; };
  const Report report = searched(Algorithm(definition), {});
  EXPECT_THAT(present(report.findings.counterexample).description,
              HasSubstr("more than the 18 rounds"));
}

TEST(Verify, ReportsAnOracleThatThrows) {
  Definition definition = tandem().definition();
  definition.oracle = [](const Setting& /*setting*/, Placement& /*placement*/) {
    throw std::out_of_range("oops");
  };
  const Report report = searched(Algorithm(definition), {});
  EXPECT_THAT(present(report.findings.counterexample).description,
              HasSubstr("the oracle threw: oops"));
}

struct SettlesLate {
  static constexpr About about{"SettlesLate"};

  int count = 0;

  Routine run(Agent agent) const {
    co_await agent.stay();
    co_return SettlesLate{std::min(count + 1, 33)};
  }
};

TEST(Verify, ExplainsARepeatThatRunNoticesLater) {
  const Report report = searched(algorithm_of(SettlesLate{}), {.max_rounds = 45});
  EXPECT_EQ(present(report.findings.counterexample).verdict, "non-terminating");
}

TEST(Verify, TellsTwoAlgorithmsOfOneNameApart) {
  const auto fingerprint = [](Round rounds) {
    return blank_report(SearchSpace(pair_engine(), algorithm_of(StayThenTake{rounds}), {}), {})
        .fingerprint;
  };
  EXPECT_EQ(fingerprint(1), fingerprint(1));
  EXPECT_NE(fingerprint(1), fingerprint(2));
}

TEST(Verify, GivesOneReportAtAnyNumberOfThreadsOrShards) {
  const std::vector<VerifyOptions> searches{
      {.max_nodes = 4},
      {.without = {"signal"}},
      {.min_nodes = 6, .max_nodes = 6, .without = {"cover"}, .sample = 2}};
  for (VerifyOptions options : searches) {
    options.threads = 1;
    const Report alone = searched(three_colour(), options);
    options.threads = 5;
    EXPECT_EQ(searched(three_colour(), options), alone);
    options.threads = 1;
    for (const std::uint64_t count : {2, 7})
      EXPECT_EQ(merged(in_shards(three_colour(), options, count)), alone);
  }
}

TEST(Verify, ShardsShareOutEveryGraph) {
  for (const Report& shard : in_shards(tandem(), {.min_nodes = 4, .max_nodes = 4}, 4)) {
    EXPECT_EQ(shard.done(), 1284U / 4);
    EXPECT_EQ(shard.counts.back().instances, 648U / 4);
  }
}

TEST(Merge, RefusesMissingRepeatedAndMismatchedShards) {
  const std::vector<Report> shards = in_shards(tandem(), {.max_nodes = 3}, 3);
  const auto rejects = [](const std::vector<Report>& given, const char* cause) {
    EXPECT_THAT([&] { merged(given); }, ThrowsMessage<InputError>(HasSubstr(cause)));
  };
  rejects({shards[0], shards[2]}, "1 of the 3 shards is missing: 1");
  rejects({shards[0], shards[1], shards[2], shards[1]}, "shard 1/3 is repeated");
  rejects({shards[0], shards[1], searched(three_colour(), {.max_nodes = 3}, {2, 3})},
          "the algorithms differ");
  rejects({shards[0], shards[1], searched(tandem(), {.max_nodes = 4}, {2, 3})},
          "the graphs differ");
  rejects({shards[0], searched(tandem(), {.max_nodes = 3}, {1, 2})},
          "the numbers of shards differ");
  rejects({blank_report(SearchSpace(pair_engine(), tandem(), {}), {})}, "did not finish");
}

TEST(Verify, ResumesFromAnyStateItShows) {
  for (const VerifyOptions& options :
       {VerifyOptions{.max_nodes = 4}, VerifyOptions{.without = {"red-near"}}}) {
    const SearchSpace space(pair_engine(), three_colour(), options);
    Report state = blank_report(space, {});
    int stops = 0;
    for (; !state.finished; ++stops) {
      int batches = 0;
      search(space, state, [&](const Report& /*now*/) { return ++batches < 6; });
      EXPECT_TRUE(state.finished || conclusion_of(state).conclusion != Conclusion::verified);
    }
    EXPECT_GT(stops, 3);
    EXPECT_EQ(finalise_report(space, state), searched(three_colour(), options));
  }
}

TEST(Verify, FinishesEveryLevelOfUpToFiveNodesAfterAFailure) {
  const Report blank = blank_report(SearchSpace(pair_engine(), tandem(), {}), {});
  EXPECT_EQ(blank.horizon(), 2'532'287U);
  EXPECT_TRUE(verify(three_colour(), {.without = {"signal"}}).smallest);
  EXPECT_FALSE(conclusion_of(searched(three_colour(), {.without = {"signal"}}, {0, 2})).smallest);
}

TEST(Verify, StopsAtTheFirstFailureOfALargeLevel) {
  Definition definition = tandem().definition();
  definition.oracle = [](const Setting& setting, Placement& placement) {
    const Graph& graph = setting.graph;
    if (graph.nodes() >= 20 && graph.neighbour(9, 0) > 9) throw std::runtime_error("planted");
    tandem().definition().oracle(setting, placement);
  };
  const Algorithm algorithm(definition);
  VerifyOptions options{.graphs = {{path_graph(22)}}, .threads = 1};
  const SearchSpace space(pair_engine(), algorithm, options);
  const auto checker = space.checker({});
  InstanceCursor cursor(space);
  std::uint64_t first = 0;
  for (; first < 100'000; ++first) {
    cursor.seek(first);
    if (checker->check(cursor.graph(), cursor.setup(), detail::all_nodes).kind ==
        CheckResult::Kind::fails)
      break;
  }

  ASSERT_THAT(first, testing::AllOf(testing::Gt(3U), testing::Lt(100'000U)));
  const Report alone = searched(algorithm, options);
  EXPECT_EQ(present(alone.findings.counterexample).index, first);
  const Verification result = conclusion_of(alone);
  EXPECT_EQ(result.instances, first + 1);
  EXPECT_FALSE(result.smallest || result.exhaustive);
  EXPECT_EQ(present(result.counterexample).graph.nodes(), 20U);
  EXPECT_EQ(merged(in_shards(algorithm, options, 3)), alone);
  options.threads = 4;
  EXPECT_EQ(searched(algorithm, options), alone);
}

TEST(Merge, KeepsAFailureThatLiesPastAnotherShardsUndecidedLevel) {
  std::vector<Report> shards = in_shards(tandem(), {.max_nodes = 3}, 2);
  shards[0].findings.undecided = Finding{0, 0};
  shards[1].findings.counterexample = Finding{1, 1};
  const Verification result = conclusion_of(merged(shards));
  EXPECT_EQ(result.conclusion, Conclusion::counterexample);
  EXPECT_FALSE(result.smallest);
}

TEST(Verify, ShrinksASampledFailure) {
  const Verification result =
      verify(three_colour(),
             {.graphs = {{random_instance(4, 14).graph}}, .without = {"signal"}, .sample = 5});
  EXPECT_GT(random_instance(4, 14).graph.nodes(), 7U);
  EXPECT_LE(present(result.counterexample).graph.nodes(), 5U);
  EXPECT_NE(simulate(three_colour(), present(result.counterexample)).outcome.verdict,
            Verdict::explored);
}

}  // namespace
}  // namespace pebblewalk
