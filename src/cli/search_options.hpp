#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "api/search_request.hpp"
#include "cli/graph_options.hpp"

namespace pebblewalk::cli {

/// "I/N". Both throw InputError.
Shard parse_shard(const std::string& text);
double parse_seconds(const std::string& text);

/// The flags that `verify` and `hunt` share.
class SearchOptions {
 public:
  /// GRAPH..., --nodes and --max-edges.
  void add_graphs_to(Usage& usage, std::string help_on_nodes);
  /// The algorithm, how graphs are read, and the limits on a run.
  void add_rest_to(Usage& usage, const Context& context, const std::string& default_rounds);

  [[nodiscard]] api::SearchRequest request(const std::string& counterexample_file) const;

 private:
  std::vector<std::string> sources_;
  std::optional<NodeRange> nodes_;
  std::optional<std::int64_t> max_edges_;
  AlgorithmOptions algorithm_;
  GraphOptions graph_;
  std::optional<std::int64_t> max_rounds_;
  std::optional<std::int64_t> max_delay_;
  std::optional<std::int64_t> threads_;
  bool no_crossing_ = false;
};

}  // namespace pebblewalk::cli
