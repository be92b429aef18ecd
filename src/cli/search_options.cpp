#include "cli/search_options.hpp"

#include <utility>

namespace pebblewalk::cli {

void SearchOptions::add_graphs_to(Usage& usage, std::string help_on_nodes) {
  usage.options.insert(
      usage.options.end(),
      {list_option("GRAPH", "", "Files or generators; - reads standard input", sources_),
       nodes_option(std::move(help_on_nodes) + "; with GRAPH, a filter", nodes_),
       integer_option("--max-edges", "M", "Only graphs with at most M edges", max_edges_, 1)});
}

void SearchOptions::add_rest_to(Usage& usage, const Context& context,
                                const std::string& default_rounds) {
  algorithm_.add_to(usage, context);
  graph_.add_to(usage);
  usage.options.insert(
      usage.options.end(),
      {integer_option("--max-rounds", "N",
                      "A longer run is undecided (default: " + default_rounds + ")", max_rounds_),
       integer_option("--max-delay", "D", "Run each delay up to D, and claim nothing beyond",
                      max_delay_, 0, longest_delay),
       no_crossing_option(no_crossing_), threads_option(threads_)});
}

api::SearchRequest SearchOptions::request(Round default_rounds,
                                          const std::string& counterexample_file) const {
  const LoadOptions loading = graph_.load_options();
  return {.sources = sources_,
          .loading = loading,
          .nodes = nodes_,
          .algorithm = algorithm_.name,
          .options = {.max_edges = max_edges_,
                      .without = algorithm_.without,
                      .seed = loading.seed,
                      .max_rounds = max_rounds_.value_or(default_rounds),
                      .max_delay = max_delay_,
                      .threads = static_cast<int>(threads_.value_or(0)),
                      .no_crossing = no_crossing_},
          .counterexample_file = counterexample_file};
}

}  // namespace pebblewalk::cli
