#include "pair/run/repeat_trial.hpp"

#include <utility>

#include "support/random.hpp"

namespace pebblewalk {

Round RepeatTrial::solo_rounds(const Graph& graph) {
  Round rounds = run_rounds;
  for (Node node = 0; node < graph.nodes() && rounds > 0; ++node) {
    for (Port factor = graph.degree(node); factor > 1; --factor) rounds /= factor;
  }
  return rounds;
}

RepeatTrial::Standing RepeatTrial::watch(const Configuration& now) {
  const Round into_period = now.clock() - period_start_;
  if (into_period > repeat_.period) return Standing::broke;
  current_ = mix(mix(current_, into_period), now.found_alone());
  for (const int agent : {0, 1}) {
    const detail::AgentRunner& runner = now.runner(agent);
    current_ = mix(mix(current_, runner.node()), static_cast<unsigned>(runner.activity()));
  }
  if (into_period < repeat_.period) return Standing::pending;

  if (!first_) first_ = current_;
  if (std::exchange(current_, 0) != first_) return Standing::broke;
  period_start_ = now.clock();
  return now.clock() - repeat_.start < length_ ? Standing::pending : Standing::held;
}

}  // namespace pebblewalk
