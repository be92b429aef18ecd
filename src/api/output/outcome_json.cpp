#include "api/output/outcome_json.hpp"

#include <nlohmann/json.hpp>

#include "model/describe.hpp"
#include "records/problem_json.hpp"
#include "support/json_text.hpp"

namespace pebblewalk::api {

Json outcome_json(const Outcome& outcome, const Instance& instance,
                  std::span<const Pebble> pebbles) {
  const auto counts = count_pebbles(pebbles);
  const Problem& problem = instance.problem;
  Json json{{"verdict", name_of(outcome.verdict)},
            {"rounds", outcome.rounds},
            {"nodes", instance.graph.nodes()},
            {"edges", instance.graph.edges()},
            {"colours", counts.size()},
            {"description", describe(outcome, instance)},
            {"starts", by_agent(instance, instance.starts)},
            {"start_names", by_agent(instance, std::array{instance.name(instance.starts[0]),
                                                          instance.name(instance.starts[1])})},
            {"delay", instance.delay},
            {"elapsed", outcome.elapsed},
            {"visited", by_agent(instance, outcome.visited)},
            {"pebble_counts", Json::object()}};
  for (const auto& [colour, count] : counts)
    json["pebble_counts"][std::string(name_of(colour))] = count;
  if (problem != Problem()) json["problem"] = problem_json(problem);
  if (instance.target) json["target"] = *instance.target;
  if (problem.labels > 0) json["labels"] = by_agent(instance, instance.labels);
  for (const Verdict on_a_node :
       {Verdict::collision, Verdict::bad_port, Verdict::met, Verdict::found}) {
    if (outcome.verdict == on_a_node) json["node"] = outcome.positions.at(outcome.agent);
  }
  if (outcome.verdict == Verdict::found) json["agent"] = outcome.agent;
  if (outcome.verdict == Verdict::crossing)
    json["edge"] = {outcome.positions[1], outcome.positions[0]};
  if (outcome.verdict == Verdict::bad_port) {
    json.update({{"agent", outcome.agent}, {"port", outcome.port}});
  }
  if (outcome.verdict == Verdict::unvisited) json["unvisited"] = outcome.unvisited;
  if (outcome.verdict == Verdict::non_terminating) json["period"] = outcome.period;
  if (!outcome.assumed.empty()) json["assumed"] = outcome.assumed;
  return json;
}

}  // namespace pebblewalk::api
