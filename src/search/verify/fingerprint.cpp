#include "search/verify/fingerprint.hpp"

#include "model/problem.hpp"
#include "model/runtime.hpp"
#include "pebblewalk/error.hpp"
#include "search/enumerate/cursor.hpp"
#include "support/random.hpp"
#include "support/system.hpp"

namespace pebblewalk {
namespace {

// A user's algorithm keeps its name while its code changes, so the program itself stands for it.
std::uint64_t code_fingerprint(const Algorithm& algorithm) {
  if (algorithm.definition().hooks) return 0;
  const auto& own = runtime_of(algorithm.definition()).fingerprint;
  return own ? *own : hash_of_program();
}

// A built-in algorithm must keep its fingerprint from one release to the next, unless it changes.
// So what it does on some instances of the search stands for its code.
std::uint64_t behaviour_fingerprint(const SearchSpace& space) {
  constexpr Round rounds_watched = 300;
  constexpr Round edges_to_spend = 5000;
  Random random(0);
  std::uint64_t print = 0;
  for (Round spent = 0; spent < edges_to_spend;) {
    const Instance probe = random_run_of(space, random);
    spent += 10 + static_cast<Round>(probe.graph.edges());
    Run run;
    try {
      run = space.engine().run(space.on_members(), probe, {.max_rounds = rounds_watched}, {}).run;
    } catch (const InputError&) {
      continue;  // The algorithm does not accept it.
    }
    for (const Pebble pebble : run.placement.pebbles)
      print = mix(print, static_cast<unsigned>(pebble));
    // When a repeat is noticed is the simulator's affair, not the algorithm's.
    const Outcome& outcome = run.outcome;
    if (outcome.verdict == Verdict::non_terminating || outcome.verdict == Verdict::round_limit)
      continue;
    print = mix(mix(print, static_cast<unsigned>(outcome.verdict)), outcome.elapsed);
    for (const Node node : outcome.positions) print = mix(print, node);
    // It may have taken seconds, as an endless recursion does. No built-in algorithm gets here.
    if (outcome.verdict == Verdict::algorithm_error) break;
  }
  return print;
}

}  // namespace

std::uint64_t fingerprint_of(const SearchSpace& space) {
  const VerifyOptions& options = space.options();
  std::uint64_t print =
      mix_text(mix(code_fingerprint(space.algorithm()), behaviour_fingerprint(space)),
               space.algorithm().definition().name);
  for (const std::string& repair : options.without) print = mix_text(print, repair);
  print = mix(print, options.sample.value_or(0));
  print = mix(print, options.sample ? options.seed : 0);
  if (space.problem() != Problem()) print = mix_text(print, problem_text(space.problem()));
  print = mix(print, options.max_rounds);
  print = mix(print, options.max_delay.value_or(-1));
  for (const SearchSpace::Member& member : space.members()) {
    const Graph& graph = member.base.graph;
    print = mix(print, graph.nodes());
    for (Node node = 0; node < graph.nodes(); ++node) {
      print = mix(print, graph.degree(node));
      for (const Arc& arc : graph.arcs(node)) print = mix(print, arc.to);
    }
  }
  return print;
}

}  // namespace pebblewalk
