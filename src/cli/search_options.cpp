#include "cli/search_options.hpp"

#include <utility>

#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"

namespace pebblewalk::cli {

Shard parse_shard(const std::string& text) {
  constexpr std::int64_t max_shards = 1'000'000'000;
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos)
    throw InputError(option_name("shard") + " needs I/N, such as 0/4, not '" + text + "'");
  const std::string option = option_name("shard", "I/N");
  const std::int64_t count = parse_integer("N in " + option, text.substr(slash + 1), 1, max_shards);
  const std::int64_t index = parse_integer("I in " + option, text.substr(0, slash), 0, count - 1);
  return {static_cast<std::uint64_t>(index), static_cast<std::uint64_t>(count)};
}

double parse_seconds(const std::string& text) {
  const std::optional<std::uint64_t> whole = scaled_number(text);
  const double seconds = whole ? static_cast<double>(*whole) : real_number(text).value_or(0);
  if (seconds <= 0)
    throw InputError(option_name("seconds") + " needs a number above 0, not '" + text + "'");
  return seconds;
}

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

api::SearchRequest SearchOptions::request(const std::string& counterexample_file) const {
  const LoadOptions loading = graph_.load_options();
  return {.sources = sources_,
          .loading = loading,
          .nodes = nodes_,
          .algorithm = algorithm_.name,
          .max_rounds = max_rounds_,
          .options = {.max_edges = max_edges_,
                      .without = algorithm_.without,
                      .seed = loading.seed,
                      .max_delay = max_delay_,
                      .threads = static_cast<int>(threads_.value_or(0)),
                      .no_crossing = no_crossing_},
          .counterexample_file = counterexample_file};
}

}  // namespace pebblewalk::cli
