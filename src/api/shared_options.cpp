#include "api/shared_options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>

#include "model/describe.hpp"
#include "model/runtime.hpp"
#include "pebblewalk/error.hpp"
#include "support/numbers.hpp"
#include "support/option_names.hpp"
#include "support/words.hpp"

namespace pebblewalk::api {
namespace {

bool some_problem(const Catalogue& catalogue, bool (*holds)(const Problem&)) {
  return std::ranges::any_of(
      catalogue.all(), [&](const Algorithm* each) { return holds(each->definition().problem); });
}

Option for_each_agent(const Catalogue& catalogue, Option option) {
  const bool may_be_alone =
      some_problem(catalogue, [](const Problem& problem) { return problem.agents == 1; });
  option.value = may_be_alone ? "A [B]" : "A B";
  option.fewest_values = may_be_alone ? 1 : 2;
  return option;
}

Option labels_option(std::vector<int>& labels) {
  const auto take = [&labels](const std::string& name, Values values) {
    for (const Value& value : values)
      labels.push_back(static_cast<int>(integer_in(name, value, 1, Problem::max_labels)));
  };
  return {"agent-labels",          "",   "The agents' labels (default: 1 and 2)",
          Option::Arity::by_agent, take, [&labels] { return fmt::format("{}", labels); }};
}

Option pebbles_option(Overrides& given) {
  const auto take = [&given](const std::string& name, Values values) {
    auto& pebbles = given.pebbles.emplace();
    for (const Value& value : values) {
      const std::string text = text_in(value);
      const std::size_t cut = text.rfind('=');
      const auto* const colour = std::ranges::find(pebble_colours, text.substr(cut + 1),
                                                   [](Pebble each) { return name_of(each); });
      if (cut == std::string::npos || colour == pebble_colours.end()) {
        throw InputError(name + " needs a node and red, blue, green or black, not " + cited(text));
      }
      pebbles.emplace_back(text.substr(0, cut), *colour);
    }
  };
  return {"pebbles", "NODE=COLOUR", "Lay this pebble, and none of the oracle's; repeatable",
          Option::Arity::many, take};
}

Option columns_option(std::vector<std::string>& columns) {
  Option option = texts_option("columns", "A B",
                               "The columns of a table with the ends: headings, or numbers from 1",
                               Option::Arity::two, columns);
  option.take = [take = option.take](const std::string& name, Values values) {
    if (values.size() != 2 || text_in(values[0]) == text_in(values[1]))
      throw InputError(name + " needs two different columns");
    take(name, values);
  };
  return option;
}

}  // namespace

Table joined(std::vector<Table> parts) {
  Table all;
  for (Table& part : parts) std::ranges::move(part, std::back_inserter(all));
  return all;
}

Option json_option(std::string help) {
  return {.name = "json",
          .help = std::move(help),
          .arity = Option::Arity::none,
          .take = [](const std::string& /*name*/, Values /*none*/) {},
          .may_differ_by_rank = true};
}

Option graph_argument(std::string& source) {
  return text_option(
             "GRAPH", "",
             "A graph or instance file, - for standard input, or a generator such as grid:8x8",
             source)
      .required();
}

Option index_option(LoadOptions& loading) {
  return integer_option("index", "I", "Which graph of a file that holds several, from 0",
                        loading.index);
}

Option no_crossing_option(bool& target) {
  return switch_option("no-crossing", "Agents that swap the ends of an edge have failed", target)
      .about("rules on crossing");
}

Option ports_option(bool& is_random) {
  return choice_option("ports", "ORDER", "file (the default) or random", {"file", "random"},
                       is_random);
}

Option threads_option(int& target) {
  constexpr int max_threads = 4096;
  return integer_option("threads", "T", "Threads to use (default: one for each core)", target, 1,
                        max_threads)
      .local_to_rank();
}

Option counterexample_option(std::string& file) {
  return output_option("counterexample", "Save the counterexample, if any, for run to replay",
                       file);
}

Option nodes_option(std::string help, std::optional<std::pair<Node, Node>>& target, Node most) {
  const auto take = [&target, most](const std::string& name, Values values) {
    const auto part = [&](const char* which, const char* form) {
      return spells_as_flags() ? which + (" in " + option_name("nodes", form)) : name;
    };
    const std::vector<Value> ends = parts_of(values, "..");
    const std::int64_t low = integer_in(part("N or A", "N|A..B"), ends.front(), 2, most);
    target.emplace(low, integer_in(part("B", "A..B"), ends.back(), low, most));
  };
  return {"nodes", "N|A..B", std::move(help), Option::Arity::pair, take, [&target] {
            return target ? fmt::format("{}..{}", target->first, target->second) : "";
          }};
}

Option algorithm_option(const Catalogue& catalogue, std::string& name) {
  const std::vector<std::string> names = catalogue.names();
  return text_option("algorithm", "NAME",
                     fmt::format("One of {} (default: {})", fmt::join(names, ", "), names.front()),
                     name)
      .suggesting(names)
      .about("algorithms or repairs");
}

Option without_option(const Catalogue& catalogue,
                      std::optional<std::vector<std::string>>& repairs) {
  std::vector<std::string> names;
  for (const Algorithm* each : catalogue.all())
    std::ranges::copy(each->definition().repairs, std::back_inserter(names));
  names.emplace_back("all");
  const auto take = [&repairs](const std::string& /*name*/, Values values) {
    std::ranges::transform(values, std::back_inserter(repairs.emplace()), text_in);
  };
  return {.name = "without",
          .value = "REPAIR",
          .help = fmt::format("Switch off a repair of the algorithm ({}); repeatable",
                              fmt::join(names, ", ")),
          .arity = Option::Arity::many,
          .take = take,
          .held = [&repairs] { return repairs ? fmt::format("{}", *repairs) : ""; },
          .suggestions = names,
          .topic = "algorithms or repairs"};
}

std::string default_limit(const Catalogue& catalogue, Round WorkLimits::* limit,
                          const std::string& usual) {
  const detail::Runtime& runtime = runtime_of(catalogue.choose("").definition());
  if (runtime.limits.*limit == WorkLimits().*limit) return usual;
  return fmt::format("{} in {}, or else {}", grouped(runtime.limits.*limit),
                     runtime.phrases.language, usual);
}

Table format_options(LoadOptions& loading) {
  TableOptions& table = loading.table;
  Table options{
      text_option("format", "NAME",
                  fmt::format("One of {} (default: detected)", fmt::join(format_names(), ", ")),
                  loading.format)
          .suggesting(format_names()),
      switch_option("header", "A table begins with headings or counts", table.header),
      switch_option("no-header", "A table begins with its first edge or row", table.no_header),
      columns_option(table.columns),
      text_option("no-edge", "VALUE", "In a table or matrix, this means that there is no edge",
                  table.no_edge),
      switch_option("largest-component", "Keep only the largest connected component",
                    loading.largest_component)};
  for (Option& option : options) option.topic = "graphs";
  return options;
}

Table loading_options(LoadOptions& loading) {
  return joined(
      {format_options(loading),
       {integer_option("seed", "S", "Seed of all that is random (default: 0)", loading.seed)
            .about("samples or seeds")}});
}

Table instance_options(const Catalogue& catalogue, InstanceRequest& request) {
  Overrides& given = request.overrides;
  const bool has_targets =
      some_problem(catalogue, [](const Problem& problem) { return problem.goal == Goal::find; });
  const bool has_labels =
      some_problem(catalogue, [](const Problem& problem) { return problem.labels > 0; });
  const Table setup{
      graph_argument(request.source),
      algorithm_option(catalogue, given.algorithm),
      without_option(catalogue, given.without),
      for_each_agent(
          catalogue,
          texts_option("starts", "",
                       "Where the agents start: ids or labels, x,y on a map (default: far apart)",
                       Option::Arity::by_agent, given.starts)),
      integer_option("delay", "D",
                     "Rounds by which the second agent wakes later; earlier, if negative",
                     given.delay, -longest_delay, longest_delay),
      ports_option(given.random_ports),
      pebbles_option(given),
      no_crossing_option(given.no_crossing),
      text_option("target", "NODE", "The node to find (default: far from the starts)", given.target)
          .offered_if(has_targets),
      for_each_agent(catalogue, labels_option(given.labels)).offered_if(has_labels),
  };
  return joined({setup, loading_options(request.loading), {index_option(request.loading)}});
}

Table graphs_options(SearchRequest& request, const std::string& help_on_nodes) {
  return {
      texts_option("GRAPH", "", "Files or generators; - reads standard input", Option::Arity::many,
                   request.sources)
          .called("graphs")
          .about("graphs"),
      nodes_option(help_on_nodes + "; with GRAPH, a filter", request.nodes).about("graphs"),
      integer_option("max-edges", "M", "Only graphs with at most M edges",
                     request.options.max_edges, 1)
          .about("graphs"),
  };
}

Table search_options(const Catalogue& catalogue, SearchRequest& request,
                     const std::string& default_rounds) {
  const Table limits{
      integer_option("max-rounds", "N",
                     "A longer run is undecided (default: " + default_rounds + ")",
                     request.max_rounds)
          .about("limits"),
      integer_option("max-delay", "D", "Run each delay up to D, and claim nothing beyond",
                     request.options.max_delay, 0, longest_delay)
          .about("limits"),
      no_crossing_option(request.options.no_crossing),
      threads_option(request.options.threads),
  };
  return joined(
      {{algorithm_option(catalogue, request.algorithm), without_option(catalogue, request.without)},
       loading_options(request.loading),
       limits});
}

}  // namespace pebblewalk::api
