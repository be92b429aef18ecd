// Times the simulator beside the least that any simulator must do: making the same moves.
#include "pebblewalk/simulate.hpp"

#include <benchmark/benchmark.h>

#include <map>
#include <string>

#include "graphs/load.hpp"
#include "model/graph_access.hpp"
#include "model/structure.hpp"
#include "pair/run/placed_run.hpp"

namespace pebblewalk {
namespace {

/// A run of tandem, with its pebbles already laid.
const Trace& trace_on(const std::string& generator) {
  static std::map<std::string, Trace> traces;
  if (!traces.contains(generator)) {
    Instance instance = load_graph(generator, {}).instance;
    instance.starts = far_apart(instance.graph);
    traces[generator] = simulate(tandem(), instance, {.record = true}).trace.value_or(Trace{});
  }
  return traces[generator];
}

void simulator(benchmark::State& state, const std::string& generator) {
  const Instance& instance = trace_on(generator).instance;
  while (state.KeepRunning()) {
    const Run run = simulate_placed(tandem(), instance, {instance.pebbles}, {});
    if (run.outcome.verdict != Verdict::explored) state.SkipWithError("the run failed");
    state.counters["rounds"] = static_cast<double>(run.outcome.rounds);
  }
}

// Both agents in one loop, so that the processor overlaps their loads. It checks nothing.
void bare_replay(benchmark::State& state, const std::string& generator) {
  const Trace& trace = trace_on(generator);
  const auto first_arcs = detail::GraphAccess::first_arcs(trace.instance.graph);
  const auto arcs = detail::GraphAccess::arcs(trace.instance.graph);
  const auto& [first_moves, second_moves] = trace.moves;
  const std::size_t rounds = std::min(first_moves.size(), second_moves.size());
  while (state.KeepRunning()) {
    auto [first, second] = trace.instance.starts;
    for (std::size_t round = 0; round < rounds; ++round) {
      if (const Port port = first_moves[round]; port != stays)
        first = arcs[first_arcs[first] + port].to;
      if (const Port port = second_moves[round]; port != stays)
        second = arcs[first_arcs[second] + port].to;
    }
    benchmark::DoNotOptimize(first + second);
  }
}

BENCHMARK_CAPTURE(simulator, grid, "grid:1000x1000");
BENCHMARK_CAPTURE(bare_replay, grid, "grid:1000x1000");
BENCHMARK_CAPTURE(simulator, random, "random-connected:1000000x1998000");
BENCHMARK_CAPTURE(bare_replay, random, "random-connected:1000000x1998000");

}  // namespace
}  // namespace pebblewalk
