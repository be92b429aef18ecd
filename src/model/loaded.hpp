#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "pebblewalk/instance.hpp"

namespace pebblewalk {

/// Texts that stand in for files, each under a name such as "<graph>".
using Texts = std::map<std::string, std::string>;

/// A graph as read. It may be disconnected, and only an instance file sets more than the graph, the
/// names and the positions.
struct Loaded {
  Instance instance{};
  bool has_starts = false;
  /// Whether all but the largest component was dropped.
  bool pruned = false;
  /// What messages and tables call it: the file or generator, and which graph of several.
  std::string source{};
  std::string format{};
  /// Where the file labels its nodes: each node's id, and its label or "". Otherwise both are
  /// empty.
  std::vector<std::string> ids{};
  std::vector<std::string> labels{};
  /// The moves and the rest, where the file is a trace and that was asked for. Its own
  /// `instance` is empty.
  std::optional<Trace> trace{};
};

}  // namespace pebblewalk
