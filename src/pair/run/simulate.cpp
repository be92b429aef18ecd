#include "pebblewalk/simulate.hpp"

#include <memory>

#include "model/crash_site.hpp"
#include "model/oracle.hpp"
#include "model/problem.hpp"
#include "model/validate.hpp"
#include "pair/run/hints.hpp"
#include "pair/run/placed_run.hpp"
#include "pair/run/recorder.hpp"
#include "pair/run/simulator.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk {
namespace {

NodeName names_of(const Instance& instance) {
  return [&instance](Node node) { return instance.name(node); };
}

// Returns `use(instance)`, for the instance as a valid one of the algorithm's problem.
template <typename Use>
auto with_problem_of(const Algorithm& algorithm, const Instance& instance, const Use& use) {
  const Definition& definition = algorithm.definition();
  if (states_another(instance.problem, definition.problem)) {
    throw InputError("the instance is of another problem than " + definition.name + " solves");
  }
  // The graph may be large, and so is copied only if need be.
  std::optional<Instance> posed;
  if (definition.problem != Problem() || instance.target || instance.labels != std::array{0, 0}) {
    require_connected(instance.graph);
    pose(definition.problem, posed.emplace(instance));
  }
  const Instance& valid = posed ? *posed : instance;
  require_valid(valid);
  return use(valid);
}

}  // namespace

Placement place(const Algorithm& algorithm, const Instance& instance) {
  return with_problem_of(algorithm, instance,
                         [&](const Instance& valid) { return place_valid(algorithm, valid); });
}

Placement place_valid(const Algorithm& algorithm, const Instance& instance) {
  const Definition& definition = algorithm.definition();
  const Setting setting = setting_of(instance, algorithm.without(instance.without));
  if (const std::string why = refusal_of(algorithm, instance); !why.empty()) throw InputError(why);
  if (!ask_accepts(definition, setting, names_of(instance))) {
    throw InputError(definition.name +
                     " does not accept this instance. Choose another, or run the "
                     "`worst_instance` that `verify` gives");
  }
  Placement placement{.pebbles = instance.pebbles};
  if (placement.pebbles.empty()) ask_oracle(definition, setting, placement, names_of(instance));
  return placement;
}

Run simulate_placed(const Algorithm& algorithm, const Instance& instance, Placement placement,
                    const RunOptions& options, const Pace& pace) {
  if (options.max_rounds < 0) throw InputError("the round limit must not be negative");
  Run run{.placement = std::move(placement)};
  if (options.record) {
    Trace& trace = run.trace.emplace(Trace{.instance = instance});
    trace.instance.algorithm = algorithm.definition().name;
    trace.instance.pebbles = run.placement.pebbles;
  }
  Recorder recorder(run, instance.delay, options);
  SimulatorOptions settings{
      .max_rounds = options.max_rounds, .observer = &recorder, .name = names_of(instance)};
  // The bound is a promise about the oracle's pebbles, not about anyone else's.
  if (const auto& bound = algorithm.definition().round_bound; bound && instance.pebbles.empty()) {
    settings.round_bound =
        bound(instance.graph.nodes(), static_cast<Round>(instance.graph.edges()));
  }
  const auto simulator = std::make_unique<Simulator>();
  const PlacedInstance placed{setting_of(instance, algorithm.without(instance.without)),
                              run.placement.pebbles, algorithm.definition(), instance.problem};
  const CrashSite site(placed.definition, placed, "an agent", &instance.delay);
  simulator->run(placed, instance.delay, settings, [&](const Configuration& now, Round rounds) {
    return pace ? pace(now, rounds) : rounds;
  });
  run.outcome = simulator->outcome();
  recorder.finish(simulator->configuration());
  const detail::Runtime& runtime = runtime_of(placed.definition);
  run.hint = hint_on(run.outcome, simulator->configuration(), runtime.phrases);
  if (run.outcome.verdict == Verdict::round_limit && run.hint.empty()) {
    if (const std::optional<Loop> loop = simulator->find_loop(runtime.limits))
      run.hint = hint_on(*loop, runtime.phrases);
  }
  return run;
}

Run simulate(const Algorithm& algorithm, const Instance& instance, const RunOptions& options) {
  return with_problem_of(algorithm, instance, [&](const Instance& valid) {
    return simulate_valid(algorithm, valid, options);
  });
}

Run simulate_valid(const Algorithm& algorithm, const Instance& instance,
                   const RunOptions& options) {
  try {
    return simulate_placed(algorithm, instance, place_valid(algorithm, instance), options);
  } catch (const OracleError& error) {
    Run run{{.verdict = Verdict::algorithm_error,
             .positions = instance.starts,
             .message = error.what()}};
    run.placement.pebbles.resize(instance.graph.nodes());
    if (options.record) {
      run.trace = Trace{.instance = instance, .running = {true, instance.problem.agents == 2}};
      run.trace->instance.pebbles = run.placement.pebbles;
    }
    return run;
  }
}

}  // namespace pebblewalk
