#include "model/validate.hpp"

#include <algorithm>
#include <string>

#include "model/problem.hpp"
#include "model/structure.hpp"
#include "pebblewalk/error.hpp"
#include "support/option_names.hpp"

namespace pebblewalk {
namespace {

void require_one_each(const Graph& graph, std::size_t entries, const std::string& what) {
  if (entries == 0 || entries == graph.nodes()) return;
  throw InputError("there are " + std::to_string(entries) + " " + what + " for " +
                   std::to_string(graph.nodes()) + " nodes");
}

void require_node(const Graph& graph, Node node, const std::string& what) {
  if (node < graph.nodes()) return;
  throw InputError(what + " " + std::to_string(node) + " is not a node: they are numbered 0.." +
                   std::to_string(graph.nodes() - 1));
}

std::string room_for_target(const Problem& problem, const Graph& graph) {
  const bool fits = problem.goal != Goal::find || graph.nodes() > static_cast<Node>(problem.agents);
  return fits ? "" : "two agents and a target need at least 3 nodes";
}

void require_target(const Instance& instance, std::span<const Node> starts) {
  if (instance.problem.goal != Goal::find) return;
  const std::string why = room_for_target(instance.problem, instance.graph);
  if (!why.empty()) throw InputError(why);
  if (!instance.target) throw InputError("the goal is to find a target, and none is given");
  require_node(instance.graph, *instance.target, "target");
  if (std::ranges::count(starts, *instance.target) > 0) {
    throw InputError("node " + instance.name(*instance.target) +
                     " is both a start and the target; they must differ");
  }
}

void require_labels(const Instance& instance) {
  const Problem& problem = instance.problem;
  if (problem.labels == 0) return;
  for (const int label : std::span(instance.labels).first(problem.agents)) {
    if (1 <= label && label <= problem.labels) continue;
    throw InputError("each agent needs a label from 1 to " + std::to_string(problem.labels) +
                     (label == 0 ? "" : ", not " + std::to_string(label)));
  }
  if (problem.agents == 2 && instance.labels[0] == instance.labels[1]) {
    throw InputError("both agents have label " + std::to_string(instance.labels[0]) +
                     "; the labels must differ");
  }
}

}  // namespace

void require_connected(const Graph& graph) {
  if (graph.nodes() < 2) {
    throw InputError("a run needs at least 2 nodes, and the graph has " +
                     std::to_string(graph.nodes()));
  }
  const std::vector<Node> sizes = components_of(graph).sizes;
  if (sizes.size() > 1) {
    throw InputError("the graph is not connected: it has " + std::to_string(sizes.size()) +
                     " components, the largest with " + std::to_string(std::ranges::max(sizes)) +
                     " of its " + std::to_string(graph.nodes()) + " nodes; " +
                     option_name("largest-component") + " keeps that one");
  }
}

void require_valid(const Instance& instance) {
  require_connected(instance.graph);
  require_valid_on_connected(instance);
}

void require_valid_on_connected(const Instance& instance) {
  const Graph& graph = instance.graph;
  require_one_each(graph, instance.pebbles.size(), "pebble entries");
  require_one_each(graph, instance.names.size(), "names");
  require_one_each(graph, instance.positions.size(), "positions");
  const Problem& problem = instance.problem;
  if (const std::string why = contradiction_in(problem); !why.empty()) throw InputError(why);
  const std::span starts = std::span(instance.starts).first(problem.agents);
  for (const Node start : starts) require_node(graph, start, "start");
  if (problem.agents == 2 && starts[0] == starts[1]) {
    throw InputError("both agents start on node " + instance.name(instance.starts[0]) +
                     "; the starts must differ");
  }
  if (const std::string why = refusal_of_delay(problem, instance.delay); !why.empty()) {
    throw InputError(why);
  }
  require_target(instance, starts);
  require_labels(instance);
}

std::string refusal_of_delay(const Problem& problem, Round delay) {
  if (delay < -longest_delay || delay > longest_delay) {
    return "the delay must be between -10^18 and 10^18";
  }
  if (delay == 0 || problem.has_delays()) return {};
  return problem.agents == 1 ? "there is one agent, so the delay must be 0"
                             : "the agents wake together, so the delay must be 0";
}

std::string refusal_of(const Algorithm& algorithm, const Instance& instance) {
  std::string why = room_for_target(algorithm.definition().problem, instance.graph);
  if (!why.empty()) return why;
  const auto& refusal = algorithm.definition().refusal;
  return refusal ? refusal(instance.graph, [&](Node node) { return instance.name(node); }) : "";
}

Algorithm without_refusal(const Algorithm& algorithm) {
  Definition definition = algorithm.definition();
  if (!definition.hooks) definition.refusal = nullptr;
  return Algorithm(std::move(definition));
}

std::vector<std::string> spelled_out(const Algorithm& algorithm,
                                     const std::vector<std::string>& without) {
  const Repairs repairs = algorithm.without(without);
  std::vector<std::string> names;
  for (unsigned repair = 0; repair < algorithm.definition().repairs.size(); ++repair) {
    if (!repairs.has(repair)) names.push_back(algorithm.definition().repairs[repair]);
  }
  return names;
}

}  // namespace pebblewalk
