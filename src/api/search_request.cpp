#include "api/search_request.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <tuple>

#include "model/validate.hpp"
#include "pebblewalk/files.hpp"
#include "support/atomic_file.hpp"
#include "support/blame.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::api {
namespace {

// A file with several graphs gets one entry, after the `earlier` ones.
void add_file(std::vector<SourceFile>& files, std::size_t earlier, const std::string& source,
              const Loaded& loaded) {
  if (loaded.format == "generator") return;
  if (files.size() == earlier)
    files.push_back({source == "-" ? "standard input" : source, loaded.format});
  files.back().pruned = files.back().pruned || loaded.pruned;
}

}  // namespace

VerifyOptions options_of(const SearchRequest& request, Round max_rounds,
                         std::pair<Node, Node> nodes) {
  VerifyOptions options = request.options;
  std::tie(options.min_nodes, options.max_nodes) = request.nodes.value_or(nodes);
  options.without = request.without.value_or(std::vector<std::string>());
  options.seed = request.loading.seed;
  options.max_rounds = request.max_rounds.value_or(max_rounds);
  return options;
}

std::vector<Instance> graphs_to_search(const char* command, const SearchRequest& request,
                                       const Feedback& feedback, LeftOut& left_out,
                                       std::vector<SourceFile>& files) {
  const auto fits = [&](const Graph& graph) {
    const auto [least, most] = request.nodes.value_or(std::pair(graph.nodes(), graph.nodes()));
    return least <= graph.nodes() && graph.nodes() <= most &&
           graph.edges() <= request.options.max_edges.value_or(graph.edges());
  };
  std::vector<Instance> graphs;
  std::uint64_t misfits = 0;
  std::string first_misfit;
  for (const std::string& source : request.sources) {
    const std::size_t earlier_files = files.size();
    for_each_graph(source, with_notes(request.loading, feedback), [&](Loaded&& loaded) {
      if (!fits(loaded.instance.graph)) {
        if (misfits++ == 0) first_misfit = loaded.source;
        return;
      }
      blaming(loaded.source, [&] { require_connected(loaded.instance.graph); });
      if (loaded.has_starts) {
        feedback.notes(
            fmt::format("{}: {} takes only the graph of an instance, and its algorithm from "
                        "{} and {}; run replays the instance itself",
                        loaded.source, command, option_name("algorithm"), option_name("without")));
      }
      if (request.loading.text_of(source) == nullptr)
        add_file(files, earlier_files, source, loaded);
      graphs.push_back(std::move(loaded).instance);
    });
  }
  std::vector<std::string> limits;
  if (request.nodes) limits.push_back(option_name("nodes"));
  if (request.options.max_edges) limits.push_back(option_name("max-edges"));
  if (graphs.empty() && !request.sources.empty()) {
    throw InputError(fmt::format("none of the given graphs has a size that {} allows",
                                 fmt::join(limits, " with ")));
  }
  if (misfits > 0) {
    left_out.push_back(fmt::format("{} that {} excludes: {}{}", counted(misfits, "graph"),
                                   fmt::join(limits, " or "), first_misfit,
                                   misfits > 1 ? " and more" : ""));
  }
  return graphs;
}

void add_refused(std::uint64_t graphs, const Algorithm& algorithm, LeftOut& left_out) {
  if (graphs == 0) return;
  left_out.push_back(fmt::format("{} that {} does not apply to", counted(graphs, "graph"),
                                 algorithm.definition().name));
}

std::string save_or_explain(const Instance& instance, const std::string& file) {
  return error_of_saving(
      [&] { write_atomically(file, [&](std::ostream& out) { write_instance(out, instance); }); });
}

}  // namespace pebblewalk::api
