#include "cli/graph_options.hpp"

#include <fmt/ranges.h>

#include <algorithm>

namespace pebblewalk::cli {

Option graph_argument(std::string& target) {
  return required(text_option(
      "GRAPH", "",
      "A graph or instance file, - for standard input, or a generator such as grid:8x8", target));
}

Option index_option(std::optional<std::int64_t>& target) {
  return integer_option("--index", "I", "Which graph of a file that holds several, from 0", target);
}

void GraphOptions::add_to(Usage& usage) {
  Option named_format = text_option(
      "--format", "NAME",
      fmt::format("One of {} (default: detected)", fmt::join(format_names(), ", ")), format);
  named_format.suggestions = format_names();
  usage.options.insert(
      usage.options.end(),
      {named_format,
       switch_option("--largest-component", "Keep only the largest connected component",
                     largest_component),
       integer_option("--seed", "S", "Seed of all that is random (default: 0)", seed)});
}

LoadOptions GraphOptions::load_options(std::optional<std::int64_t> index) const {
  return {.format = format,
          .largest_component = largest_component,
          .seed = static_cast<std::uint64_t>(seed.value_or(0)),
          .index = index};
}

void InstanceOptions::add_to(Usage& usage, const Context& context) {
  usage.options.push_back(graph_argument(source));
  algorithm.add_to(usage, context);
  // A program offers only the flags that some algorithm of its own can use.
  const auto any_problem = [&](const auto& holds) {
    return std::ranges::any_of(context.catalogue.all(), [&](const Algorithm* each) {
      return holds(each->definition().problem);
    });
  };
  const int min_agents =
      any_problem([](const Problem& problem) { return problem.agents == 1; }) ? 1 : 2;
  const Option start_nodes{
      .name = "--starts",
      .value = min_agents == 1 ? "A [B]" : "A B",
      .help = "Where the agents start: ids or labels, x,y on a map (default: far apart)",
      .take = [this](const std::string& node) { starts.push_back(node); },
      .values_each = min_agents,
      .most_values = 2};
  const Option port_order =
      choice_option("--ports", "ORDER", "file (the default) or random", {"file", "random"}, ports);
  const Option wake_up = integer_option(
      "--delay", "D", "Rounds by which the second agent wakes later; earlier, if negative", delay,
      -longest_delay, longest_delay);
  usage.options.insert(usage.options.end(),
                       {start_nodes, wake_up, port_order, no_crossing_option(no_crossing)});
  if (any_problem([](const Problem& problem) { return problem.goal == Goal::find; })) {
    usage.options.push_back(
        text_option("--target", "NODE", "The node to find (default: far from the starts)", target));
  }
  if (any_problem([](const Problem& problem) { return problem.labels > 0; })) {
    const auto take = [this](const std::string& text) {
      labels.push_back(
          static_cast<int>(parse_integer("--agent-labels", text, 1, Problem::max_labels)));
    };
    usage.options.push_back({"--agent-labels", start_nodes.value,
                             "The agents' labels (default: 1 and 2)", take, min_agents, 2});
  }
  graph.add_to(usage);
  usage.options.push_back(index_option(index));
}

api::InstanceRequest InstanceOptions::request() const {
  api::InstanceRequest request{source,
                               graph.load_options(index),
                               {.algorithm = algorithm.name,
                                .starts = starts,
                                .delay = delay,
                                .target = target,
                                .labels = labels,
                                .no_crossing = no_crossing}};
  if (!algorithm.without.empty()) request.overrides.without = algorithm.without;
  if (ports == "random") request.overrides.random_ports = request.loading.seed;
  return request;
}

}  // namespace pebblewalk::cli
