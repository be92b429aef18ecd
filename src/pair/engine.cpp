#include "pair/engine.hpp"

#include "pair/behaviour.hpp"
#include "pair/delays/instance_checker.hpp"
#include "pair/explain.hpp"
#include "pair/forecast/forecast.hpp"
#include "pair/replay.hpp"
#include "pair/run/placed_run.hpp"

namespace pebblewalk {
namespace {

CheckResult::Kind kind_of(DelayResult::Kind kind) {
  if (kind == DelayResult::Kind::passes) return CheckResult::Kind::passes;
  if (kind == DelayResult::Kind::fails) return CheckResult::Kind::fails;
  if (kind == DelayResult::Kind::excluded) return CheckResult::Kind::excluded;
  return CheckResult::Kind::undecided;
}

CheckResult summary_of(const DelayResult& result, std::optional<Round> slip = {}) {
  return {kind_of(result.kind),    result.delay,  result.rounds, result.skipped_a_delay,
          result.loop.has_value(), result.unseen, slip};
}

class PairChecker final : public Checker {
 public:
  PairChecker(const Algorithm& algorithm, const VerifyOptions& options, Poll poll,
              std::optional<Round> decisions)
      : definition_(algorithm.definition()),
        repairs_(algorithm.without(options.without)),
        max_rounds_(options.max_rounds),
        delays_(algorithm, options, std::move(poll)) {
    if (decisions) delays_.set_budget(*decisions);
  }

  CheckResult check(const Graph& graph, const Setup& setup, detail::NodeMask reordered) override {
    const DelayResult result = delays_.check(graph, setup, reordered);
    return summary_of(result, delays_.slip());
  }
  CheckResult check(const Instance& instance) override {
    return summary_of(last_ = delays_.check(instance));
  }

  [[nodiscard]] CheckResult so_far() const override {
    if (const auto delay = delays_.failure_in_hand()) return {CheckResult::Kind::fails, *delay};
    return {.loops = delays_.has_solo_loop()};
  }
  [[nodiscard]] Explanation why_undecided() const override {
    return explain_undecided(definition_, last_, max_rounds_);
  }
  std::vector<Measure> measure(const Instance& instance, Effort& effort) override {
    return meter_.measure(definition_, repairs_, instance, effort);
  }

  [[nodiscard]] std::int64_t effort() const override { return delays_.effort(); }
  void forget() override { delays_.forget(); }

 private:
  const Definition& definition_;
  Repairs repairs_;
  Round max_rounds_;
  InstanceChecker delays_;
  DelayResult last_;
  BehaviourMeter meter_;
};

class PairEngine final : public Engine {
 public:
  [[nodiscard]] std::unique_ptr<Checker> checker(const Algorithm& algorithm,
                                                 const VerifyOptions& options, Poll poll,
                                                 std::optional<Round> decisions) const override {
    return std::make_unique<PairChecker>(algorithm, options, std::move(poll), decisions);
  }

  [[nodiscard]] ForecastRun run(const Algorithm& algorithm, const Instance& instance,
                                const RunOptions& options,
                                const std::optional<ForecastOptions>& counting) const override {
    if (counting) return simulate_or_forecast(algorithm, instance, options, *counting);
    return {simulate_valid(algorithm, instance, options), std::nullopt};
  }

  [[nodiscard]] Replay record(const Algorithm& algorithm, Instance instance, Round decisions,
                              Effort& effort) const override {
    return record_run(algorithm, std::move(instance), decisions, effort);
  }

  [[nodiscard]] Explanation explain_failure(const Algorithm& algorithm, const Instance& instance,
                                            Round max_rounds) const override {
    return pebblewalk::explain_failure(algorithm, instance, max_rounds);
  }
};

}  // namespace

const Engine& pair_engine() {
  static const PairEngine engine;
  return engine;
}

}  // namespace pebblewalk
