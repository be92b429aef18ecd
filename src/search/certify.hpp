#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "pebblewalk/instance.hpp"

namespace pebblewalk {

/// How an exploration sequence does on all connected bipartite graphs of one size.
struct Certificate {
  Node nodes = 0;
  Round length = 0;
  std::uint64_t graphs = 0;
  /// Port labellings with one start, up to isomorphism.
  std::uint64_t walks = 0;
  /// The most steps after which some walk had visited every node.
  Round longest_cover = 0;
  /// A graph of which the walk from the first start misses a node.
  std::optional<Instance> counterexample{};

  [[nodiscard]] bool holds() const { return walks > 0 && !counterexample; }
};

inline constexpr Node max_certified_nodes = 8;

/// After how many steps a walk from this start has visited every node, if it does within so many.
using CoverTime = std::optional<Round> (*)(const Graph&, Node, Round);

/// Walks the first `length` steps of the sequence from every start.
Certificate certify_sequence(CoverTime steps_to_cover, Node nodes, Round length,
                             const std::function<void(std::uint64_t)>& progress = {});

}  // namespace pebblewalk
