#include "pair/forecast/forecast.hpp"

#include <utility>

#include "model/hooks.hpp"
#include "pair/forecast/walk_count.hpp"
#include "pair/run/configuration.hpp"
#include "pair/run/placed_run.hpp"
#include "support/invariant.hpp"

// The short phases are simulated, and the long one is counted.

namespace pebblewalk {
namespace {

/// A few seconds of adding.
constexpr double affordable_effort = 4e9;
/// Up to this limit, simulating is as quick as forecasting, and gives a trace to watch.
constexpr Round simulated_anyway = 1'000'000;

struct Length {
  BigCount rounds;
  bool exact = true;
};

Length worked_out(RoundFormula formula, const Graph& graph, const ForecastOptions& counting) {
  if (const Laps* const laps = std::get_if<Laps>(&formula)) {
    return {BigCount(laps->laps) * laps->rounds_a_lap};
  }
  const DeepeningLength length(graph, std::get<IterativeDeepening>(std::move(formula)).path);
  if (counting.count_at_any_cost || length.effort() <= affordable_effort) {
    return {length.exact(counting.progress)};
  }
  return {length.lower_bound(), false};
}

/// Watches a run for the start of the long phase, and there finds the length of the whole run.
struct Forecaster {
  const LongPhase& phase;
  const Instance& instance;
  const Placement& placement;
  const ForecastOptions& counting;

  bool reached_phase = false;
  std::optional<Length> length{};

  void watch(const Configuration& now) {
    if (reached_phase) return;
    PhaseStart start{instance.graph, placement.pebbles};
    for (const int agent : {0, 1}) {
      const detail::AgentRunner& runner = now.runner(agent);
      start.nodes.at(agent) = runner.node();
      start.in_phase.at(agent) = now.walks(agent) && &runner.about() == phase.routine;
      start.stopped.at(agent) = runner.activity() == detail::Activity::stopped;
    }
    reached_phase = start.in_phase[0] || start.in_phase[1];
    // A formula rules out collisions, but not crossings, which take two moving agents.
    if (!reached_phase || !(instance.problem.may_cross || start.stopped[0] || start.stopped[1]))
      return;
    std::optional<RoundFormula> formula = phase.length(start);
    if (!formula) return;
    Length& whole = length.emplace(worked_out(std::move(*formula), instance.graph, counting));
    whole.rounds += std::max<Round>(now.clock() - std::abs(instance.delay), 0);
  }

  [[nodiscard]] std::optional<Forecast> beyond(Round max_rounds) const {
    if (!length || length->rounds <= max_rounds) return std::nullopt;
    return Forecast{length->rounds.str(), length->exact, std::string(phase.routine->name)};
  }
};

}  // namespace

ForecastRun simulate_or_forecast(const Algorithm& algorithm, const Instance& instance,
                                 const RunOptions& options, const ForecastOptions& counting) {
  const auto& hooks = algorithm.definition().hooks;
  const std::optional<LongPhase> phase = hooks ? hooks->long_phase : std::nullopt;
  if (!phase) {
    return {simulate_valid(algorithm, instance, options), std::nullopt};
  }

  const Placement placement = place_valid(algorithm, instance);
  Forecaster forecaster{*phase, instance, placement, counting};
  const auto while_it_fits = [&](const Configuration& now, Round rounds) {
    forecaster.watch(now);
    const bool too_long = forecaster.length && forecaster.length->rounds > options.max_rounds;
    return too_long && options.max_rounds > simulated_anyway ? 0 : rounds;
  };
  Run run = simulate_placed(algorithm, instance, placement, options, while_it_fits);

  // A low limit may end the run in the short phases, and the count needs the rest of them.
  if (run.outcome.verdict == Verdict::round_limit && !forecaster.reached_phase &&
      options.max_rounds < default_max_rounds) {
    simulate_placed(algorithm, instance, placement, {},
                    [&](const Configuration& now, Round rounds) {
                      forecaster.watch(now);
                      return forecaster.reached_phase ? 0 : rounds;
                    });
  }
  invariant("a run that was counted exactly and then simulated has that length", [&] {
    const std::optional<Length>& length = forecaster.length;
    return !length || !length->exact || run.outcome.verdict == Verdict::round_limit ||
           length->rounds == run.outcome.rounds;
  });
  return {std::move(run), forecaster.beyond(options.max_rounds)};
}

}  // namespace pebblewalk
