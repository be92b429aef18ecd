#include <gmock/gmock.h>

#include <cmath>

#include "helpers/instances.hpp"
#include "pair/engine.hpp"
#include "pebblewalk/error.hpp"
#include "search/verify/search.hpp"
#include "support/invariant.hpp"

// The checks that a search makes on the algorithm, and on itself.
namespace pebblewalk {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// Steps out and back, after staying for as long as `rounds` says.
struct Linger {
  static constexpr About about{"Linger"};

  Round (*rounds)(Agent);

  Routine run(Agent agent) const {
    co_await agent.stay(rounds(agent));
    co_await agent.take(0);
    co_await agent.step_back();
    co_return stop;
  }
};

Verification verify_lingering(Round (*rounds)(Agent)) {
  const Algorithm algorithm(
      {.name = "mine", .agent = Linger{rounds}, .problem = {.may_share = true}});
  return verify(algorithm, {.max_nodes = 2, .threads = 1});
}

void expect_impure(Round (*rounds)(Agent), const char* difference) {
  EXPECT_THAT([&] { verify_lingering(rounds); }, ThrowsMessage<InputError>(HasSubstr(difference)));
}

TEST(Purity, AStaticCounterStopsTheSearch) {
  expect_impure(
      [](Agent) -> Round {
        static int calls = 0;
        return ++calls % 7;
      },
      "in Linger");
}

TEST(Purity, SoDoesOneThatMattersOnlyAtFirst) {
  expect_impure(
      [](Agent) -> Round {
        static int calls = 0;
        return ++calls == 1 ? 5 : 0;
      },
      "stayed 5 rounds");
}

TEST(Purity, ACounterThatOnlyCountsIsHarmless) {
  const auto counting = [](Agent) -> Round {
    static int calls = 0;
    return ++calls > 0 ? 1 : 0;
  };
  EXPECT_EQ(verify_lingering(counting).conclusion, Conclusion::verified);
}

/// Each run leaves the counter as it found it.
struct TakeNumber {
  static constexpr About about{"TakeNumber"};

  static Routine run(Agent agent) {
    static int inside = 0;
    const std::unique_ptr<int, void (*)(int*)> number(&++inside, [](int* count) { --*count; });
    co_await agent.stay(*number);
    co_return stop;
  }
};

TEST(Purity, ACounterThatTellsTheAgentsApartIsSeenWhenTheyChangePlaces) {
  const Algorithm algorithm(
      {.name = "mine", .agent = TakeNumber{}, .problem = {.simultaneous = true}});
  EXPECT_THAT([&] { verify(algorithm, {.max_nodes = 2, .threads = 1}); },
              ThrowsMessage<InputError>(HasSubstr("changed places")));
}

/// The red agent waits for the other, but gives up by a count that is not among its members.
struct CountAside {
  static constexpr About about{"CountAside"};

  bool has_begun = false;

  Routine run(Agent agent) const {
    static int polls = 0;
    if (agent.pebble() == Pebble::none || agent.near()) {
      co_await agent.take(0);
      co_return stop;
    }
    polls = has_begun ? polls + 1 : 0;
    if (polls > 1000) co_return stop;
    co_await agent.stay();
    co_return CountAside{true};
  }
};

TEST(Purity, ACounterThatEachRunSetsAnewMakesARepeatFalse) {
  const Algorithm algorithm(
      {.name = "mine",
       .colours = {Pebble::red},
       .oracle = [](const Setting& setting,
                    Placement& placement) { placement.pebbles[setting.starts[0]] = Pebble::red; },
       .agent = CountAside{},
       .problem = {.goal = Goal::meet},
       .accepts =
           [](const Setting& setting) {
             return setting.graph.port_to(setting.starts[0], setting.starts[1]) == no_port;
           }});
  EXPECT_THAT([&] { verify(algorithm, {.graphs = {{path_graph(3)}}, .threads = 1}); },
              ThrowsMessage<InputError>(HasSubstr("came back to an earlier state in CountAside")));
}

TEST(Slips, ALostActionIsAWarningOnVerified) {
  const auto has_slip = [](const Verification& result) {
    return std::ranges::any_of(result.warnings, [](const std::string& text) {
      return text.starts_with("Linger made an action");
    });
  };
  EXPECT_TRUE(has_slip(verify_lingering([](Agent agent) -> Round {
    (void)agent.take(0);
    return 0;
  })));
  EXPECT_FALSE(has_slip(verify_lingering([](Agent) -> Round { return 0; })));
}

TEST(Waits, ANumberTooLargeForARoundIsStillFinite) {
  EXPECT_EQ(detail::rounds_of(std::uint64_t{1} << 63U), detail::longest_wait);
  EXPECT_EQ(detail::rounds_of(std::pow(2.0, 64)), detail::longest_wait);
  EXPECT_EQ(detail::rounds_of(HUGE_VAL), for_ever);
  EXPECT_EQ(detail::rounds_of(std::size_t{7}), 7);
}

/// The pair engine, but for a fault in every result that may rest on earlier work.
class MisusingEngine final : public Engine {
  class Misusing final : public Checker {
   public:
    explicit Misusing(std::unique_ptr<Checker> right) : right_(std::move(right)) {}

    CheckResult check(const Graph& graph, const Setup& setup, detail::NodeMask reordered) override {
      CheckResult result = right_->check(graph, setup, reordered);
      result.rounds -= reordered == detail::all_nodes ? 0 : 1;
      return result;
    }
    CheckResult check(const Instance& instance) override { return right_->check(instance); }
    [[nodiscard]] CheckResult so_far() const override { return {}; }
    [[nodiscard]] Explanation why_undecided() const override { return {}; }
    std::vector<Measure> measure(const Instance& /*instance*/, Effort& /*effort*/) override {
      return {};
    }
    [[nodiscard]] std::int64_t effort() const override { return 0; }
    void forget() override {}

   private:
    std::unique_ptr<Checker> right_;
  };

 public:
  [[nodiscard]] std::unique_ptr<Checker> checker(const Algorithm& algorithm,
                                                 const VerifyOptions& options, Poll poll,
                                                 std::optional<Round> decisions) const override {
    return std::make_unique<Misusing>(pair_engine().checker(algorithm, options, poll, decisions));
  }
  [[nodiscard]] ForecastRun run(const Algorithm& algorithm, const Instance& instance,
                                const RunOptions& options,
                                const std::optional<ForecastOptions>& counting) const override {
    return pair_engine().run(algorithm, instance, options, counting);
  }
  [[nodiscard]] Replay record(const Algorithm& algorithm, Instance instance, Round decisions,
                              Effort& effort) const override {
    return pair_engine().record(algorithm, std::move(instance), decisions, effort);
  }
  [[nodiscard]] Explanation explain_failure(const Algorithm& /*algorithm*/,
                                            const Instance& /*instance*/,
                                            Round /*max_rounds*/) const override {
    return {};
  }
};

TEST(Reuse, AWrongResultIsAnInternalErrorAndNoReuseHasNone) {
  const MisusingEngine engine;
  const auto worst_rounds = [&](bool no_reuse) {
    const SearchSpace space(engine, tandem(), {.max_nodes = 4, .no_reuse = no_reuse});
    Report state = blank_report(space, {});
    search(space, state);
    return conclusion_of(state).worst_rounds;
  };
  EXPECT_THAT([&] { worst_rounds(false); }, ThrowsMessage<InternalError>(HasSubstr("in full")));
  EXPECT_EQ(worst_rounds(true), verify(tandem(), {.max_nodes = 4}).worst_rounds);
}

}  // namespace
}  // namespace pebblewalk
