#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "api/instance_request.hpp"
#include "cli/command.hpp"
#include "cli/options.hpp"

namespace pebblewalk::cli {

/// --format, --largest-component and --seed: the flags of every command that reads graphs.
struct GraphOptions {
  std::string format;
  bool largest_component = false;
  std::optional<std::int64_t> seed;

  void add_to(Usage& usage);
  [[nodiscard]] LoadOptions load_options(std::optional<std::int64_t> index = {}) const;
};

/// GRAPH, and all the flags that make one instance of it.
struct InstanceOptions {
  std::string source;
  GraphOptions graph;
  AlgorithmOptions algorithm;
  std::optional<std::int64_t> index;
  std::vector<std::string> starts;
  std::optional<std::int64_t> delay;
  std::string ports;
  std::string target;
  std::vector<int> labels;
  bool no_crossing = false;

  void add_to(Usage& usage, const Context& context);
  [[nodiscard]] api::InstanceRequest request() const;
};

/// The positional GRAPH, and --index.
Option graph_argument(std::string& target);
Option index_option(std::optional<std::int64_t>& target);

}  // namespace pebblewalk::cli
