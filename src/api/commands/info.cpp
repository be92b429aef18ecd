#include "api/commands/info.hpp"

#include <algorithm>

#include "api/commands/commands.hpp"
#include "api/shared_options.hpp"
#include "model/structure.hpp"
#include "model/validate.hpp"
#include "pebblewalk/error.hpp"

namespace pebblewalk::api {
namespace {

Table reading_options(InstanceRequest& request) {
  return joined({{graph_argument(request.source)},
                 loading_options(request.loading),
                 {index_option(request.loading)}});
}

}  // namespace

InfoResult info(const Catalogue& catalogue, const std::string& source, const LoadOptions& loading,
                const Feedback& feedback) {
  InfoResult result{load_graph(source, with_notes(loading, feedback))};
  const Graph& graph = result.loaded.instance.graph;
  result.components = components_of(graph).sizes.size();
  result.bipartite = odd_cycle(graph).empty();
  for (Node node = 0; node < graph.nodes(); ++node) {
    result.min_degree =
        std::min(graph.degree(node), node == 0 ? graph.degree(0) : result.min_degree);
    result.max_degree = std::max(graph.degree(node), result.max_degree);
  }
  try {
    if (result.components != 1 || graph.nodes() < 2) require_connected(graph);
  } catch (const InputError& error) {
    result.obstacle = error.what();
  }
  for (const Algorithm* algorithm : catalogue.all()) {
    result.refusals.emplace_back(
        algorithm->definition().name,
        result.obstacle.empty() ? refusal_of(*algorithm, result.loaded.instance) : result.obstacle);
  }
  return result;
}

Command info_command(const Catalogue& /*catalogue*/) {
  const auto request = std::make_shared<InstanceRequest>();
  const auto act = [request](const Context& context) {
    request->loading.texts = context.texts;
    return result_of(Exit::done, shared(info(context.catalogue, request->source, request->loading,
                                             context.feedback)));
  };
  return {"info",
          "Say what was read, and which algorithms apply",
          {"info network.graphml --largest-component", "info grid:8x8 --json"},
          joined({reading_options(*request), {json_option()}}),
          act};
}

Command read_command(const Catalogue& /*catalogue*/) {
  const auto request = std::make_shared<InstanceRequest>();
  const auto act = [request](const Context& context) {
    request->loading.texts = context.texts;
    request->loading.keep_trace = true;
    Loaded loaded = load(context.catalogue, *request, context.feedback);
    Result result{Exit::done};
    if (loaded.trace) {
      loaded.trace->instance = std::move(loaded.instance);
      result.subject = subject_of(shared(std::move(*loaded.trace)), loaded.source);
    } else {
      result.subject = subject_of(shared(std::move(loaded.instance)), loaded.source);
    }
    result.subject.has_starts = loaded.has_starts;
    return result;
  };
  return {.name = "read", .options = reading_options(*request), .run = act};
}

}  // namespace pebblewalk::api
