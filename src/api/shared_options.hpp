#pragma once

#include <optional>
#include <string>
#include <utility>

#include "api/instance_request.hpp"
#include "api/option.hpp"
#include "api/search_request.hpp"
#include "model/work_limits.hpp"

namespace pebblewalk::api {

// The rows that several commands have.

/// The rows of all the parts, in their order.
Table joined(std::vector<Table> parts);

/// It sets nothing: the front end chooses the form of the result.
Option json_option(std::string help = "Print the result as one JSON object");
Option graph_argument(std::string& source);
Option index_option(LoadOptions& loading);
Option no_crossing_option(bool& target);
Option ports_option(bool& is_random);
Option threads_option(int& target);
Option counterexample_option(std::string& file);
/// N or A..B.
Option nodes_option(std::string help, std::optional<std::pair<Node, Node>>& target,
                    Node most = std::numeric_limits<std::int32_t>::max());
Option algorithm_option(const Catalogue& catalogue, std::string& name);
Option without_option(const Catalogue& catalogue, std::optional<std::vector<std::string>>& repairs);

/// For help on a default that depends on the default algorithm. `usual` spells that of most.
std::string default_limit(const Catalogue& catalogue, Round WorkLimits::* limit,
                          const std::string& usual);

/// How a file is read.
Table format_options(LoadOptions& loading);
/// Those, and the seed.
Table loading_options(LoadOptions& loading);
/// GRAPH, and all that makes one instance of it.
Table instance_options(const Catalogue& catalogue, InstanceRequest& request);
/// Which graphs a search takes.
Table graphs_options(SearchRequest& request, const std::string& help_on_nodes);
/// A search's algorithm, how its graphs are read, and its limits.
Table search_options(const Catalogue& catalogue, SearchRequest& request,
                     const std::string& default_rounds);

}  // namespace pebblewalk::api
