#include <gmock/gmock.h>

#include <memory>
#include <vector>

#include "helpers/instances.hpp"
#include "helpers/present.hpp"
#include "pair/engine.hpp"
#include "pebblewalk/simulate.hpp"
#include "records/report_json.hpp"
#include "search/verify/search.hpp"

// One algorithm for the path of three nodes, whose waiting agent counts its rounds in many ways.
namespace pebblewalk {
namespace {

using testing::HasSubstr;

struct InVector : std::vector<Port> {
  int tries = 0;

  [[nodiscard]] int get() const { return tries; }
  static InVector with(int count) { return {{}, count}; }
};

struct BehindPointer {
  std::shared_ptr<int> tries;

  [[nodiscard]] int get() const { return tries ? *tries : 0; }
  [[nodiscard]] BehindPointer with(int count) const {
    BehindPointer next{tries ? tries : std::make_shared<int>()};
    *next.tries = count;
    return next;
  }
  bool operator==(const BehindPointer&) const = default;
};

struct SkippedByEquality {
  int tries = 0;
  bool padded = false;

  [[nodiscard]] int get() const { return tries; }
  static SkippedByEquality with(int count) { return {count}; }
  bool operator==(const SkippedByEquality& /*other*/) const { return true; }
};

enum class Fault : std::uint8_t { none, while_alone, once_near, steps_out, hits_sleeper };

template <typename Counter>
struct Waiter {
  static constexpr About about{"Waiter"};

  Fault fault = Fault::none;
  int patience = 0;
  Counter counter{};

  Routine run(Agent agent) const {
    if (agent.pebble() != Pebble::red) {
      if (agent.pebble() != Pebble::none)
        co_await agent.take(agent.pebble() == Pebble::blue ? 0 : 1);
      co_return stop;
    }
    const int tries = counter.get();
    if (tries == patience && fault == (agent.near() ? Fault::once_near : Fault::while_alone)) {
      co_await agent.take(0);
      co_return stop;
    }
    if (agent.near()) co_return stop;
    if (tries == patience && fault == Fault::hits_sleeper) {
      co_await agent.take(0);
      co_await agent.take(1 - agent.entry());
    }
    if (tries == patience && fault == Fault::steps_out) {
      co_await agent.take(0);
      co_await agent.step_back();
      co_return Waiter{fault, patience, counter.with(0)};
    }
    co_await agent.stay(fault == Fault::steps_out ? 2 : 1);
    co_return Waiter{fault, patience, counter.with(std::min(tries + 1, patience))};
  }
  bool operator==(const Waiter&) const = default;
};

Algorithm on_three_nodes(const RoutineValue& agent) {
  const auto oracle = [](const Setting& setting, Placement& placement) {
    const Graph& graph = setting.graph;
    const auto [one, other] = setting.starts;
    if (graph.port_to(one, other) == no_port) {
      placement.pebbles[one] = Pebble::red;
      placement.pebbles[other] = Pebble::blue;
      return;
    }
    const Node centre = graph.degree(one) == 2 ? one : other;
    placement.pebbles[centre] =
        graph.neighbour(centre, 0) == one + other - centre ? Pebble::green : Pebble::blue;
  };
  return Algorithm({.name = "waiter",
                    .colours = {Pebble::red, Pebble::blue, Pebble::green},
                    .oracle = oracle,
                    .agent = agent});
}

VerifyOptions three_nodes() { return {.graphs = {{path_graph(3)}}}; }

Outcome from_the_ends(const Algorithm& algorithm, Round delay) {
  return simulate(algorithm, {.graph = path_graph(3), .starts = {0, 2}, .delay = delay}).outcome;
}

template <typename Counter>
void expect_faults_found() {
  for (const Fault fault : {Fault::while_alone, Fault::once_near, Fault::steps_out}) {
    for (const int patience : {10, 120}) {
      const Algorithm algorithm = on_three_nodes(Waiter<Counter>{fault, patience});
      const Verification found = verify(algorithm, three_nodes());
      VerifyOptions plain = three_nodes();
      plain.max_delay = 300;
      EXPECT_EQ(found.counterexample, verify(algorithm, plain).counterexample);
      EXPECT_EQ(simulate(algorithm, present(found.counterexample)).outcome.verdict,
                Verdict::collision);
    }
  }
  const Algorithm late = on_three_nodes(Waiter<Counter>{Fault::while_alone, 20'000});
  EXPECT_EQ(from_the_ends(late, 1'000'000'000'000).verdict, Verdict::collision);
}

TEST(HiddenState, InAClassThatInheritsItsEquality) { expect_faults_found<InVector>(); }
TEST(HiddenState, BehindAPointer) { expect_faults_found<BehindPointer>(); }
TEST(HiddenState, ThatAnEqualitySkips) { expect_faults_found<SkippedByEquality>(); }

TEST(HiddenState, ARepeatThatKeepsBreakingIsUndecidedAndNamed) {
  const Algorithm algorithm = on_three_nodes(Waiter<InVector>{Fault::steps_out, 300});
  const SearchSpace space(pair_engine(), algorithm, three_nodes());
  Report state = blank_report(space, {});
  search(space, state);
  EXPECT_THAT(present(finalise_report(space, state).findings.undecided).description,
              HasSubstr("Waiter seemed to repeat and then did otherwise"));
}

TEST(HiddenState, NothingIsAssumedWhereAllIsSeen) {
  const Algorithm algorithm = on_three_nodes(Waiter<SkippedByEquality>{Fault::none, 10});
  const Verification result = verify(algorithm, three_nodes());
  EXPECT_EQ(result.conclusion, Conclusion::verified);
  EXPECT_EQ(result.assumed, "");
  EXPECT_EQ(from_the_ends(algorithm, 1'000'000'000'000).assumed, "");
  EXPECT_EQ(verify(three_colour(), {.max_nodes = 4}).assumed, "");
}

TEST(FailureInHand, IsShownAndKeptBeforeItsSmallestDelayIsKnown) {
  const Algorithm algorithm =
      on_three_nodes(Waiter<SkippedByEquality>{Fault::hits_sleeper, 60'000});
  VerifyOptions options = three_nodes();
  options.threads = 1;
  const SearchSpace space(pair_engine(), algorithm, options);
  Report state = blank_report(space, {});
  search(space, state, [](const Report& now) { return !now.findings.counterexample; });
  EXPECT_LE(state.done(), present(state.findings.counterexample).index);
  const Verification result = conclusion_of(finalise_report(space, state));
  EXPECT_FALSE(result.smallest);
  EXPECT_EQ(simulate(algorithm, present(result.counterexample)).outcome.verdict,
            Verdict::collision);
}

TEST(FailureInHand, GivesWayToASmallerDelayOfItsInstance) {
  Findings findings{.counterexample = Finding{0, 7, 100}};
  findings.add({.counterexample = Finding{0, 7, -3}}, false);
  EXPECT_EQ(present(findings.counterexample).delay, -3);
}

struct PointsToConstant {
  static constexpr int zero = 0;
  const int* tries = &zero;

  [[nodiscard]] int get() const { return *tries; }
  static PointsToConstant with(int /*count*/) { return {}; }
  bool operator==(const PointsToConstant&) const = default;
};

TEST(HiddenState, ACorrectAgentWithAPointerIsVerifiedAndTheAssumptionKept) {
  const Algorithm algorithm = on_three_nodes(Waiter<PointsToConstant>{});
  const SearchSpace space(pair_engine(), algorithm, three_nodes());
  std::vector<Report> shards;
  for (const std::uint64_t index : {0, 1}) {
    Report state = blank_report(space, {index, 2});
    search(space, state);
    shards.push_back(parse_report(report_json(finalise_report(space, state), ReportKind::report),
                                  "shard", ReportKind::report));
  }
  const Verification result = conclusion_of(merge_shards(shards, {"0", "1"}));
  EXPECT_EQ(result.conclusion, Conclusion::verified);
  EXPECT_THAT(result.assumed, HasSubstr("a repeat of Waiter"));

  EXPECT_EQ(from_the_ends(algorithm, 1000).assumed, "");
  const Outcome skipping = from_the_ends(algorithm, 1'000'000'000'000);
  EXPECT_EQ(skipping.verdict, Verdict::explored);
  EXPECT_EQ(skipping.assumed, result.assumed);
}

/// Both agents wait, and stop at a count if there is one.
struct WaitsInSecret {
  static constexpr About about{"WaitsInSecret"};

  int patience = -1;
  InVector counter{};

  Routine run(Agent agent) const {
    if (counter.get() == patience) co_return stop;
    co_await agent.stay();
    co_return WaitsInSecret{patience, counter.with(counter.get() + 1)};
  }
  bool operator==(const WaitsInSecret&) const = default;
};

TEST(HiddenState, ARunThatEndsIsNotCalledEndless) {
  EXPECT_EQ(from_the_ends(on_three_nodes(WaitsInSecret{5000}), 0).verdict, Verdict::unvisited);
  const Outcome endless = from_the_ends(on_three_nodes(WaitsInSecret{}), 0);
  EXPECT_EQ(endless.verdict, Verdict::non_terminating);
  EXPECT_THAT(endless.assumed, HasSubstr("a repeat of WaitsInSecret"));
}

}  // namespace
}  // namespace pebblewalk
