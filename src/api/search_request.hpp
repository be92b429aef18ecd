#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/instance_request.hpp"
#include "records/report.hpp"

// What the commands that search many graphs have in common.
namespace pebblewalk::api {

struct SearchRequest {
  /// Files and generators. If there are none, connected graphs of the sizes in `nodes`.
  std::vector<std::string> sources{};
  LoadOptions loading{};
  /// The least and the most nodes. With `sources` it is a filter.
  std::optional<std::pair<Node, Node>> nodes{};
  std::string algorithm{};
  std::optional<std::vector<std::string>> without{};
  std::optional<Round> max_rounds{};
  /// Its graphs, sizes, repairs, seed and limit on rounds come from the members above.
  VerifyOptions options{};
  /// Where to save the counterexample if there is one, or "".
  std::string counterexample_file{};
};

/// All but the graphs. The last two are the defaults.
VerifyOptions options_of(const SearchRequest& request, Round max_rounds,
                         std::pair<Node, Node> nodes);

/// Which of the given graphs were not searched, as phrases such as "2 graphs that ...".
using LeftOut = std::vector<std::string>;

/// The graphs of the sources that are within the limits. Notes call the search `command`.
std::vector<Instance> graphs_to_search(const char* command, const SearchRequest& request,
                                       const Feedback& feedback, LeftOut& left_out,
                                       std::vector<SourceFile>& files);

void add_refused(std::uint64_t graphs, const Algorithm& algorithm, LeftOut& left_out);

/// Returns why it could not be saved, or "".
std::string save_or_explain(const Instance& instance, const std::string& file);

}  // namespace pebblewalk::api
